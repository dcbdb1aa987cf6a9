import type { Pack } from '@hullmark/checks';
import type { Directory, Person } from '@hullmark/identity';
import { invalid, notFound } from '@hullmark/refusal';
import type { Project } from '../record/project';
import type { ProjectDetails, ProjectDetailsEvent, RulePack } from './project-details';

export interface CreateProject extends Omit<ProjectDetails, 'rulePacks'> {
  rulePacks: string[];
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
): ProjectDetailsEvent[] {
  const { yardId, hulls, contractDate, particulars } = command;
  if (directory.organisations.get(yardId)?.kind !== 'yard')
    throw invalid('yard-unknown', `yardId: ${yardId} is not a yard.`);
  const repeated = hulls.find((hull, index) => hulls.indexOf(hull) !== index);
  if (repeated) throw invalid('hull-repeated', `hulls: "${repeated}" is listed twice.`);
  if (particulars.draught >= particulars.depth) {
    throw invalid(
      'draught-over-depth',
      `particulars.draught: expected less than the depth of ${particulars.depth} m, got ${particulars.draught}.`,
    );
  }
  const rulePacks = [...new Set(command.rulePacks)].map((id) => editionFor(contractDate, packs, id));
  return [
    { type: 'ProjectCreated', data: { ...command, rulePacks, notations: [...new Set(command.notations)] } },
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
