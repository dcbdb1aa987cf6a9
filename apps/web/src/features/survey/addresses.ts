import type { HullPlace, Stage } from '@hullmark/survey';

export const QUEUE_ADDRESS = '/survey/queue';

export const hullAddress = (projectId: string, hull: string): string =>
  `/survey/${projectId}/${encodeURIComponent(hull)}`;

const placeQuery = (project: string, { hull, locationId, place }: HullPlace, rest = {}): string =>
  new URLSearchParams({ project, hull, locationId, place, ...rest }).toString();

export const placeAddress = (projectId: string, at: HullPlace): string =>
  `/survey/place?${placeQuery(projectId, at)}`;

export const entryAddress = (projectId: string, at: HullPlace, stage: Stage, corrects?: string): string =>
  `/survey/entry?${placeQuery(projectId, at, { stage, ...(corrects && { corrects }) })}`;

export const mendAddress = (id: string): string => `${QUEUE_ADDRESS}/${id}`;
