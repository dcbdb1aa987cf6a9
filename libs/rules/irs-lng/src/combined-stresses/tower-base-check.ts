import { Choice, defineCheck, Quantity, StreamedTable, type RowStream } from '@hullmark/checks';
import { STRESS } from '@hullmark/rules-common';
import { CombinedBeam, CombinedPlate } from './element-stresses';
import { judgeCombined } from './judge-combined';

const directions = ['longitudinal', 'transverse'];
const THRUST = { label: 'Thrust', clause: '2.9.2', options: [...directions, 'both'] };
const ROWS = {
  optional: true,
  description:
    'A row is one element under one thrust, with the stresses of the hull girder and of cargo or ballast pressure.',
};

class BasePlate extends CombinedPlate {
  @Quantity({ label: 'Pressure, along x', symbol: '\\sigma_{x,p}', ...STRESS })
  pressureSx!: number;

  @Quantity({ label: 'Pressure, along y', symbol: '\\sigma_{y,p}', ...STRESS })
  pressureSy!: number;

  @Quantity({ label: 'Pressure, shear', symbol: '\\tau_p', ...STRESS })
  pressureTxy!: number;

  @Choice(THRUST)
  thrust!: string;
}

class BaseBeam extends CombinedBeam {
  @Quantity({ label: 'Pressure, axial and bending', symbol: '\\sigma_p', ...STRESS })
  pressureNormalStress!: number;

  @Quantity({ label: 'Pressure, shear', symbol: '\\tau_p', ...STRESS })
  pressureShearStress!: number;

  @Choice(THRUST)
  thrust!: string;
}

class TowerBaseInput {
  @StreamedTable(BasePlate, { label: 'Plates', ...ROWS, optional: false })
  plates!: RowStream<BasePlate>;

  @StreamedTable(BaseBeam, { label: 'Beams', ...ROWS })
  beams?: RowStream<BaseBeam>;
}

export const towerBaseCheck = defineCheck({
  id: 'irs-lng/tower-base',
  title: 'Pump tower base support and inner bottom',
  clause: '2.9.3',
  revision: 1,
  kind: 'judging',
  input: TowerBaseInput,
  async run(input, sheet) {
    const thrusts = await judgeCombined(sheet, '2.9.3', input, 'thrust');
    for (const table of ['plates', 'beams'] as const) {
      if (!input[table] || thrusts[table].has('both')) continue;
      for (const direction of directions.filter((each) => !thrusts[table].has(each)))
        sheet.incomplete(`The ${direction} thrust is missing from the ${table} (2.9.2).`);
    }
    sheet.note({ kind: 'reading', clause: '2.9.3', text: 'The criteria cited as 3.9.2 are those of 3.2.9.' });
  },
});
