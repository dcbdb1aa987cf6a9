import { formulaText } from './check-formula-text';

test.each([
  [String.raw`\frac{a + b}{2\,c}`, '(a + b) / (2 c)'],
  [String.raw`\frac{\pi}{4} (D^2 - d^2)`, '(π / 4) (D² - d²)'],
  [String.raw`\frac{\frac{a}{b}}{(c + 1)(d + 1)}`, '(a / b) / ((c + 1)(d + 1))'],
  [String.raw`\frac{|a| + |b|}{(c + 1)} \le 1`, '(|a| + |b|) / (c + 1) ≤ 1'],
  [String.raw`\left(\frac{\sigma_{cr}}{E}\right)^{n+1}`, '(σ_cr / E)^(n+1)'],
  [String.raw`\frac{a}{b}^2`, '(a / b)²'],
  [String.raw`2\pi\sqrt{g \tanh(k h)}`, '2π√(g tanh(k h))'],
  [String.raw`k_rB + 1.5 \times 10^{-6}`, 'k_r B + 1.5 × 10^-6'],
  [String.raw`a\sin\theta + \sin 30^\circ`, 'a sin θ + sin 30°'],
  [String.raw`\sqrt[3]{x}\ \text{if dry}`, '(x)^(1/3) if dry'],
])('%s reads as %s', (tex, text) => {
  expect(formulaText(tex)).toBe(text);
});
