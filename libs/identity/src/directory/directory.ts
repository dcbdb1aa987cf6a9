import type { EventSchemas, Fold } from '@hullmark/event-store';

export const roles = ['yard', 'reviewer', 'approver', 'surveyor', 'observer', 'admin'] as const;
export type Role = (typeof roles)[number];

export const organisationKinds = ['society', 'yard', 'owner', 'auditor'] as const;
export type OrganisationKind = (typeof organisationKinds)[number];

export interface Organisation {
  id: string;
  kind: OrganisationKind;
  name: string;
  addressLines: string[];
}

export interface Person {
  id: string;
  organisationId: string;
  email: string;
  name: string;
  /** Printed under a signature. */
  title: string;
  roles: Role[];
  active: boolean;
}

export type DirectoryEvent =
  | { type: 'OrganisationRegistered'; data: Organisation }
  | { type: 'OrganisationChanged'; data: Organisation }
  | { type: 'PersonAdded'; data: Person }
  | { type: 'PersonChanged'; data: Person };

export const directorySchemas: EventSchemas<DirectoryEvent> = {
  OrganisationRegistered: [],
  OrganisationChanged: [],
  PersonAdded: [],
  PersonChanged: [],
};

export const DIRECTORY_STREAM = 'directory';

export interface Directory {
  organisations: Map<string, Organisation>;
  people: Map<string, Person>;
}

export const directoryFold: Fold<Directory, DirectoryEvent> = {
  initial: () => ({ organisations: new Map(), people: new Map() }),
  evolve(directory, event) {
    if (event.type === 'PersonAdded' || event.type === 'PersonChanged')
      directory.people.set(event.data.id, event.data);
    else directory.organisations.set(event.data.id, event.data);
  },
};

/** The operator of this installation. */
export const societyOf = (directory: Directory): Organisation | undefined =>
  [...directory.organisations.values()].find(({ kind }) => kind === 'society');

export const personWithEmail = (directory: Directory, email: string): Person | undefined =>
  [...directory.people.values()].find((person) => person.email === email.toLowerCase());
