import { termsOf, tex, type RowStream, type SheetBuilder, type Term } from '@hullmark/checks';
import { vonMises } from '@hullmark/rules-common';
import { permissibleNormalStress, permissibleShearStress } from '../beam-yield/beam-yield';
import { permissiblePlateStress } from '../plate-yield/plate-yield';
import type { CombinedBeam, CombinedPlate } from './element-stresses';

/** The pump tower base adds the stresses of cargo and ballast pressure. Slamming has none. */
type Plate = CombinedPlate & { pressureSx?: number; pressureSy?: number; pressureTxy?: number };
type Beam = CombinedBeam & { pressureNormalStress?: number; pressureShearStress?: number };

const unit = 'N/mm²';
const { abs } = Math;

const plateSx = (row: Plate): number => row.sx + row.globalSx + (row.pressureSx ?? 0);
const plateSy = (row: Plate): number => row.sy + row.globalSy + (row.pressureSy ?? 0);
const plateTxy = (row: Plate): number => row.txy + row.globalTxy + (row.pressureTxy ?? 0);

const sumOf = (first: Term, second: Term, third: Term | undefined) =>
  third ? tex`${first} + ${second} + ${third}` : tex`${first} + ${second}`;

const sumOfSizes = (first: Term, second: Term, third: Term | undefined) =>
  third ? tex`|${first}| + |${second}| + |${third}|` : tex`|${first}| + |${second}|`;

async function judgePlates(
  sheet: SheetBuilder,
  clause: string,
  rows: RowStream<Plate>,
  see: (row: Plate) => void,
) {
  await sheet.judgeRows('plates', rows, {
    title: 'Plates',
    key: ['element', 'loadCase'],
    prefix: 'plate',
    criteria: {
      vonMises: { label: 'Von Mises stress', clause: `${clause}, 3.2.9.1.1.2`, unit, relation: '<=' },
    },
    judge(row, judgement) {
      see(row);
      const stress = vonMises(plateSx(row), plateSy(row), plateTxy(row));
      judgement.criterion('vonMises', stress, permissiblePlateStress(row.materialFactor));
    },
    working(row, shown) {
      const given = termsOf(row);
      const total = (label: string, symbol: string, value: number, ...parts: Parameters<typeof sumOf>) =>
        shown.step({ label, symbol, unit, clause, value, working: sumOf(...parts) });
      const sx = total(
        'Total along x',
        '\\sigma_{x,t}',
        plateSx(row),
        given.sx,
        given.globalSx,
        given.pressureSx,
      );
      const sy = total(
        'Total along y',
        '\\sigma_{y,t}',
        plateSy(row),
        given.sy,
        given.globalSy,
        given.pressureSy,
      );
      const txy = total(
        'Total shear',
        '\\tau_t',
        plateTxy(row),
        given.txy,
        given.globalTxy,
        given.pressureTxy,
      );
      return {
        vonMises: tex`\sqrt{${sx}^2 + ${sy}^2 - ${sx} * ${sy} + 3 * ${txy}^2} \le \frac{210}{${given.materialFactor}}`,
      };
    },
  });
}

async function judgeBeams(
  sheet: SheetBuilder,
  clause: string,
  rows: RowStream<Beam>,
  see: (row: Beam) => void,
) {
  const common = { clause: `${clause}, 3.2.9.1.2.2`, unit, relation: '<=' } as const;
  await sheet.judgeRows('beams', rows, {
    title: 'Beams',
    key: ['element', 'loadCase'],
    prefix: 'beam',
    criteria: {
      normal: { label: 'Total axial and bending', ...common },
      shear: { label: 'Total shear', ...common },
    },
    judge(row, judgement) {
      see(row);
      const normal = abs(row.normalStress) + abs(row.globalNormalStress) + abs(row.pressureNormalStress ?? 0);
      const shear = abs(row.shearStress) + abs(row.globalShearStress) + abs(row.pressureShearStress ?? 0);
      judgement.criterion('normal', normal, permissibleNormalStress(row.materialFactor));
      judgement.criterion('shear', shear, permissibleShearStress(row.materialFactor));
    },
    working(row) {
      const { materialFactor: k, ...given } = termsOf(row);
      return {
        normal: tex`${sumOfSizes(given.normalStress, given.globalNormalStress, given.pressureNormalStress)} \le \frac{175}{${k}}`,
        shear: tex`${sumOfSizes(given.shearStress, given.globalShearStress, given.pressureShearStress)} \le \frac{100}{${k}}`,
      };
    },
  });
}

/** Holds the summed stresses to 3.2.9.1, and gives the values that each table has in `column`. */
export async function judgeCombined<Column extends string>(
  sheet: SheetBuilder,
  clause: string,
  {
    plates,
    beams,
  }: {
    plates?: RowStream<Plate & Record<NoInfer<Column>, string>>;
    beams?: RowStream<Beam & Record<NoInfer<Column>, string>>;
  },
  column: Column,
): Promise<Record<'plates' | 'beams', Set<string | undefined>>> {
  const seen = { plates: new Set<string | undefined>(), beams: new Set<string | undefined>() };
  const seeIn = (table: keyof typeof seen) => (row: object) =>
    seen[table].add((row as Record<string, string | undefined>)[column]);
  if (plates) await judgePlates(sheet, clause, plates, seeIn('plates'));
  if (beams) await judgeBeams(sheet, clause, beams, seeIn('beams'));
  sheet.note({
    kind: 'reading',
    clause,
    text: "A plate's stresses add by component, with their signs, so a load that can reverse needs a row each way. A beam's add as magnitudes, since their worst fibres may differ.",
  });
  sheet.note({
    kind: 'information',
    clause: '3.2.9.2',
    text: 'This sheet judges yield. Buckling must be shown apart.',
  });
  return seen;
}
