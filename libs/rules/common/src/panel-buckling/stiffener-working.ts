import { term, tex, type Term, type Working } from '@hullmark/checks';
import { STRESS, type PanelTerms, type Step } from './plate-working';
import { ENDS } from './stiffener-section';
import {
  actionsOn,
  failureFactor,
  plateInduced,
  shearTerms,
  stiffenerInduced,
  type Column,
  type FailureMode,
  type PanelLoad,
} from './stiffener-strength';

const sizesOf = ({ stiffener: { hw, tw, bf, tf } }: Column) => ({
  hw: term('h_w', hw),
  tw: term('t_w', tw),
  bf: term('b_f', bf),
  tf: term('t_f', tf),
});

function showSection(step: Step, { a, b, t }: PanelTerms, column: Column, Cx: number) {
  const { section, stiffener } = column;
  const { hw, tw: web, bf, tf } = sizesOf(column);
  const r = step(
    'Effective span over spacing',
    'r',
    section.spans,
    tex`${ENDS[stiffener.ends].span} * ${a} / ${b}`,
  );
  const lag = section.spans >= 1 ? tex`\min(1, \frac{1.12}{1 + 1.75 / ${r}^{1.6}})` : tex`0.407 * ${r}`;
  const chi = step('Shear lag', '\\chi', section.chi, lag);
  const be = step(
    'Effective width',
    'b_e',
    section.be,
    tex`\min(${term('C_{x,\\psi=1}', Cx)}, ${chi}) * ${b}`,
    'mm',
  );
  const thinned = tex`${web} * (1 - \frac{2 * \pi^2}{3} * (${hw} / ${b})^2 * (1 - ${be} / ${b}))`;
  const tw =
    stiffener.profile === 'flat-bar' ? step('Effective web', 't_{we}', section.tw, thinned, 'mm') : web;
  const As = step('Net area of the stiffener', 'A_s', section.As, tex`${hw} * ${tw} + ${bf} * ${tf}`, 'mm²');
  const moment = tex`${hw} * ${tw} * (${t} + ${hw}) + ${bf} * ${tf} * (${t} + 2 * ${hw} + ${tf})`;
  const z = step(
    'Neutral axis, from mid-plating',
    'z',
    section.z,
    tex`\frac{${moment}}{2 * (${be} * ${t} + ${As})}`,
    'mm',
  );
  const own = tex`\frac{${be} * ${t}^3 + ${tw} * ${hw}^3 + ${bf} * ${tf}^3}{12}`;
  const offset = tex`${be} * ${t} * ${z}^2 + ${hw} * ${tw} * (\frac{${t} + ${hw}}{2} - ${z})^2 + ${bf} * ${tf} * (${hw} + \frac{${t} + ${tf}}{2} - ${z})^2`;
  const I0 = step(
    'Inertia of the parts',
    'I_0',
    (section.be * t.value ** 3 + section.tw * hw.value ** 3 + bf.value * tf.value ** 3) / 12,
    own,
    'mm⁴',
  );
  const I = step('Moment of inertia', 'I', section.I, tex`${I0} + ${offset}`, 'mm⁴');
  return {
    be,
    As,
    z,
    I,
    Zp: step('Modulus at the plating', 'Z_p', section.Zp, tex`\frac{${I}}{${z} + ${t} / 2}`, 'mm³'),
    Zs: step(
      'Modulus at the free edge',
      'Z_s',
      section.Zs,
      tex`\frac{${I}}{${t} / 2 + ${hw} + ${tf} - ${z}}`,
      'mm³',
    ),
  };
}

function warpingWorking(column: Column, ef: Term): [Iw: Working, yw: Working] {
  const { hw, tw, bf, tf } = sizesOf(column);
  const { profile } = column.stiffener;
  if (profile === 'flat-bar') return [tex`${hw}^3 * ${tw}^3 / 36`, tex`${tw} / 2`];
  const symmetric = tex`\frac{${bf}^3 * ${tf} * ${ef}^2}{12}`;
  if (profile === 'tee') return [symmetric, tex`${bf} / 2`];
  const area = tex`${bf} * ${tf} + ${hw} * ${tw}`;
  return [
    tex`${symmetric} * \frac{${bf} * ${tf} + 2.6 * ${hw} * ${tw}}{${area}}`,
    tex`${bf} - \frac{${hw} * ${tw}^2 + ${tf} * ${bf}^2}{2 * (${area})}`,
  ];
}

