// From the rows as given to the formulas' terms: long side along x, net scantlings, compression positive.
import type { PanelBucklingInput, PanelRow, PanelStress } from './buckling-input';
import { crosswise, inShear, interactionOf, lengthwise, type Plate } from './plate-capacity';
import { edgeRestraint, isSlender, type Stiffener } from './stiffener-section';
import { columnOf, type Column, type PanelLoad } from './stiffener-strength';

function netStiffener(row: PanelRow): Stiffener | undefined {
  const { stiffener: profile, ends, webHeight, webThickness, flangeWidth = 0, flangeThickness = 0 } = row;
  if (profile === 'none') return undefined;
  if (!ends || !webHeight || !webThickness)
    throw new Error(`The stiffener of ${row.panel} was not validated.`);
  const loss = row.stiffenerCorrosionAddition ?? row.corrosionAddition;
  return {
    profile,
    ends,
    hw: webHeight,
    tw: webThickness - loss,
    bf: flangeWidth,
    tf: Math.max(0, flangeThickness - loss),
    ReH: row.stiffenerYieldStress ?? row.yieldStress,
    epsilon: row.fixation ?? 1,
  };
}

/** Gross over net area, of the plating or of the whole section, whichever has lost more. */
function netStressFactor(row: PanelRow, { b, t }: Plate, stiffener: Stiffener | undefined): number {
  if (!stiffener) return row.thickness / t;
  const { hw, tw, bf, tf } = stiffener;
  const gross = b * row.thickness + hw * (row.webThickness ?? 0) + bf * (row.flangeThickness ?? 0);
  return Math.max(row.thickness / t, gross / (b * t + hw * tw + bf * tf));
}

/** Why the formulas say nothing of this stiffener. */
function rangeFault({ plate: { b, t }, section }: Column): string | undefined {
  if (section.tw <= 0) return 'The flat bar is too deep for its spacing: no web is left effective.';
  if (12 * section.I < b * t ** 3)
    return 'The stiffener is less stiff than its plating, and is no support to it.';
  return undefined;
}

/** All that a panel's load cases share. */
export function panelOf(row: PanelRow, { youngsModulus, modelScantlings }: PanelBucklingInput) {
  const t = row.thickness - row.corrosionAddition;
  const stiffener = netStiffener(row);
  const plate: Plate = {
    a: Math.max(row.length, row.width),
    b: Math.min(row.length, row.width),
    t,
    ReH: row.yieldStress,
    E: youngsModulus,
    method: row.method,
    Flong: stiffener ? edgeRestraint(stiffener, t) : 1,
  };
  const Cx = lengthwise(plate, 1).C;
  const column = stiffener && columnOf(plate, stiffener, Cx);
  const fault = column && rangeFault(column);
  return {
    plate,
    grossThickness: row.thickness,
    isTurned: row.length < row.width,
    stressFactor: modelScantlings === 'gross' ? netStressFactor(row, plate, stiffener) : 1,
    interaction: interactionOf(plate),
    Cx,
    Cy: crosswise(plate, 1).C,
    Ctau: inShear(plate).C,
    stiffener,
    column: fault === undefined ? column : undefined,
    gap:
      fault ??
      (stiffener && isSlender(stiffener)
        ? "The stiffener's web or flange is slender enough to buckle by itself, which is not assessed."
        : undefined),
  };
}

export type Panel = ReturnType<typeof panelOf>;

const OTHER_SIDE = { plate: 'stiffener', stiffener: 'plate' } as const;

export function loadOn(
  { isTurned, stressFactor }: Panel,
  row: PanelStress,
  input: PanelBucklingInput,
): PanelLoad {
  const factor = input.signConvention === 'tension-positive' ? -stressFactor : stressFactor;
  const { pressure = 0, pressureSide } = row;
  return {
    sx: factor * (isTurned ? row.sy : row.sx),
    sy: factor * (isTurned ? row.sx : row.sy),
    tau: stressFactor * Math.abs(row.txy),
    psiX: (isTurned ? row.psiY : row.psiX) ?? 1,
    psiY: (isTurned ? row.psiX : row.psiY) ?? 1,
    P: Math.abs(pressure) / 1000,
    side: pressureSide && pressure < 0 ? OTHER_SIDE[pressureSide] : pressureSide,
  };
}

/** X, Y and T. Only a stress gradient needs a capacity of its own, and in tension the capacity is yield. */
export function stressRatios(
  { plate, Cx, Cy, Ctau }: Panel,
  { sx, sy, tau, psiX, psiY }: PanelLoad,
  S: number,
) {
  const alongX = sx < 0 ? 1 : psiX === 1 ? Cx : lengthwise(plate, psiX).C;
  const alongY = sy < 0 ? 1 : psiY === 1 ? Cy : crosswise(plate, psiY).C;
  const ofYield = S / plate.ReH;
  return { X: (sx * ofYield) / alongX, Y: (sy * ofYield) / alongY, T: (Math.sqrt(3) * tau * ofYield) / Ctau };
}
