import { notFound } from '@hullmark/refusal';

test('a missing thing gets a code that programs can match', () => {
  expect(notFound('api token')).toMatchObject({ kind: 'not-found', code: 'api-token-not-found' });
});
