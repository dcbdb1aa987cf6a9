import { followWithPencil } from '../pencil.fixture';
import { factorsOf, flatBar, sheetFor, tee } from './buckling.fixture';

const loaded = { sx: 110, sy: 20, txy: 30, pressure: 60 };

// From bench/buckling.py, which finds each limit by iteration, in the rules' own units.
test.each([
  ['x, uniform', {}, { sx: 100 }, [0.535275]],
  ['x, ψ = 0.4', {}, { sx: 100, psiX: 0.4 }, [0.440725]],
  ['x, ψ = −0.5', { thickness: 9 }, { sx: 100, psiX: -0.5 }, [0.508123]],
  ['x, ψ = −1.5', { thickness: 6 }, { sx: 100, psiX: -1.5 }, [0.613013]],
  ['stocky', { thickness: 60 }, { sx: 150, sy: 90, txy: 60 }, [0.599287]],
  ['y, method A', {}, { sy: 40 }, [0.459184]],
  ['y, method B', { method: 'B' }, { sy: 40 }, [0.724068]],
  ['y, λ² − 0.5 from 1 to 3', { thickness: 22 }, { sy: 40 }, [0.246361]],
  ['y, λ² − 0.5 under 1', { thickness: 30 }, { sy: 40 }, [0.171312]],
  ['y, ψ = 0.5', {}, { sy: 40, psiY: 0.5 }, [0.35485]],
  ['y, ψ < 0', {}, { sy: 40, psiY: -1 }, [0.27118]],
  ['y, α = 8', { length: 6400 }, { sy: 40, psiY: 0.5 }, [0.543301]],
  ['y, f1 at its cap', { length: 24000 }, { sy: 40, psiY: 0.1 }, [0.949273]],
  ['y, F = 0', { length: 900, method: 'B' }, { sy: 40, psiY: 0 }, [0.162741]],
  ['shear', { thickness: 9 }, { txy: -70 }, [0.874938]],
  ['limit state 1', {}, { sx: 100, sy: 45, txy: 30 }, [0.709802]],
  ['limit state 2', {}, { sx: 100, sy: 2, txy: 50 }, [0.68338]],
  ['limit state 3', {}, { sx: 5, sy: 50, txy: 50 }, [0.717234]],
  ['B < 0', { length: 800, thickness: 8 }, { sx: 40, sy: 30 }, [0.864914]],
  ['x in tension', {}, { sx: -120, sy: 40, txy: 30 }, [0.807377]],
  ['y in tension', {}, { sx: 120, sy: -90, txy: 30 }, [0.881592]],
  ['both in tension', {}, { sx: -120, sy: -40, txy: 30 }, [0.439352]],
  ['tee', tee, loaded, [0.632735, 0.044196, 0.563275, 0.665926]],
  [
    'pressure on the plate',
    tee,
    { ...loaded, pressureSide: 'plate' },
    [0.632735, 0.044196, 0.563275, 0.628511],
  ],
  [
    'pressure on the stiffener',
    tee,
    { ...loaded, pressureSide: 'stiffener' },
    [0.632735, 0.044196, 0.551474, 0.665926],
  ],
  [
    'angle of its own steel',
    { ...tee, stiffener: 'angle', stiffenerYieldStress: 235, stiffenerCorrosionAddition: 3, fixation: 2.5 },
    loaded,
    [0.653891, 0.04747, 0.586467, 0.877973],
  ],
  [
    'bulb, one end sniped',
    { ...tee, stiffener: 'bulb', ends: 'one-sniped' },
    loaded,
    [0.658712, 0.043382, 0.902263, 1.650582],
  ],
  ['bulb', { ...tee, stiffener: 'bulb' }, loaded, [0.632735, 0.044196, 0.563275, 0.642311]],
  ['flat bar', flatBar, loaded, [0.633519, 0.265281, 0.652989, 1.072383]],
  [
    'flat bar, sniped',
    { ...flatBar, ends: 'both-sniped' },
    { ...loaded, pressure: 10 },
    [0.654299, 0.260194, 0.883547, 2.236384],
  ],
  ['short span', { ...tee, length: 1200 }, { ...loaded, txy: 250 }, [1.804781, 0.014708, 0.754337, 0.794835]],
  [
    'shear on the stiffener',
    { ...flatBar, thickness: 9 },
    { sx: 10, txy: 120 },
    [1.522492, 0.204228, 0.236357, 0.295892],
  ],
  ['stiffener, ψ = 0.3', tee, { ...loaded, psiX: 0.5, psiY: 0.3 }, [0.556213, 0.041798, 0.562507, 0.663833]],
  ['stiffener, ψ < 0', tee, { ...loaded, psiY: -0.6 }, [0.632735, 0.039487, 0.561773, 0.661829]],
  ['stiffener in tension', tee, { ...loaded, sx: -80 }, [0.50128, 0.014115, 0.017897, 0.024549]],
  [
    'turned',
    { ...tee, length: 800, width: 2400 },
    { ...loaded, sx: 20, sy: 110, psiX: 0.3 },
    [0.632735, 0.041798, 0.562507, 0.663833],
  ],
])('%s agrees with SciPy, and its working can be followed', async (_, panel, stress, expected) => {
  const sheet = await sheetFor([panel], [stress]);
  expect(factorsOf(sheet)).toEqual(expected.map((factor) => expect.closeTo(factor, 5)));
  const whereSound = stress.sx < 0 && stress.sy < 0 ? 'incomplete' : 'pass';
  expect(sheet.verdict).toBe(Math.max(...expected) > 1 ? 'fail' : whereSound);
  expect(followWithPencil(sheet, 2e-3)).toBeGreaterThan(12);
});
