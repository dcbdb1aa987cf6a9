import { term, termsOf, tex, type RowBuilder, type SheetBuilder, type Term } from '@hullmark/checks';
import type { TowerAnalysis, TowerJoint } from '@hullmark/kr-pump-tower';
import { weibullDamage } from '@hullmark/rules-common';
import {
  damageSumWorking,
  judgeLife,
  lifeColumns,
  showDamage,
  showRequiredLife,
} from '../fatigue/damage-working';
import type { FrameCondition, JointFatigueInput } from './joint-fatigue-input';
import {
  chordOf,
  factorsAt,
  shapesOf,
  uncovered,
  type JointShapes,
  type Place,
  type Side,
} from './joint-factors';
import { rangesAt, type Swing } from './joint-ranges';
import { askAboutRareRanges, curveOf } from './tower-fatigue-check';

const clause = '7.5.6.2.2';
const PLACES = ['saddle', 'crown'] as const;

type ShapedJoint = TowerJoint & JointShapes;

interface Assessment {
  input: JointFatigueInput;
  conditions: (FrameCondition & { swings: Swing[] })[];
}

function hotSpotRange({ input }: Assessment, joint: ShapedJoint, place: Place, side: Side, swing: Swing) {
  const ranges = rangesAt(joint, swing);
  const { lone, balanced = lone, bending } = factorsAt(joint, place, side);
  const partner = joint.beside[0]?.joint;
  const opposed = partner && ranges.across !== 0 ? -rangesAt(partner, swing).across / ranges.across : 0;
  const share = Math.min(1, Math.max(0, opposed));
  const wall = side === 'chord' ? chordOf(joint).thickness : joint.brace.thickness;
  const ka = term('k_a', Math.max(input.leastFactor, share * balanced + (1 - share) * lone));
  const kb = term('k_b', Math.max(input.leastFactor, bending));
  const kc = term('k_c', place === 'crown' && side === 'chord' ? input.chordFactor : 0);
  const kt = term('k_t', Math.max(1, wall / input.referenceThickness) ** input.thicknessExponent);
  const [Sa, Sc] = [term('S_a', ranges.axial), term('S_c', ranges.chord)];
  const Sb = term('S_b', place === 'crown' ? ranges.inPlane : ranges.outOfPlane);
  return {
    value: kt.value * (ka.value * Sa.value + kb.value * Sb.value + kc.value * Sc.value),
    working: tex`${kt} * (${ka} * ${Sa} + ${kb} * ${Sb} + ${kc} * ${Sc})`,
  };
}

/** Of the weld's two toes, the one with more damage, and its greatest range in each condition. */
function worseToe(assessment: Assessment, joint: ShapedJoint, place: Place) {
  const { input, conditions } = assessment;
  const toe = (side: Side) => {
    const ranges = conditions.map(({ id, share, swings }) => ({
      id,
      share,
      ...swings
        .map((swing) => hotSpotRange(assessment, joint, place, side, swing))
        .reduce((a, b) => (b.value > a.value ? b : a)),
    }));
    const spectrum = { referenceCycles: 1 / input.probability, shape: input.weibullShape };
    const damages = ranges.map(({ value, share }) =>
      weibullDamage(curveOf(input), { ...spectrum, stressRange: value, cycles: share * input.cycles }),
    );
    return { side, ranges, damage: damages.reduce((sum, each) => sum + each) };
  };
  const [chord, brace] = [toe('chord'), toe('brace')];
  return { ...(brace.damage > chord.damage ? brace : chord), chord: chord.ranges, brace: brace.ranges };
}

/** From these a hot spot is run again as built. */
function recordToeRanges(
  sheet: SheetBuilder,
  spots: { id: string; toe?: ReturnType<typeof worseToe> }[],
): void {
  const table = sheet.table('hotSpotRanges', {
    title: 'Joint fatigue: hot spot ranges',
    columns: {
      id: { label: 'Hot spot / loading condition' },
      chord: { label: 'Chord toe', unit: 'N/mm²', clause },
      brace: { label: 'Brace toe', unit: 'N/mm²', clause },
    },
  });
  for (const { id, toe } of spots)
    toe?.chord.forEach(({ id: condition, value }, index) => {
      table.row(`${id} / ${condition}`, { chord: value, brace: toe.brace[index]?.value });
    });
}

function showRanges(
  row: Pick<RowBuilder, 'step'>,
  input: JointFatigueInput,
  { ranges }: ReturnType<typeof worseToe>,
): Term[] {
  const { cycles, probability: p, weibullShape: h } = termsOf(input);
  return ranges.map(({ id, share, value, working }, index) => {
    const S = row.step({
      label: `Hot spot range, ${id}`,
      symbol: 'S',
      unit: 'N/mm²',
      clause,
      value,
      working,
    });
    const n = term('N', share * cycles.value);
    return term(`D_{0,${index + 1}}`, showDamage(row, curveOf(input), { S, p, h, n }, '7.5.6.2.5').value);
  });
}

