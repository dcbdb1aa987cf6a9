import { didYouMean, type PackedCheck } from '@hullmark/checks';
import { invalid } from '@hullmark/refusal';
import { findCheck, packs } from '@hullmark/rules';

/** The check with this id, or a refusal that offers the nearest. */
export function checkNamed(id: string): PackedCheck {
  const check = findCheck(id);
  if (check) return check;
  const known = packs.flatMap(({ checks }) => checks.map((each) => each.id));
  const message = `There is no check ${JSON.stringify(id.slice(0, 100))}. ${didYouMean(id, known)}`;
  throw invalid('input-refused', 'The check is not known.', [
    { path: 'check', code: 'unknown-check', message },
  ]);
}
