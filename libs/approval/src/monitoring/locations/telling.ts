import type { Telling } from '../../timeline/timeline-entry';

export const workingListTelling: Telling = {
  LocationListed: [
    'monitoring',
    ({ location: { id, title } }) => `Added ${id}, ${title}, to the working list`,
  ],
  LocationChanged: [
    'monitoring',
    ({ location: { id, title } }) => `Changed ${id}, ${title}, on the working list`,
  ],
  LocationRemoved: ['monitoring', ({ locationId }) => `Removed ${locationId} from the working list`],
  WorkingListRestarted: [
    'monitoring',
    (_, { revision }) => `Started the working list again from ${revision}`,
  ],
};
