import { ApiError } from '../api/problem';
import { placeFaults } from './field-faults';

const refusal = (detail, errors, code = 'request-invalid') =>
  new ApiError({ title: 'Unprocessable Entity', status: 422, code, detail, errors });
const among =
  (...paths) =>
  (path) =>
    paths.includes(path);

test('a fault goes to its field, and one with no field stays for the alert', () => {
  const title = { path: 'documents[1].title', message: 'documents[1].title: expected one line.' };
  const file = { path: 'documents[1].file', message: 'documents[1].file: expected an object.' };
  const { fields, rest } = placeFaults(refusal('Both.', [title, file]), among('documents.1.title'));
  expect(fields).toEqual({ 'documents.1.title': 'Expected one line.' });
  expect(rest.errors).toEqual([file]);
});

test("a refusal with no faults is placed by its detail's first word, or by its code", () => {
  expect(placeFaults(refusal('hulls: "H1" is listed twice.'), among('hulls'))).toEqual({
    fields: { hulls: '"H1" is listed twice.' },
  });
  expect(
    placeFaults(refusal('Taken.', [], 'email-taken'), among('email'), { 'email-taken': 'email' }),
  ).toEqual({
    fields: { email: 'Taken.' },
  });
});

test('a refusal whose field is not on the page is kept whole', () => {
  const problem = refusal('roles: not open.', [], 'role-not-open');
  expect(placeFaults(problem, among('name'), { 'role-not-open': 'roles' })).toEqual({
    fields: {},
    rest: problem,
  });
});
