import { Rule } from '@hullmark/checks';

/** A rule from a function that says what was expected, or nothing where all is well. */
export const Faultless = <Input extends object>(
  path: keyof Input & string,
  fault: (input: Input) => string | undefined,
) =>
  Rule<Input>(
    path,
    (input) => fault(input) === undefined,
    (input) => fault(input) ?? '',
  );
