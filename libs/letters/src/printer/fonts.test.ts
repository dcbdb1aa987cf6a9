import { fontFaces } from './fonts';

const families = async (text) =>
  [...(await fontFaces(text)).matchAll(/font-family:"([^"]+)"/g)].map(([, name]) => name);

test('English brings one subset in two weights, and a Korean syllable one more', async () => {
  expect(await families('The yard’s plan – approved')).toEqual(['Print Sans', 'Print Sans']);
  expect(await families('Plan 선')).toEqual(['Print Sans', 'Print Sans', 'Print KR', 'Print KR']);
});
