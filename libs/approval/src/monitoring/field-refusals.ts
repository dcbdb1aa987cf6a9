import { invalid, type Refusal } from '@hullmark/refusal';
import type { Project } from '../record/project';

export function invalidField(code: string, path: string, fault: string): Refusal {
  const message = `${path}: ${fault}`;
  return invalid(code, message, [{ path, message }]);
}

export function refuseUnknownHull({ details }: Project, hull: string, path: string): void {
  if (details.hulls.includes(hull)) return;
  throw invalidField('hull-unknown', path, `expected one of ${details.hulls.join(', ')}, got "${hull}".`);
}
