import { resolve } from 'node:path';
import { Refusal } from '@hullmark/refusal';
import { filesBeside, onlyFiles } from './attachments';

const rods = { name: 'rods.csv', path: '/store/ab12' };

test('on disk, a name is relative to the check file', () => {
  expect(filesBeside('work/case.json').find('..\\tables/rods.csv').path).toBe(resolve('tables/rods.csv'));
});

test.each(['rods.csv', './rods.csv', 'tables\\rods.csv'])('%s finds the attachment', (name) => {
  expect(onlyFiles([rods]).find(name)).toEqual({ name, path: rods.path });
});

test.each(['/store/ab12', 'ab12', '../other.csv', 'constructor', ''])('%p reaches nothing else', (name) => {
  expect(() => onlyFiles([rods]).find(name)).toThrow(Refusal);
});

test('one attachment never stands in for two files', () => {
  const attachments = onlyFiles([rods]);
  attachments.find('port/rods.csv');

  expect(() => attachments.find('starboard/rods.csv')).toThrow(Refusal);
  expect(() => onlyFiles([rods, { ...rods, path: '/store/cd34' }]).find('rods.csv')).toThrow(Refusal);
});
