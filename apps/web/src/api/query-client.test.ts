import { QueryObserver } from '@tanstack/react-query';
import { queryClient, refresh } from './query-client';

test('a change during the first fetch is not missed', async () => {
  let stored = 'before';
  const answered = Promise.withResolvers();
  const observer = new QueryObserver(queryClient, {
    queryKey: ['get', '/api/v1/projects'],
    queryFn: async () => {
      const read = stored;
      await answered.promise;
      return read;
    },
  });
  const unsubscribe = observer.subscribe(() => {});
  stored = 'after';
  const refreshed = refresh();
  answered.resolve();
  await refreshed;
  expect(observer.getCurrentResult().data).toBe('after');
  unsubscribe();
});
