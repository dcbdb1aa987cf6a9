import type { Schema } from '../../api/types';
import type { Project } from '../projects/project';

export type Requirement = Schema<'RequirementView'>;
export type Ground = Schema<'WaiveRequirementRequest'>['ground'];

export const statusNames: Record<Requirement['status'], string> = {
  outstanding: 'Outstanding',
  'in-review': 'In review',
  'to-confirm': 'Link to confirm',
  'not-accepted': 'Not accepted',
  stale: 'Stale',
  met: 'Met',
  waived: 'Waived',
  dropped: 'No longer asked',
};

export const groundNames: Record<Ground, string> = {
  'sister-ship': 'Sister ship',
  'service-history': 'Service history',
  equivalence: 'Equivalence',
  'not-applicable': 'Does not apply',
};

export const SOCIETY_NAME = 'Added by the society';

/** The pack and clause, as a list shows them. */
export const citationOf = ({ source, clause }: Requirement): string =>
  [source === 'society' ? SOCIETY_NAME : source, clause].filter(Boolean).join(' · ');

/** The parameters of a call about one requirement. */
export const about = (project: Project, { id }: { id: string }) => ({
  projectId: project.id,
  requirementId: id,
});
