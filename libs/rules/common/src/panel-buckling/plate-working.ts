import { term, tex, type RowBuilder, type Term, type Working } from '@hullmark/checks';
import { stressRatios, type Panel } from './panel';
import { crosswise, inShear, lengthwise, limitStates, POISSON, referenceStress } from './plate-capacity';
import { PROFILES } from './stiffener-section';
import type { PanelLoad } from './stiffener-strength';

export const STRESS = 'N/mm²';

export type Step = (label: string, symbol: string, value: number, working?: Working, unit?: string) => Term;

export const stepsOn =
  (shown: Pick<RowBuilder, 'step'>): Step =>
  (label, symbol, value, working, unit = '') =>
    shown.step({ label, symbol, value, working, unit });

/** The net panel and its stresses, as the formulas take them. */
export function showPanel(step: Step, panel: Panel, load: PanelLoad, safetyFactor: number) {
  const { plate, grossThickness, isTurned, stressFactor } = panel;
  const a = step(isTurned ? 'Long side, turned to lie along x' : 'Long side', 'a', plate.a, undefined, 'mm');
  const b = step('Short side', 'b', plate.b, undefined, 'mm');
  const loss = tex`${term('t_{gr}', grossThickness)} - ${term('t_c', grossThickness - plate.t)}`;
  const t = step('Net thickness', 't', plate.t, loss, 'mm');
  const f = step('Factor on the stresses for the net section', 'f', stressFactor);
  const net = (label: string, symbol: string, value: number) =>
    step(label, symbol, value + 0, tex`${f} * ${term(`${symbol}'`, value / stressFactor)}`, STRESS);
  return {
    a,
    b,
    t,
    sx: net('Compression along the long side', '\\sigma_x', load.sx),
    sy: net('Compression along the short side', '\\sigma_y', load.sy),
    tau: net('Shear', '\\tau', load.tau),
    E: term('E', plate.E),
    ReH: term('R_{eH}', plate.ReH),
    S: term('S', safetyFactor),
  };
}

export type PanelTerms = ReturnType<typeof showPanel>;

interface Shared extends PanelTerms {
  step: Step;
  panel: Panel;
  alpha: Term;
  sigmaE: Term;
}

const showSlenderness = ({ step, ReH, sigmaE }: Shared, symbol: string, K: Term, value: number) =>
  step('Slenderness', symbol, value, tex`\sqrt{\frac{${ReH}}{${K} * ${sigmaE}}}`);

function showCurve(step: Step, psi: Term, curve: { c: number; lambdaC: number }): Term {
  const c = step('Curve factor', 'c', curve.c, tex`\min(1.25, 1.25 - 0.12 * ${psi})`);
  step(
    'Limit of stockiness',
    '\\lambda_c',
    curve.lambdaC,
    tex`\frac{${c}}{2} * (1 + \sqrt{1 - 0.88 / ${c}})`,
  );
  return c;
}

function showLengthwise(shared: Shared, ratio: number): Term {
  const { step, panel, t } = shared;
  const { plate, stiffener } = panel;
  const x = lengthwise(plate, ratio);
  const psi = term('\\psi_x', x.psi);
  const restraint =
    stiffener?.ends === 'continuous'
      ? tex`1 + ${PROFILES[stiffener.profile].restraint} * \min(1, ${term('t_w', stiffener.tw)} / ${t})^3`
      : undefined;
  const F = step('Restraint by the stiffeners', 'F_{long}', plate.Flong, restraint);
  const bending = x.psi > -1 ? tex`(7.63 - ${psi} * (6.26 - 10 * ${psi}))` : tex`5.975 * (1 - ${psi})^2`;
  const K = step(
    'Buckling factor, x',
    'K_x',
    x.K,
    tex`${F} * ${x.psi >= 0 ? tex`\frac{8.4}{${psi} + 1.1}` : bending}`,
  );
  const lambda = showSlenderness(shared, '\\lambda_x', K, x.lambda);
  const c = showCurve(step, psi, x);
  const reduction = x.lambda > x.lambdaC ? tex`${c} * (1 / ${lambda} - 0.22 / ${lambda}^2)` : undefined;
  return step('Reduction factor, x', 'C_x', x.C, reduction);
}

function showCrosswise(shared: Shared, ratio: number): Term {
  const { step, panel, alpha } = shared;
  const y = crosswise(panel.plate, ratio);
  const psi = term('\\psi_y', y.psi);
  const gradient =
    alpha.value <= 6
      ? tex`(1 - ${psi}) * (${alpha} - 1)`
      : tex`\min(0.6 * (1 - 6 * ${psi} / ${alpha}) * (${alpha} + 14 / ${alpha}), 14.5 - 0.35 / ${alpha}^2)`;
  const uniform = tex`(1 + 1 / ${alpha}^2)^2`;
  const factor =
    y.psi === 1
      ? uniform
      : tex`\frac{2 * ${uniform}}{1 + ${psi} + (1 - ${psi}) * (2.4 / ${alpha}^2 + 6.9 * ${step('Gradient term', 'f_1', y.f1, gradient)}) / 100}`;
  const K = step('Buckling factor, y', 'K_y', y.K, factor);
  const lambda = showSlenderness(shared, '\\lambda_y', K, y.lambda);
  const c = showCurve(step, psi, y);
  const R = step(
    'Plate term',
    'R',
    y.R,
    y.lambda < y.lambdaC ? tex`${lambda} * (1 - ${lambda} / ${c})` : undefined,
  );
  const { method } = panel.plate;
  const c1 = step(`Method ${method}`, 'c_1', y.c1, method === 'A' ? tex`1 - 1 / ${alpha}` : undefined);
  const share = tex`\max(0, ${c1} * (1 - \frac{${K} / 0.91 - 1}{\min(3, \max(1, ${lambda}^2 - 0.5))}))`;
  const F = step('Share of column behaviour', 'F', y.F, share);
  const U = step(
    'Column slenderness term',
    'U',
    y.U,
    tex`${lambda} + \frac{14}{15 * ${lambda}} + \frac{1}{3}`,
  );
  const H = step(
    'Column term',
    'H',
    y.H,
    tex`\max(${R}, ${lambda} - \frac{2 * ${lambda}}{${c} * (${U} + \sqrt{${U}^2 - 4})})`,
  );
  const reduction = tex`\min(1, ${c} * (\frac{1}{${lambda}} - \frac{${R} + ${F}^2 * (${H} - ${R})}{${lambda}^2}))`;
  return step('Reduction factor, y', 'C_y', y.C, reduction);
}

function showShear(shared: Shared): Term {
  const { step, panel, alpha } = shared;
  const shear = inShear(panel.plate);
  const K = step('Buckling factor, shear', 'K_\\tau', shear.K, tex`\sqrt{3} * (5.34 + 4 / ${alpha}^2)`);
  const lambda = showSlenderness(shared, '\\lambda_\\tau', K, shear.lambda);
  return step('Reduction factor, shear', 'C_\\tau', shear.C, tex`\min(1, 0.84 / ${lambda})`);
}

/** Records the steps, and returns the working of the plate's buckling factor. */
export function showPlate(step: Step, terms: PanelTerms, panel: Panel, load: PanelLoad): Working {
  const { a, b, t, E, ReH, S, sx, sy, tau } = terms;
  const { plate, interaction } = panel;
  const alpha = step('Aspect ratio', '\\alpha', plate.a / plate.b, tex`${a} / ${b}`);
  const elastic = tex`\frac{\pi^2 * ${E}}{12 * (1 - ${POISSON}^2)} * (${t} / ${b})^2`;
  const sigmaE = step('Reference stress', '\\sigma_E', referenceStress(plate), elastic, STRESS);
  const shared = { ...terms, step, panel, alpha, sigmaE };

  const ratios = stressRatios(panel, load, S.value);
  const Cx = load.sx > 0 ? showLengthwise(shared, load.psiX) : term('C_x', 1);
  const X = step('Stress over capacity, x', 'X', ratios.X + 0, tex`\frac{${sx} * ${S}}{${Cx} * ${ReH}}`);
  const Cy = load.sy > 0 ? showCrosswise(shared, load.psiY) : term('C_y', 1);
  const Y = step('Stress over capacity, y', 'Y', ratios.Y + 0, tex`\frac{${sy} * ${S}}{${Cy} * ${ReH}}`);
  const Ctau = showShear(shared);
  const T = step(
    'Stress over capacity, shear',
    'T',
    ratios.T,
    tex`\frac{\sqrt{3} * ${tau} * ${S}}{${Ctau} * ${ReH}}`,
  );

  const beta = step(
    'Plate slenderness',
    '\\beta_p',
    interaction.beta,
    tex`\max(1, \frac{${b}}{${t}} * \sqrt{${ReH} / ${E}})`,
  );
  const p = step('Exponent', 'p', interaction.p, tex`2 / ${beta}^{0.25}`);
  const [both, withX, withY] = limitStates(interaction, ratios.X, ratios.Y, ratios.T);
  const state = (number: number, value: number, working: Working) =>
    step(`Limit state ${number}`, `\\eta_${number}`, value, working);
  let first = tex`\sqrt{${X}^2 - ${X} * ${Y} + ${Y}^2 + ${T}^2}`;
  if (load.sx >= 0 && load.sy >= 0) {
    const B = step('Interaction', 'B', interaction.B, tex`0.7 - 0.3 * ${beta} / ${alpha}^2`);
    first = tex`(${X}^{${p}} - ${B} * (${X} * ${Y})^{${p} / 2} + ${Y}^{${p}} + ${T}^{${p}})^{1 / ${p}}`;
  }
  let states = tex`${state(1, both, first)}`;
  if (load.sx >= 0) states = tex`${states}, ${state(2, withX, tex`(${X}^{${p}} + ${T}^{${p}})^{1 / ${p}}`)}`;
  if (load.sy >= 0) states = tex`${states}, ${state(3, withY, tex`(${Y}^{${p}} + ${T}^{${p}})^{1 / ${p}}`)}`;
  return tex`\max(${states}, ${T})`;
}
