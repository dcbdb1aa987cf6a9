import type { SheetBuilder, UnconfirmedDefault } from '@hullmark/checks';

/** The input's own figure, or else the recalled one, which the sheet then lists as unconfirmed. */
export function givenOrRecalled(
  sheet: SheetBuilder,
  given: number | undefined,
  recalled: UnconfirmedDefault & { value: number },
): number {
  if (given === undefined) sheet.unconfirmed(recalled);
  return given ?? recalled.value;
}

export const recalledFrom = (clause: string): string => `Recalled from ${clause}`;
