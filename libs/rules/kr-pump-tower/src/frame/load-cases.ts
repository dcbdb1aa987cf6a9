import type { FrameLoadCase, NodalLoad } from '@hullmark/numerics';
import { scaled, sum, type FlowSample } from '@hullmark/rules-common';
import { apparentGravity, bodyLoads, gravityAt, isMoving, isTurning, lackOfMotion } from './body-loads';
import type { TowerFrameInput } from './frame-input';
import { lackOfSloshing } from './lack-of-sloshing';
import type { CaseFlowRow, LoadCaseRow } from './load-input';
import { finderOf, refusedTower } from './refusal';
import { sloshingPeaks, type SloshingPeak } from './sloshing-loads';
import type { TowerSociety } from './society';
import { tankCondition, type TankCondition } from './tank-condition';
import { byId, type Tower } from './tower';

/** One set of loads to solve. A load case with a flow gives up to four: two directions, in both signs. */
export interface TowerCase {
  id: string;
  row: LoadCaseRow;
  condition: TankCondition;
  /** `force` is as applied, with its factor and sign. */
  sloshing?: Pick<SloshingPeak, 'direction' | 'time' | 'force'>;
  isMoving: boolean;
  hasTorque: boolean;
  loads: FrameLoadCase;
}

export type TowerLoading = Pick<
  TowerFrameInput,
  | 'loadCases'
  | 'forces'
  | 'flow'
  | 'density'
  | 'domeHeight'
  | 'tankHeight'
  | 'vapourPressure'
  | 'motionCentre'
>;

/** N on one m² under one bar. */
const BAR = 1e5;

export function heightsOf({ nodes }: Tower, loading: Pick<TowerLoading, 'domeHeight' | 'tankHeight'>) {
  const { domeHeight = nodes.reduce((highest, { z }) => Math.max(highest, z), 0), tankHeight = domeHeight } =
    loading;
  if (tankHeight > domeHeight)
    throw refusedTower(
      'tankHeight',
      `it is ${tankHeight} mm. Expected no more than the dome's height of ${domeHeight} mm.`,
    );
  return { domeHeight, tankHeight };
}

function refuseWhatIsLacking({ loadCases, density, motionCentre }: TowerLoading): void {
  const wet = loadCases.find(({ tank, pumpsRunning }) => tank === 'filled' || pumpsRunning);
  if (wet && density === undefined)
    throw refusedTower('density', `it is missing. Expected that of the liquid in t/m³, for ${wet.id}.`);
  const turning = loadCases.find(isTurning);
  if (turning && !motionCentre)
    throw refusedTower(
      'motionCentre',
      `it is missing. Expected x, y and z, for the angular accelerations of ${turning.id}.`,
    );
}

function flowsByCase(flow: readonly CaseFlowRow[], loadCases: LoadCaseRow[]): Map<LoadCaseRow, FlowSample[]> {
  const caseOf = finderOf(loadCases, 'load case');
  const flows = new Map(loadCases.map((row) => [row, [] as FlowSample[]]));
  const seen = new Set<string>();
  flow.forEach((sample, at) => {
    const row = caseOf(sample.loadCase, `flow[${at}].loadCase`);
    if (row.tank !== 'filled')
      throw refusedTower(`flow[${at}].loadCase`, `the tank of ${row.id} is empty. Expected a filled one.`);
    if (seen.size === seen.add(`${sample.time} ${sample.height} ${row.id}`).size)
      throw refusedTower(
        `flow[${at}]`,
        `${row.id} has two rows for ${sample.time} s at ${sample.height} mm. Expected one.`,
      );
    flows.get(row)?.push(sample);
  });
  return flows;
}

