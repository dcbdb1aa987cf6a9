import { randomUUID } from 'node:crypto';
import { Client } from './support/client';
import { hullmark } from './support/run-hullmark';
import { useDemoServer } from './support/server';
import { createTestProject } from './support/test-project';
import { callersOf } from './support/route-callers';

const demo = useDemoServer();

const operations = Object.entries(JSON.parse(hullmark('openapi').stdout).paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, { operationId }]) => ({
    operationId,
    method: method.toUpperCase(),
    path,
  })),
);

let project;
beforeAll(async () => {
  project = await createTestProject(demo.as);
});

/** Names nothing real but the project, and sends an empty body, so that a call which is let in changes nothing. */
async function answerTo(token, { method, path }) {
  const url = demo.url + path.replace('{projectId}', project.id).replace(/\{\w+\}/g, () => randomUUID());
  const body = method === 'GET' || method === 'DELETE' ? undefined : '{}';
  const headers = {
    ...(token && { Authorization: `Bearer ${token}` }),
    ...(body && { 'Content-Type': 'application/json' }),
  };
  const response = await fetch(url, { method, headers, body });
  const { code } = /problem/.test(response.headers.get('content-type'))
    ? await response.json()
    : ((await response.body?.cancel()) ?? {});
  if (response.status >= 500) return `fault ${response.status}`;
  return ['not-signed-in', 'role-not-allowed', 'project-not-found'].includes(code)
    ? `${response.status} ${code}`
    : 'let in';
}

function expected(caller, { operationId, path }) {
  const callers = callersOf[operationId];
  if (callers === 'public') return 'let in';
  if (caller === 'nobody') return '401 not-signed-in';
  if (caller === 'otherYard' && path.includes('{projectId}')) return '404 project-not-found';
  return callers.includes(caller === 'otherYard' ? 'yard' : caller) ? 'let in' : '403 role-not-allowed';
}

test('every route has its line in the table of callers', () => {
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(callersOf).sort());
});

test.each(operations)('$method $path', async (operation) => {
  const callers = Object.entries({ ...demo.as, nobody: new Client(demo.url) });
  expect(callers).toHaveLength(8);
  const answers = await Promise.all(
    callers.map(async ([caller, { token }]) => [caller, await answerTo(token, operation)]),
  );
  expect(answers).toEqual(callers.map(([caller]) => [caller, expected(caller, operation)]));
});
