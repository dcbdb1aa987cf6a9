import { sheetOf } from '@hullmark/checks';
import { findCheck } from '@hullmark/rules';
import { towerFrame } from './tower-frame';

const { check, input } = towerFrame;
const over = ({ tables }, least) =>
  [...tables.members.rows, ...tables.joints.rows]
    .filter(({ utilisation }) => utilisation > least)
    .map(({ id }) => id)
    .sort();

test('the tower as drawn fails where AN-310 does, in a diagonal of bay 1', async () => {
  const members = input.members.map((member) =>
    member.role === 'brace' ? { ...member, diameter: 114.3, thickness: 6 } : member,
  );
  expect(over(await sheetOf(findCheck(check), { ...input, members }), 1)).toEqual(['D1AB']);
});

test('with the heavier diagonals it passes, and its hot spots are those of the plan', async () => {
  const sheet = await sheetOf(findCheck(check), input);
  expect(sheet.verdict).toBe('pass');
  expect(over(sheet, 0.9)).toEqual(['D6AB', 'D7AB']);
});
