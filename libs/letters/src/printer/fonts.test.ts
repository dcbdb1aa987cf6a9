import { fontFaces } from './fonts';

const families = async (text) =>
  [...(await fontFaces(text)).matchAll(/font-family:"([^"]+)"/g)].map(([, name]) => name);

test('English brings one subset in two weights, and a Korean syllable one more', async () => {
  expect(await families('The yard’s plan – approved')).toEqual(['Print Sans', 'Print Sans']);
  expect(await families('Plan 선')).toEqual(['Print Sans', 'Print Sans', 'Print KR', 'Print KR']);
});

test("a formula's signs bring the mathematical font, and no East Asian one", async () => {
  expect(await families('a ≤ ℓ\u2009→ ∣b∣')).toEqual([...Array(4).fill('Print Sans'), 'Print Math']);
});
