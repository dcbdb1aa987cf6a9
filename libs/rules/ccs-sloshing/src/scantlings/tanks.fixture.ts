import { sheetOf } from '@hullmark/checks';
import { lngCarrier, tanker } from '../ships.fixture';
import { scantlingsCheck } from './scantlings-check';

/** At 2 m above the bottom σ_hg = (1.5 + 2 − 8.5) × 1,200,000 / 50 / 1000 = −120 N/mm². */
export const hullGirder = {
  tankBottom: 1.5,
  neutralAxis: 8.5,
  inertia: 50,
  hoggingMoment: 9e5,
  saggingMoment: -1.2e6,
};

/**
 * The tanker's pressures 2 m above the bottom, from the heads of a separate NumPy calculation. Level 1 stands to
 * the tank's top. Along the ship, 20 % gives the greatest p_2 (2.484 − 2 + 6.3590332 m) and 15 % the greatest p_s.
 * Across it, 5 % gives both, and its surface lies below 2 m.
 */
const weight = 1.025 * 9.81;
export const p1 = weight * 10.42;
export const p2 = weight * 6.8430332;
export const ps = weight * 6.498829;
export const psAcross = weight * 5.6084154;

/** Of a cargo tank with no design pressure, unless `input` says otherwise. */
export const scantlingsSheet = (input, options?) =>
  sheetOf(scantlingsCheck, { ...input, tank: { use: 'cargo', designPressure: 0, ...input.tank } }, options);

export const tankerSheet = (input) => scantlingsSheet({ ...tanker, hullGirder, ...input });

export const profile = (direction, fill, points) =>
  points.map(([height, pressure]) => ({ direction, fill, height, pressure }));
export const flat = (direction, fill, pressure) =>
  profile(direction, fill, [
    [0, pressure],
    [27.8, pressure],
  ]);

/** The LNG carrier with only 25 % allowed, which is level 3 both ways: 200 kN/m² along and 300 across. */
export const lngSheet = (input) =>
  scantlingsSheet({
    ...lngCarrier,
    hullGirder,
    barredFillings: [
      { from: 0, to: 0.25 },
      { from: 0.25, to: 1 },
    ],
    level3Source: 'appendix-1',
    level3Pressures: [...flat('longitudinal', 0.25, 200), ...flat('transverse', 0.25, 300)],
    ...input,
  });

const placed = { id: 'M', partOf: 'transverse-bulkhead', height: 2, yieldStress: 315 };
export const webPanel = { ...placed, partOf: 'web-frame', spacing: 800, length: 4, thickness: 20 };
export const plate = { ...webPanel, partOf: 'transverse-bulkhead', otherSide: 'cargo' };
export const corrugation = {
  ...placed,
  otherSide: 'cargo',
  orientation: 'vertical',
  faceWidth: 900,
  faceThickness: 20,
  webWidth: 700,
  webThickness: 18,
};
export const stiffener = {
  ...placed,
  ends: 'fixed',
  spacing: 800,
  span: 3,
  netModulus: 900,
  netPlasticModulus: 1200,
};
export const stringer = {
  ...placed,
  kind: 'stringer',
  ends: 'fixed',
  spacing: 4,
  span: 10,
  shearSpan: 9,
  netModulus: 50000,
  netShearArea: 500,
};
export const bracket = {
  ...placed,
  partOf: 'web-frame',
  spacing: 3,
  bracketHeight: 1.5,
  netModulus: 2000,
  netShearArea: 50,
};

/** Each criterion's clause and required scantling, in order. */
export const demandsOf = (sheet) => sheet.criteria.map(({ clause, demand }) => [clause, demand]);
export const near = (pairs) =>
  pairs.map(([clause, value]) => [clause, expect.closeTo(value, value > 1000 ? 1 : 3)]);
