import { EventLog1797800000000 } from './1797800000000-event-log';

/** In order. A released migration never changes. */
export const migrations = [EventLog1797800000000];