function showTripping(step: Step, { a, E }: PanelTerms, column: Column): Term | undefined {
  const { torsion, stiffener } = column;
  const { hw, tw, bf, tf } = sizesOf(column);
  const ef = step('Height of the flange', 'e_f', hw.value + tf.value / 2, tex`${hw} + ${tf} / 2`, 'mm');
  const Ip = step(
    'Polar inertia about the toe',
    'I_P',
    torsion.Ip,
    tex`${tw} * ${hw}^3 / 3 + ${bf} * ${tf} * ${ef}^2`,
    'mm⁴',
  );
  const twist = tex`\frac{(${hw} - 0.63 * ${tw}) * ${tw}^3 + (${bf} - 0.63 * ${tf}) * ${tf}^3}{3}`;
  const IT = step('St Venant constant', 'I_T', torsion.IT, twist, 'mm⁴');
  const [warping, edge] = warpingWorking(column, ef);
  const Iw = step('Warping constant', 'I_\\omega', torsion.Iw, warping, 'mm⁶');
  const elastic = tex`\frac{${E}}{${Ip}} * (${term('\\varepsilon', stiffener.epsilon)} * (\pi / ${a})^2 * ${Iw} + 0.385 * ${IT})`;
  const sigmaET = step('Elastic tripping stress', '\\sigma_{ET}', torsion.sigmaET, elastic, STRESS);
  if (torsion.sigmaW === undefined) return undefined;
  const yw = step('Centroid to the free edge', 'y_w', torsion.yw, edge, 'mm');
  const growth = tex`(\frac{1}{1 - 0.4 * ${term('R_{eH}', stiffener.ReH)} / ${sigmaET}} - 1)`;
  const stress = tex`${E} * ${yw} * ${ef} * \frac{${a}}{1000 * ${hw}} * (\pi / ${a})^2 * ${growth}`;
  return step('Stress from tripping', '\\sigma_w', torsion.sigmaW, stress, STRESS);
}

function showSupport(step: Step, { a, b, t, E, ReH }: PanelTerms, column: Column, I: Term) {
  const FE = step("Euler's load", 'F_E', column.FE, tex`(\pi / ${a})^2 * ${E} * ${I}`, 'N');
  const shape =
    a.value >= 2 * b.value
      ? tex`(\frac{${a}}{2 * ${b}} + \frac{2 * ${b}}{${a}})^2`
      : tex`(1 + (\frac{${a}}{2 * ${b}})^2)^2`;
  const cxa = step('Shape term', 'c_{xa}', column.cxa, shape);
  const plating = tex`\frac{1}{1 + \frac{0.91}{${cxa}} * (\frac{12 * ${I}}{${b} * ${t}^3} - 1)}`;
  const cp = step('Support by the plating', 'c_p', column.cp, plating);
  const { m1, m2 } = shearTerms(column.plate);
  const carried = tex`${t} * \sqrt{${ReH} * ${E} * (${m1} / ${a}^2 + ${m2} / ${b}^2)}`;
  return {
    FE,
    cf: step('Elastic support', 'c_f', column.cf, tex`${FE} * (\pi / ${a})^2 * (1 + ${cp})`, STRESS),
    tau0: step('Shear that the plating carries', '\\tau_0', column.tau0, carried, STRESS),
  };
}

