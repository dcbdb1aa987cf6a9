import { term, tex } from './working';

const a = term('a', 2);
const b = term('b', -3);
const big = term('M', 1.234567e8);

test.each([
  [tex`${a} * ${b}`, 'a\\,b', '2 \\times (-3)'],
  [tex`0.5 ${a} ${a}`, '0.5 a a', '0.5 \\times 2 \\times 2'],
  [tex`\pi${a}`, '\\pi a', '\\pi \\times 2'],
  [tex`${a}^2 ${a}`, 'a^2 a', '2^2 \\times 2'],
  [tex`${b}^2 + |${b}|`, 'b^2 + |b|', '(-3)^2 + |-3|'],
  [tex`1 / ${big} + ${big}^2`, '1 / M + M^2', '1 / (1.2346 \\times 10^{8}) + (1.2346 \\times 10^{8})^2'],
  [tex`\sin^2 ${term('\\theta', 30, 'deg')}`, '\\sin^2 \\theta', '\\sin^2 30^\\circ'],
  [tex`\sqrt{${tex`${a} + ${1}`}}`, '\\sqrt{a + 1}', '\\sqrt{2 + 1}'],
])('%# a formula reads rightly in both forms', (working, formula, substituted) => {
  expect(working).toEqual({ formula, substituted });
});
