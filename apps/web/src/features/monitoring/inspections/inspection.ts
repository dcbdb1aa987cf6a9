import type { Schema } from '../../../api/types';
import type { Filter } from '../../../components/list-state';
import { type Project, projectPath } from '../../projects/project';

export type Inspection = Schema<'InspectionView'>;

export const inspectionsPath = (project: Project, ...parts: string[]): string =>
  projectPath(project, 'monitoring', 'inspections', ...parts);

export const flagWording: Record<Inspection['flags'][number], string> = {
  'plan-changed':
    "The plan in the surveyor's hand had been revised or withdrawn by the time the entry arrived.",
  'sign-in-expired': 'It was taken or held while the sign-in had expired.',
  'place-not-in-plan': 'Its place had left the plan.',
  'clock-ahead': "The device's clock was ahead, so it is taken as observed earlier than it says.",
  'clock-behind': "The device's clock was behind, so it is taken as observed later than it says.",
};

export const hullFilter = ({ hulls }: Project): Filter => ({
  label: 'Hull',
  options: Object.fromEntries(hulls.map((hull) => [hull, hull])),
});

/** As a `datetime-local` input holds it: to the second, in the reader's zone. */
export function localTimeOf(instant: Date): string {
  return new Date(instant.getTime() - instant.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}
