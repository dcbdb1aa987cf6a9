import { Choice, Day, Flag, Nested, Numeric, Password, readRequest, Text } from './index';

class Line {
  @Text({ max: 5 }) name;
}

class Order {
  @Nested(Line, { list: { min: 1, max: 2 } }) lines;
  @Nested(Line, { optional: true }) spare;
  @Numeric({ min: 1, max: 9, whole: true, optional: true }) count;
  @Flag({ optional: true }) urgent;
  @Day({ optional: true }) due;
  @Choice(['a', 'b'], { optional: true, list: { max: 2 } }) kinds;
}

const lines = [{ name: 'x' }];

function faultsOf(given, type = Order) {
  try {
    return readRequest(type, given);
  } catch (error) {
    return error.message;
  }
}

test('text is trimmed and composed', () => {
  expect(readRequest(Order, { lines: [{ name: ' e\u0301 ' }] }).lines[0].name).toBe('é');
});

test('a query is converted, and a body is not', () => {
  const given = { lines, count: '3', urgent: 'false', kinds: 'a' };
  expect(readRequest(Order, given, true)).toMatchObject({ count: 3, urgent: false, kinds: ['a'] });
  expect(faultsOf(given)).toMatch(/^count: .* urgent: .* kinds: /);
});

test.each([
  [
    { lines: [{ name: 'x' }, { name: 'sixsix' }] },
    'lines[1].name: expected one line of 1 to 5 printable characters, got "sixsix".',
  ],
  [{ lines: [{ name: 'a\u0000' }] }, 'lines[0].name: expected'],
  [{ lines: [{ name: '\ud800' }] }, 'lines[0].name: expected'],
  [{ lines: [{}] }, 'got nothing'],
  [{ lines: [[]] }, 'lines: expected a list of 1 to 2, each an object'],
  [{ lines: [null] }, 'lines: expected a list'],
  [{ lines: [] }, 'lines: expected a list'],
  [{ lines, spare: null }, 'spare: expected an object, got null.'],
  [{ lines, spare: [] }, 'spare: expected an object'],
  [{ lines, count: 1.5 }, 'count: expected a whole number from 1 to 9, got 1.5.'],
  [{ lines, due: '2026-02-30' }, 'due: expected a date as YYYY-MM-DD, got "2026-02-30".'],
  [{ lines: [{ name: 'x', colour: 'red' }] }, 'lines[0].colour: there is no such field.'],
  [{ lines, constructor: 1 }, 'no field "constructor"'],
  [[], 'expected a JSON object'],
])('%j is refused by name', (given, message) => {
  expect(faultsOf(given)).toContain(message);
});

test('a deeply nested value is refused like any other', () => {
  const deep = JSON.parse('['.repeat(50_000) + ']'.repeat(50_000));
  expect(faultsOf({ lines: deep })).toContain('lines: expected');
  expect(faultsOf({ lines, other: deep })).toContain('other: there is no such field');
});

test('a refusal never repeats a password', () => {
  class SignUp {
    @Password(12) password;
  }
  expect(faultsOf({ password: 'short' }, SignUp)).toBe(
    'password: expected a password of 12 to 200 characters.',
  );
});
