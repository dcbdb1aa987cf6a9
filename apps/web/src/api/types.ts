import type { components } from './schema.generated';

/** A view or request of the API by name, as `Schema<'ProjectView'>`. */
export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];

export interface Page<Row> {
  items: Row[];
  next: string | null;
  total?: number;
}

/** The API's largest page, for a list that fills a choice. */
export const LARGEST_PAGE = 1000;