/** Records the steps, and returns the working of each buckling factor. A mode's γ is shown by putting it back in. */
export function showStiffener(step: Step, terms: PanelTerms, column: Column, Cx: number, load: PanelLoad) {
  const { a, b, t, E, S, sx, sy, tau } = terms;
  const { be, As, z, I, Zp, Zs } = showSection(step, terms, column, Cx);
  const sigmaW = showTripping(step, terms, column);
  const { FE, cf, tau0 } = showSupport(step, terms, column, I);

  const actions = actionsOn(column, load);
  const { moment, deflection } = ENDS[column.stiffener.ends];
  const P = step('Lateral pressure', 'P', load.P, undefined, STRESS);
  const force = tex`\max(0, ${sx}) * (${b} * ${t} + ${As})`;
  const sigmaA = step(
    'Axial stress',
    '\\sigma_a',
    actions.sigmaA,
    tex`\frac{${force}}{${be} * ${t} + ${As}}`,
    STRESS,
  );
  const M1 = step('Moment from pressure', 'M_1', actions.M1, tex`${P} * ${b} * ${a}^2 / ${moment}`, 'N·mm');
  const bow = column.stiffener.ends === 'continuous' ? tex`${a} / 1000` : tex`${a} / 1000 + ${z}`;
  const w = step(
    'Deflection',
    'w',
    actions.w,
    tex`${bow} + \frac{${P} * ${b} * ${a}^4}{${deflection} * ${E} * ${I}}`,
    'mm',
  );
  const psi = term('\\psi_y', load.psiY);
  const c = step(
    'Gradient factor',
    'c_\\psi',
    actions.c,
    load.psiY >= 0 ? tex`0.5 * (1 + ${psi})` : tex`0.5 / (1 - ${psi})`,
  );
  const lateral = tex`${force} * (\pi / ${a})^2 + 2 * ${c} * \max(0, ${sy}) * ${t} / ${b}`;
  const P0 = step('Lateral load from direct stress', 'P_0', actions.direct, lateral, STRESS);
  const perShear = tex`\sqrt{2} * \frac{${t}}{${b}}`;

  function showMode(name: string, mode: FailureMode | undefined, Z: Term, twist: Term): Working | undefined {
    if (!mode) return undefined;
    const bending = term(M1.symbol, mode.M1);
    const factor = failureFactor(column, actions, mode, S.value);
    if (factor === Infinity)
      step(
        `${name}: stress before any in-plane load`,
        '\\sigma',
        (mode.M1 / mode.Z + mode.sigmaW) * S.value,
        tex`(${bending} / ${Z} + ${twist}) * ${S}`,
        STRESS,
      );
    if (factor === 0 || factor === Infinity) return undefined;
    const gamma = step(`${name}: load factor at failure`, '\\gamma', 1 / factor);
    const atFailure = actions.direct / factor + Math.max(0, actions.shear / factor - actions.relief);
    const Pz = step(
      'Lateral load at failure',
      'P_z',
      atFailure,
      tex`${gamma} * ${P0} + ${perShear} * \max(0, ${gamma} * ${tau} - ${tau0})`,
      STRESS,
    );
    const M0 = step(
      'Moment from deflection',
      'M_0',
      (column.FE * atFailure * actions.w) / (column.cf - atFailure),
      tex`\frac{${FE} * ${Pz} * ${w}}{${cf} - ${Pz}}`,
      'N·mm',
    );
    const total = (actions.sigmaA / factor + (M0.value + mode.M1) / mode.Z + mode.sigmaW) * S.value;
    step(
      'Stress at failure, which is yield',
      '\\sigma',
      total,
      tex`(${gamma} * ${sigmaA} + \frac{${M0} + ${bending}}{${Z}} + ${twist}) * ${S}`,
      STRESS,
    );
    return tex`1 / ${gamma}`;
  }

  return {
    overall: tex`\max(\frac{${P0}}{${cf}}, \frac{${P0} + ${perShear} * ${tau}}{${cf} + ${perShear} * ${tau0}})`,
    plateInduced: showMode('Plate-induced', plateInduced(column, actions, load), Zp, term('\\sigma_w', 0)),
    stiffenerInduced:
      sigmaW && showMode('Stiffener-induced', stiffenerInduced(column, actions, load), Zs, sigmaW),
  };
}
