import type { DemoProject } from './demo-project';

// As on the midship section, HS-101.
const plating = { length: 3360, width: 850, corrosionAddition: 3, method: 'A' };
const longitudinal = {
  stiffener: 'tee',
  ends: 'continuous',
  webHeight: 400,
  flangeWidth: 200,
};

const analysis = {
  check: 'irs-lng/buckling',
  input: {
    signConvention: 'tension-positive',
    combination: 'S+D',
    panels: [
      {
        panel: 'Bottom',
        ...plating,
        thickness: 20,
        yieldStress: 315,
        ...longitudinal,
        webThickness: 12,
        flangeThickness: 18,
      },
      {
        panel: 'Trunk deck',
        ...plating,
        thickness: 22,
        yieldStress: 355,
        ...longitudinal,
        webThickness: 14,
        flangeThickness: 22,
      },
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