function nodalLoadsOf(tower: Tower, loading: TowerLoading, society: TowerSociety) {
  const [nodeOf, caseOf] = [finderOf(tower.nodes, 'node'), finderOf(loading.loadCases, 'load case')];
  const given = (loading.forces ?? []).map(({ loadCase, node, fx, fy, fz, mx, my, mz }, at) => ({
    row: caseOf(loadCase, `forces[${at}].loadCase`),
    node: nodeOf(node, `forces[${at}].node`).index,
    force: [fx, fy, fz] as const,
    moment: [mx, my, mz] as const,
  }));
  const pressure = (loading.vapourPressure ?? society.leastVapourPressure) * BAR;
  const uplift = tower.nodes
    .filter(({ coverArea }) => coverArea > 0)
    .map(({ index, coverArea }): NodalLoad => ({ node: index, force: [0, 0, pressure * coverArea] }));
  const torques = tower.masses.map(({ node, torque }): NodalLoad => ({
    node: node.index,
    moment: [0, 0, 1000 * torque],
  }));
  return (row: LoadCaseRow): NodalLoad[] => [
    ...given.filter((load) => load.row === row),
    ...(row.tank === 'empty-warm' ? [] : uplift),
    ...(row.pumpsRunning ? torques : []),
  ];
}

/** Every set of loads to solve, and what keeps any of them from being whole. */
export function towerCasesOf(tower: Tower, loading: TowerLoading, society: TowerSociety) {
  refuseWhatIsLacking(loading);
  const { density = 0, motionCentre = { x: 0, y: 0, z: 0 } } = loading;
  const { domeHeight, tankHeight } = heightsOf(tower, loading);
  const flows = flowsByCase(loading.flow ?? [], loading.loadCases);
  const nodalLoadsIn = nodalLoadsOf(tower, loading, society);
  const middle = scaled(sum(tower.nodes), 1 / tower.nodes.length);
  const conditions = new Map<string, TankCondition>();
  const gaps: string[] = [];

  const cases = loading.loadCases.toSorted(byId).flatMap((row): TowerCase[] => {
    const liquidHeight = row.filling === undefined ? undefined : (row.filling * tankHeight) / 100;
    const key = `${row.tank} ${liquidHeight ?? ''}`;
    const condition = conditions.get(key) ?? tankCondition(row.tank, { liquidHeight, domeHeight }, society);
    conditions.set(key, condition);
    const nodal = nodalLoadsIn(row);
    const strains = tower.tubes
      .map((tube) => ({ member: tube.index, start: condition.climateOf(tube).strain }))
      .filter(({ start }) => start !== 0);
    const loadsUnder = (motionSense: number) => ({
      nodal,
      strains,
      ...bodyLoads(tower, condition, apparentGravity(row, motionCentre, motionSense), {
        density,
        pipesFull: row.pumpsRunning,
      }),
    });
    const hasTorque = row.pumpsRunning && tower.masses.some(({ torque }) => torque !== 0);
    const shared = { row, condition, isMoving: isMoving(row), hasTorque };

    const flow = flows.get(row) ?? [];
    const { peaks = [], gap } = flow.length > 0 ? sloshingPeaks(tower, flow, density, society.morison) : {};
    const hasForces = (loading.forces ?? []).some(
      ({ loadCase, fx, fy }) => loadCase === row.id && (fx !== 0 || fy !== 0),
    );
    const lack =
      liquidHeight === undefined ? undefined : lackOfSloshing({ row, flow, peaks, liquidHeight, hasForces });
    const needsMotion = flow.length > 0 && society.sloshingNeedsMotion;
    for (const text of [gap, lack, lackOfMotion(row, needsMotion)]) if (text) gaps.push(`${row.id}: ${text}`);
    if (peaks.length === 0) return [{ id: row.id, ...shared, loads: loadsUnder(1) }];

    return peaks.flatMap(({ direction, axis, time, force, linesTimes }) =>
      [1, -1].map((sign) => {
        const factor = sign * Math.sign(force) * row.sloshingFactor;
        // The phase of the motion is not known, so its inertia is made to add to the sloshing.
        const loads = loadsUnder(
          sign * (Math.sign(gravityAt(middle, apparentGravity(row, motionCentre, 1))[axis]) || 1),
        );
        return {
          id: `${row.id}, ${direction} ${sign > 0 ? '+' : '−'}`,
          ...shared,
          sloshing: { direction, time, force: factor * force },
          loads: { ...loads, lines: [...loads.lines, ...linesTimes(factor)] },
        };
      }),
    );
  });
  return { cases, gaps };
}