function recordShapes(sheet: SheetBuilder, joints: ShapedJoint[]): void {
  const ratio = (label: string, symbol: string) => ({ label, symbol, unit: '' });
  const table = sheet.table('jointShapes', {
    title: "Joints: the parameters of Efthymiou's equations",
    columns: {
      id: { label: 'Joint' },
      beta: ratio('Diameter ratio', '\\beta'),
      gamma: ratio('Chord slenderness', '\\gamma'),
      tau: ratio('Wall ratio', '\\tau'),
      alpha: ratio('Chord length', '\\alpha'),
      angle: { label: 'Angle', symbol: '\\theta', unit: 'deg' },
      partner: { label: 'Brace beside it' },
      zeta: ratio('Gap ratio', '\\zeta'),
    },
  });
  for (const { id, A, K, angle, beside } of joints) {
    const { beta, gamma, tau, alpha } = A;
    const partner = beside.map(({ joint }) => joint.brace.id).join(', ');
    table.row(id, { beta, gamma, tau, alpha, angle, ...(K && { partner, zeta: K.zeta }) });
  }
}

const READINGS = [
  "Each hot spot is the worse toe of its weld. The brace's axial range S_a and bending range S_b (out of plane at a saddle, in plane at a crown) are added as if in phase, with the chord's own range S_c at the chord crown. k_t allows for a thick wall. The weld root, and places between saddle and crown, are not assessed.",
  "The factors are Efthymiou's: T3 and T5 to T11 for a lone brace, K1 and K2 for the share of its axial force that the brace beside it balances, and the greater of T10 and K4 out of plane. The chord is as long as the longer bay beside the joint. Braces in other planes are taken to have no effect.",
  'Each range, between two load cases, is taken as the one that is exceeded with the stated probability.',
];

function swingsOf({ solved }: TowerAnalysis, { peak, trough, mean }: FrameCondition): Swing[] {
  const statesOf = (id: string) => solved.filter(({ row }) => row.id === id);
  if (mean !== undefined)
    return statesOf(mean).flatMap((from) =>
      statesOf(peak)
        .filter((to) => to !== from)
        .map((to) => ({ from, to, factor: 2 })),
    );
  const states = [...new Set([...statesOf(peak), ...statesOf(trough ?? peak)])];
  return states.flatMap((from, index) => states.slice(index + 1).map((to) => ({ from, to, factor: 1 })));
}

/** 7.5.6.2 and 7.5.7.2.1, from the frame's own forces. */
export function recordJointFatigue(
  sheet: SheetBuilder,
  analysis: TowerAnalysis,
  input: JointFatigueInput,
): void {
  const conditions = input.conditions.map((condition) => ({
    ...condition,
    swings: swingsOf(analysis, condition),
  }));
  const unsolved = conditions.filter(({ swings }) => swings.length === 0);
  for (const { id } of unsolved)
    sheet.incomplete(
      `The fatigue condition ${id} has no range. Give it a trough, a mean, or a peak with a flow.`,
    );
  if (unsolved.length > 0) return;
  const joints = analysis.joints.map((joint) => ({
    ...joint,
    ...shapesOf(joint, analysis.spanOf, input.chordFixity),
  }));
  const required = showRequiredLife(sheet, input, '7.5.7.2.1');
  recordShapes(sheet, joints);
  const table = sheet.table('hotSpots', {
    title: 'Joint fatigue, the shortest life first',
    columns: {
      id: { label: 'Hot spot' },
      side: { label: 'Worse toe' },
      range: { label: 'Greatest range', symbol: 'S', unit: 'N/mm²', clause },
      ...lifeColumns,
    },
  });
  const spots = joints.flatMap((joint) => {
    const faults = uncovered(joint, joint);
    if (joint.brace.pins && joint.brace.pins[joint.brace.from === joint.node ? 'from' : 'to'].length > 0)
      faults.push('the brace is pinned in the model, which hides the bending of its weld');
    return PLACES.map((place) => ({
      id: `${joint.id}, ${place}`,
      faults,
      toe: faults.length > 0 ? undefined : worseToe({ input, conditions }, joint, place),
    }));
  });
  const damageOf = ({ toe }: (typeof spots)[number]) => Number((toe?.damage ?? 1e300).toPrecision(8));
  let reached = false;
  for (const { id, faults, toe } of spots.sort((a, b) => damageOf(b) - damageOf(a))) {
    const row = table.row(id);
    if (!toe) {
      row.incomplete(`the stress concentration equations do not hold: ${faults.join('; ')}.`);
      continue;
    }
    const range = Math.max(...toe.ranges.map(({ value }) => value));
    row.set({ side: toe.side, range });
    // What the solver leaves where there is no load is not a stress.
    if (range < 1e-6) {
      row.notApplicable('no stress range reaches it.');
      continue;
    }
    const life = input.designLife / toe.damage;
    if (reached) {
      row.set({ damage: toe.damage, life });
      row.criterion({
        id: 'life',
        label: 'Fatigue life',
        clause: '7.5.7.2.1',
        unit: 'years',
        demand: life,
        relation: '>=',
        limit: required.value,
      });
      continue;
    }
    reached = true;
    const D = row.value('damage', toe.damage, damageSumWorking(showRanges(row, input, toe)));
    judgeLife(row, row.value('life', life, tex`${termsOf(input).designLife}/${D}`), required, '7.5.7.2.1');
  }
  recordToeRanges(sheet, spots);
  askAboutRareRanges(sheet, input);
  if (!reached) sheet.incomplete('No joint has a fatigue life to judge.');
  sheet.unconfirmed({
    id: 'efthymiou-range',
    label: "Range of Efthymiou's equations, and where the short chord factors apply",
    value: 'β and τ 0.2 to 1, γ 8 to 32, α 4 to 40, θ 20° to 90°, ζ up to 1; at saddles',
    unit: '',
    source: "Recalled from Efthymiou's paper",
  });
  for (const text of READINGS) sheet.note({ kind: 'reading', clause, text });
}
