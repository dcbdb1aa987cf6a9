import type { Notation, Pack } from '@hullmark/checks';
import type { Directory, Person } from '@hullmark/identity';
import { conflict, invalid, notFound } from '@hullmark/refusal';
import type { ProjectEvent } from '../record/events';
import type { Project } from '../record/project';
import { deriveRequirements } from '../requirements/derive-requirements';
import type { ProjectDetails, ProjectDetailsEvent, RulePack } from './project-details';

export interface CreateProject extends Omit<ProjectDetails, 'rulePacks'> {
  rulePacks: string[];
}

export interface ChangeProject {
  name?: string;
  rulePacks?: string[];
  notations?: Notation[];
  addedHulls?: string[];
}

export const MOST_HULLS = 50;

function refuseBadHulls(field: string, hulls: string[]): void {
  const repeated = hulls.find((hull, index) => hulls.indexOf(hull) !== index);
  if (repeated) throw invalid('hull-repeated', `${field}: "${repeated}" would be listed twice.`);
  if (hulls.length > MOST_HULLS)
    throw invalid(
      'too-many-hulls',
      `${field}: expected up to ${MOST_HULLS} hulls in all, got ${hulls.length}.`,
    );
}

function editionFor(contractDate: string, packs: readonly Pack[], id: string): RulePack {
  const pack = packs.find((known) => known.id === id);
  if (!pack) {
    throw invalid(
      'rule-pack-unknown',
      `rulePacks: expected some of ${packs.map((known) => known.id).join(', ')}, got "${id}".`,
    );
  }
  if (pack.appliesFrom && contractDate < pack.appliesFrom) {
    throw invalid(
      'rule-pack-not-in-force',
      `rulePacks: ${id} (${pack.edition}) applies to contracts from ${pack.appliesFrom}, and this one is dated ${contractDate}.`,
    );
  }
  return { id, title: pack.title, edition: pack.edition };
}

export function createProject(
  command: CreateProject,
  directory: Directory,
  packs: readonly Pack[],
): ProjectEvent[] {
  const { yardId, hulls, contractDate, particulars } = command;
  if (directory.organisations.get(yardId)?.kind !== 'yard')
    throw invalid('yard-unknown', `yardId: ${yardId} is not a yard.`);
  refuseBadHulls('hulls', hulls);
  if (particulars.draught >= particulars.depth) {
    throw invalid(
      'draught-over-depth',
      `particulars.draught: expected less than the depth of ${particulars.depth} m, got ${particulars.draught}.`,
    );
  }
  const rulePacks = [...new Set(command.rulePacks)].map((id) => editionFor(contractDate, packs, id));
  const data = { ...command, rulePacks, notations: [...new Set(command.notations)] };
  return [{ type: 'ProjectCreated', data }, ...deriveRequirements(data, packs)];
}

/** A pack that stays keeps its edition. One that an analysis was checked by must stay, since letters cite it. */
function changedPacks({ details, revisions }: Project, ids: string[], packs: readonly Pack[]): RulePack[] {
  for (const { id } of details.rulePacks.filter((pack) => !ids.includes(pack.id))) {
    if ([...revisions.values()].some(({ check }) => check?.startsWith(`${id}/`)))
      throw conflict(
        'rule-pack-in-use',
        `rulePacks: ${id} must stay, because an analysis was checked by it.`,
      );
  }
  return [...new Set(ids)].map(
    (id) => details.rulePacks.find((pack) => pack.id === id) ?? editionFor(details.contractDate, packs, id),
  );
}

function reopenSurveyComments({ comments }: Project, addedHulls: string[]): ProjectEvent[] {
  const reason = `Added to the project, and still to be surveyed: ${addedHulls.join(', ')}.`;
  return [...comments.values()]
    .filter(({ kind, status }) => kind === 'survey' && status === 'closed')
    .map(({ id }) => ({ type: 'CommentReopened', data: { commentId: id, reason, addedHulls } }));
}

const scopeOf = ({ rulePacks, notations }: Pick<ProjectDetails, 'rulePacks' | 'notations'>): string =>
  [...rulePacks.map(({ id }) => id), ...notations].sort().join();

export function changeProject(
  project: Project,
  command: ChangeProject,
  packs: readonly Pack[],
): ProjectEvent[] {
  const { details } = project;
  const { name = details.name, notations = details.notations, addedHulls = [] } = command;
  const data = {
    name,
    notations: [...new Set(notations)],
    rulePacks: command.rulePacks ? changedPacks(project, command.rulePacks, packs) : details.rulePacks,
    hulls: [...details.hulls, ...addedHulls],
  };
  refuseBadHulls('addedHulls', data.hulls);
  const scopeChanged = scopeOf(data) !== scopeOf(details);
  if (!scopeChanged && name === details.name && addedHulls.length === 0) return [];
  return [
    { type: 'ProjectChanged', data },
    ...(scopeChanged ? deriveRequirements({ ...details, ...data }, packs, project.requirements) : []),
    ...(addedHulls.length > 0 ? reopenSurveyComments(project, addedHulls) : []),
  ];
}

export function addMember(project: Project, person: Person): ProjectDetailsEvent[] {
  if (person.roles.includes('admin'))
    throw invalid('admin-takes-no-part', 'An admin takes no part in projects.');
  if (person.roles.includes('yard') && person.organisationId !== project.details.yardId) {
    throw invalid('person-of-another-yard', `${person.name} works for another yard than this project's.`);
  }
  return project.members.has(person.id)
    ? []
    : [{ type: 'MemberAdded', data: { personId: person.id, name: person.name } }];
}

export function removeMember(project: Project, person: Person): ProjectDetailsEvent[] {
  if (!project.members.has(person.id)) throw notFound('member');
  return [{ type: 'MemberRemoved', data: { personId: person.id, name: person.name } }];
}
