import type { DemoProject } from './demo-project';

const plating = { length: 2800, width: 840, corrosionAddition: 3, yieldStress: 315, method: 'A' };
const longitudinal = {
  stiffener: 'tee',
  ends: 'continuous',
  webHeight: 400,
  webThickness: 12,
  flangeWidth: 150,
  flangeThickness: 20,
};

const analysis = {
  check: 'irs-lng/buckling',
  input: {
    signConvention: 'tension-positive',
    combination: 'S+D',
    panels: [
      { panel: 'Bottom', ...plating, thickness: 20, ...longitudinal },
      { panel: 'Trunk deck', ...plating, thickness: 22, ...longitudinal },
    ],
    stresses: [
      {
        panel: 'Bottom',
        loadCase: 'Hogging',
        sx: -145,
        sy: -32,
        txy: 18,
        pressure: 190,
        pressureSide: 'plate',
        bucklingFactor: 0.74,
      },
      {
        panel: 'Bottom',
        loadCase: 'Sagging',
        sx: 96,
        sy: -28,
        txy: 15,
        pressure: 110,
        pressureSide: 'plate',
      },
      { panel: 'Trunk deck', loadCase: 'Hogging', sx: 178, sy: 6, txy: 12, pressure: 0 },
      {
        panel: 'Trunk deck',
        loadCase: 'Sagging',
        sx: -132,
        sy: -9,
        txy: 12,
        pressure: 0,
        bucklingFactor: 0.61,
      },
    ],
  },
};

/** Two stiffened panels amidships, with the yard's own factors for comparison. */
export async function submitHoldBuckling(project: DemoProject): Promise<void> {
  await project.submit('DS-T-0017', 'Buckling of the bottom and the trunk deck.', [
    {
      number: 'AN-170',
      title: 'Buckling of panels and stiffeners',
      revision: 'A',
      analysis,
      models: [{ number: 'HS-101', revision: 'B' }],
    },
  ]);
}
