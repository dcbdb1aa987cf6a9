import { ApiError } from '../api/problem';

/** `documents[0].title` in the API is `documents.0.title` in a form. */
const formPath = (path: string): string => path.replace(/\[(\d+)\]/g, '.$1');

/** At its field, a message need not start with the field's name. */
function atField(path: string, message: string): string {
  const rest = message.startsWith(`${path}: `) ? message.slice(path.length + 2) : message;
  return rest.replace(/^[a-z]+(?= )/, (word) => word.charAt(0).toUpperCase() + word.slice(1));
}

/**
 * Shares a refusal out between a form's fields and its alert. One with no list of faults belongs to the field
 * that `fieldOfCode` gives for its code, or else to the one that its detail starts with.
 */
export function placeFaults(
  problem: ApiError,
  hasField: (path: string) => boolean,
  fieldOfCode: Record<string, string> = {},
): { fields: Record<string, string>; rest?: ApiError } {
  const { title, status, code, detail, errors } = problem;
  const named = /^([\w.[\]]+): /.exec(detail)?.[1] ?? '';
  const faults = errors.length > 0 ? errors : [{ path: named, message: detail }];
  const fields: Record<string, string> = {};
  const unplaced = faults.filter(({ path, message }) => {
    const field = [fieldOfCode[code] ?? '', formPath(path)].find(hasField);
    if (!field) return true;
    fields[field] = [fields[field], atField(path, message)].filter(Boolean).join(' ');
    return false;
  });
  if (unplaced.length === faults.length) return { fields, rest: problem };
  if (unplaced.length === 0) return { fields };
  return { fields, rest: new ApiError({ title, status, code, detail: '', errors: unplaced }) };
}
