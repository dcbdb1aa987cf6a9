import { messageOf, notFound } from '@hullmark/refusal';

test('a missing thing gets a code that programs can match', () => {
  expect(notFound('api token')).toMatchObject({ kind: 'not-found', code: 'api-token-not-found' });
});

const refused = [
  new Error('connect ECONNREFUSED ::1:5432'),
  new Error('connect ECONNREFUSED 127.0.0.1:5432'),
];

test.each([
  [new TypeError('No such field'), 'No such field'],
  ['only text', 'only text'],
  [new AggregateError(refused), 'connect ECONNREFUSED ::1:5432; connect ECONNREFUSED 127.0.0.1:5432'],
  [new AggregateError(refused, 'No address answered'), 'No address answered'],
])('the message of %p', (error, message) => {
  expect(messageOf(error)).toBe(message);
});
