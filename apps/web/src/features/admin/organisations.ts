import { api } from '../../api/client';
import { LARGEST_PAGE, type Schema } from '../../api/types';

export type Organisation = Schema<'OrganisationView'>;

export const kindNames: Record<Organisation['kind'], string> = {
  society: 'Society',
  yard: 'Yard',
  owner: 'Owner',
  auditor: 'Auditor',
};

export const useOrganisations = () =>
  api.useQuery('get', '/api/v1/organisations', { params: { query: { limit: LARGEST_PAGE } } });

/** By id. */
export const useOrganisationNames = (): Record<string, string> =>
  Object.fromEntries(useOrganisations().data?.items.map(({ id, name }) => [id, name]) ?? []);
