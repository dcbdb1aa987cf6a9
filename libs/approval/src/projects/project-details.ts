import type { Notation, TankType } from '@hullmark/checks';
import { endAssignmentsOf } from '../inbox/assignment';
import type { Evolution } from '../record/evolution';

/** Lengths in m. */
export interface Particulars {
  length: number;
  breadth: number;
  depth: number;
  draught: number;
  tankType: TankType;
}

export interface RulePack {
  id: string;
  title: string;
  edition: string;
}

export interface ProjectDetails {
  id: string;
  /** The society's own, and the stem of its letter numbers. */
  reference: string;
  name: string;
  yardId: string;
  contractDate: string;
  particulars: Particulars;
  rulePacks: RulePack[];
  notations: Notation[];
  /** The yard's hull numbers. */
  hulls: string[];
}

export type ProjectDetailsEvent =
  | { type: 'ProjectCreated'; data: ProjectDetails }
  | { type: 'ProjectChanged'; data: Pick<ProjectDetails, 'name' | 'rulePacks' | 'notations' | 'hulls'> }
  | { type: 'MemberAdded'; data: { personId: string; name: string } }
  | { type: 'MemberRemoved'; data: { personId: string; name: string } };

export const projectDetailsEvolution: Evolution<ProjectDetailsEvent> = {
  ProjectCreated(project, details) {
    project.details = details;
  },
  ProjectChanged(project, changed) {
    project.details = { ...project.details, ...changed };
  },
  MemberAdded(project, { personId }) {
    project.members.add(personId);
  },
  MemberRemoved(project, { personId }) {
    project.members.delete(personId);
    endAssignmentsOf(project, personId);
  },
};
