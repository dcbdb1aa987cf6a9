import {
  type Credentials,
  type DirectoryService,
  personWithEmail,
  randomPassword,
  societyOf,
} from '@hullmark/identity';
import { ApiClient } from './api-client';

const SOCIETY = 'Demo Classification Society';
export const YARD = 'Demo Shipyard';

const organisations = {
  yard: { kind: 'yard', name: YARD, addressLines: ['Design Office', '1 Dry Dock Road'] },
  otherYard: { kind: 'yard', name: 'Other Demo Shipyard', addressLines: ['2 Slipway Lane'] },
  owner: { kind: 'owner', name: 'Demo Shipowner', addressLines: [] },
};

const people = {
  yard: { at: 'yard', role: 'yard', name: 'Yard Engineer', title: 'Hull design' },
  otherYard: { at: 'otherYard', role: 'yard', name: 'Other Yard Engineer', title: 'Hull design' },
  reviewer: { at: 'society', role: 'reviewer', name: 'Plan Reviewer', title: 'Structures' },
  approver: { at: 'society', role: 'approver', name: 'Plan Approver', title: 'Head of Plan Approval' },
  surveyor: { at: 'society', role: 'surveyor', name: 'Site Surveyor', title: 'New construction' },
  observer: { at: 'owner', role: 'observer', name: 'Owner Observer', title: 'Newbuilding office' },
} as const;

export interface Account {
  id: string;
  organisationId: string;
  email: string;
  password: string;
  client: ApiClient;
}

export type Accounts = Record<keyof typeof people | 'admin', Account>;

export interface DemoServer {
  url: string;
  dataDir: string;
  directory: DirectoryService;
  credentials: Credentials;
}

export const emailOf = (account: string): string =>
  `${account.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}@demo.example`;

export async function openAccounts({ url, directory, credentials }: DemoServer): Promise<Accounts> {
  // The password is set apart from adding the person, who may be left from a start that was cut short.
  const open = async (
    account: string,
    { id, organisationId }: Pick<Account, 'id' | 'organisationId'>,
  ): Promise<Account> => {
    const password = randomPassword();
    await credentials.resetPassword(id, password);
    const { secret } = await credentials.issueApiToken(id, 'Demo');
    return { id, organisationId, email: emailOf(account), password, client: new ApiClient(url, secret) };
  };

  const admin = await open(
    'admin',
    personWithEmail(await directory.load(), emailOf('admin')) ??
      (await directory.addAdmin(
        { email: emailOf('admin'), name: 'System Admin', society: SOCIETY },
        randomPassword(),
      )),
  );
  await admin.client.command('PUT', 'settings/letterhead', {
    name: SOCIETY,
    addressLines: ['Plan Approval Office', '1 Harbour Street'],
    footer: 'A demonstration. This document has no force.',
  });

  const organisationIds = new Map([['society', societyOf(await directory.load())?.id]]);
  for (const [key, organisation] of Object.entries(organisations)) {
    organisationIds.set(key, (await admin.client.command('POST', 'organisations', organisation)).id);
  }

  const accounts: Partial<Accounts> = { admin };
  for (const [account, { at, role, ...person }] of Object.entries(people)) {
    const request = {
      ...person,
      organisationId: organisationIds.get(at),
      email: emailOf(account),
      roles: [role],
      password: randomPassword(),
    };
    accounts[account as keyof Accounts] = await open(
      account,
      await admin.client.command<Account>('POST', 'people', request),
    );
  }
  return accounts as Accounts;
}
