import { conflict, invalid, notFound } from '@hullmark/refusal';
import {
  type Directory,
  type DirectoryEvent,
  type Organisation,
  type OrganisationKind,
  type Person,
  personWithEmail,
  type Role,
  societyOf,
} from './directory';

const rolesOpenTo: Record<OrganisationKind, readonly Role[]> = {
  society: ['reviewer', 'approver', 'surveyor', 'admin'],
  yard: ['yard'],
  owner: ['observer'],
  auditor: ['observer'],
};

function refuseTakenName(directory: Directory, { id, name }: Organisation): void {
  const taken = [...directory.organisations.values()].some(
    (other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase(),
  );
  if (taken) throw conflict('organisation-name-taken', `There is already an organisation named "${name}".`);
}

export function registerOrganisation(directory: Directory, organisation: Organisation): DirectoryEvent[] {
  if (organisation.kind === 'society' && societyOf(directory)) {
    throw conflict(
      'society-already-registered',
      'An installation serves one society, and this one has its own.',
    );
  }
  refuseTakenName(directory, organisation);
  return [{ type: 'OrganisationRegistered', data: organisation }];
}

export function changeOrganisation(
  directory: Directory,
  id: string,
  change: Pick<Organisation, 'name' | 'addressLines'>,
): DirectoryEvent[] {
  const known = directory.organisations.get(id);
  if (!known) throw notFound('organisation');
  const organisation = { ...known, ...change };
  refuseTakenName(directory, organisation);
  return [{ type: 'OrganisationChanged', data: organisation }];
}

function admissible(directory: Directory, given: Person): Person {
  const person = { ...given, email: given.email.toLowerCase(), roles: [...new Set(given.roles)] };
  const organisation = directory.organisations.get(person.organisationId);
  if (!organisation)
    throw invalid(
      'organisation-unknown',
      `organisationId: there is no organisation ${person.organisationId}.`,
    );
  const open = rolesOpenTo[organisation.kind];
  const foreign = person.roles.find((role) => !open.includes(role));
  if (foreign) {
    throw invalid(
      'role-not-open',
      `roles: people of ${organisation.name} can be ${open.join(' or ')}, not ${foreign}.`,
    );
  }
  if (person.roles.includes('admin') && person.roles.length > 1) {
    throw invalid(
      'admin-takes-no-part',
      'roles: an admin takes no part in decisions, and so holds no other role.',
    );
  }
  if ((personWithEmail(directory, person.email) ?? person).id !== person.id) {
    throw conflict('email-taken', `There is already a person with the email address ${person.email}.`);
  }
  return person;
}

export function addPerson(directory: Directory, person: Omit<Person, 'active'>): DirectoryEvent[] {
  return [{ type: 'PersonAdded', data: admissible(directory, { ...person, active: true }) }];
}

const administers = (person: Person): boolean => person.active && person.roles.includes('admin');

export function changePerson(
  directory: Directory,
  id: string,
  change: Partial<Omit<Person, 'id' | 'organisationId'>>,
): DirectoryEvent[] {
  const known = directory.people.get(id);
  if (!known) throw notFound('person');
  const person = admissible(directory, { ...known, ...change });
  if (![...directory.people.values()].some((other) => administers(other.id === id ? person : other))) {
    throw conflict('last-admin', 'This is the only admin. Add another first.');
  }
  return [{ type: 'PersonChanged', data: person }];
}

/** Adds an admin from outside, where nobody can sign in yet. The first one brings the society along. */
export function addAdmin(
  directory: Directory,
  admin: Pick<Person, 'id' | 'email' | 'name'>,
  newSociety: { id: string; name?: string },
): DirectoryEvent[] {
  const person = { ...admin, title: 'Administrator', roles: ['admin' as const] };
  const known = societyOf(directory);
  if (known) return addPerson(directory, { ...person, organisationId: known.id });
  if (!newSociety.name)
    throw invalid('society-name-required', 'This store is new: give the name of the society that runs it.');
  const society: Organisation = {
    id: newSociety.id,
    kind: 'society',
    name: newSociety.name,
    addressLines: [],
  };
  const founded = { ...directory, organisations: new Map([[society.id, society]]) };
  return [
    ...registerOrganisation(directory, society),
    ...addPerson(founded, { ...person, organisationId: society.id }),
  ];
}
