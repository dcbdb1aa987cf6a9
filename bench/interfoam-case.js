// Writes a rolling `SloshingCase` for OpenFOAM's interFoam, on the very cells of our grid.
// Schemes, tolerances and Courant limits are those that OpenFOAM's own sloshingTank2D tutorial uses.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const list = (items) => `(${items.join(' ')})`;
const inPlane = (point) => list([...point, 0.5]);

const entries = (dictionary) =>
  Object.entries(dictionary)
    .map(([key, value]) =>
      typeof value === 'object' ? `${key} {\n${entries(value)}}\n` : `${key} ${value};\n`,
    )
    .join('');

const field = (dimensions, value, walls) => ({
  dimensions: `[${dimensions} 0 0 0 0]`,
  internalField: `uniform ${value}`,
  boundaryField: { ends: { type: 'empty' }, walls: { type: walls, value: `uniform ${value}` } },
});

function mesh({ section: { outline }, columns, rows, level }, grid) {
  const [breadth, height] = [0, 1].map((axis) => Math.max(...outline.map((corner) => corner[axis])));
  const corners = [0, 1].flatMap((z) => [
    `0 0 ${z}`,
    `${breadth} 0 ${z}`,
    `${breadth} ${height} ${z}`,
    `0 ${height} ${z}`,
  ]);
  const cells = [...Array(columns * rows).keys()].filter(
    (cell) => grid.inside[grid.cellAt(cell % columns, Math.floor(cell / columns))],
  );
  return {
    'system/blockMeshDict': {
      vertices: list(corners.map((corner) => `(${corner})`)),
      blocks: `(hex (0 1 2 3 4 5 6 7) (${columns} ${rows} 1) simpleGrading (1 1 1))`,
      boundary: '(ends { type empty; faces ((0 3 2 1) (4 5 6 7)); })',
      defaultPatch: { name: 'walls', type: 'wall' },
    },
    'system/topoSetDict': {
      actions: `({ name tank; type cellSet; action new; source labelToCell; value ${list(cells)}; })`,
    },
    'system/setFieldsDict': {
      defaultFieldValues: '(volScalarFieldValue alpha.liquid 0)',
      regions: `(boxToCell { box (0 0 0) (${breadth} ${level} 1); fieldValues (volScalarFieldValue alpha.liquid 1); })`,
    },
  };
}

function physics({ density, viscosity, gravity, excitation: { pivot, period, turn } }) {
  return {
    'constant/g': { dimensions: '[0 1 -2 0 0 0 0]', value: `(0 ${-gravity} 0)` },
    'constant/turbulenceProperties': { simulationType: 'laminar' },
    'constant/transportProperties': {
      phases: '(liquid gas)',
      liquid: { transportModel: 'Newtonian', nu: viscosity, rho: density },
      gas: { transportModel: 'Newtonian', nu: 1.48e-5, rho: 1 },
      sigma: 0,
    },
    'constant/dynamicMeshDict': {
      dynamicFvMesh: 'dynamicMotionSolverFvMesh',
      motionSolver: 'solidBody',
      solidBodyMotionFunction: 'oscillatingRotatingMotion',
      origin: inPlane(pivot),
      omega: (2 * Math.PI) / period,
      amplitude: list([0, 0, (turn.amplitude * 180) / Math.PI]),
    },
    '0/U': field('0 1 -1', '(0 0 0)', 'movingWallVelocity'),
    '0/p_rgh': field('1 -1 -2', 0, 'fixedFluxPressure'),
    '0/alpha.liquid': field('0 0 0', 0, 'zeroGradient'),
  };
}

function numerics({ duration, gauges, excitation }, grid) {
  const cellCentre = (point) => inPlane(grid.centreOf(grid.cellNear(point)));
  const multigrid = (tolerance, maxIter, sweeps) => ({
    solver: 'PCG',
    preconditioner: { preconditioner: 'GAMG', smoother: 'DICGaussSeidel', tolerance, relTol: 0, ...sweeps },
    tolerance,
    relTol: 0,
    maxIter,
  });
  const probes = {
    type: 'probes',
    libs: '(sampling)',
    fields: '(p)',
    fixedLocations: false,
    probeLocations: list(gauges.map(({ at }) => cellCentre(at))),
  };
  return {
    'system/controlDict': {
      startFrom: 'startTime',
      startTime: 0,
      stopAt: 'endTime',
      endTime: duration,
      deltaT: 0.01,
      adjustTimeStep: true,
      maxCo: 0.5,
      maxAlphaCo: 0.5,
      maxDeltaT: 1,
      writeControl: 'runTime',
      writeInterval: duration,
      writePrecision: 8,
      timePrecision: 10,
      functions: { probes },
    },
    'system/fvSchemes': {
      ddtSchemes: { default: 'Euler' },
      gradSchemes: { default: 'Gauss linear' },
      divSchemes: {
        default: 'Gauss linear',
        'div(rhoPhi,U)': 'Gauss vanLeerV',
        'div(phi,alpha)': 'Gauss vanLeer',
        'div(phirb,alpha)': 'Gauss vanLeer',
      },
      laplacianSchemes: { default: 'Gauss linear corrected' },
      interpolationSchemes: { default: 'linear' },
      snGradSchemes: { default: 'corrected' },
    },
    'system/fvSolution': {
      solvers: {
        'alpha.liquid': { nAlphaCorr: 1, nAlphaSubCycles: 3, cAlpha: 1.5 },
        '"pcorr.*"': multigrid(1e-5, 100),
        p_rgh: { solver: 'GAMG', smoother: 'DIC', tolerance: 1e-8, relTol: 0.01 },
        p_rghFinal: multigrid(2e-9, 20, { nVcycles: 2, nPreSweeps: 2 }),
      },
      PIMPLE: {
        momentumPredictor: false,
        nCorrectors: 2,
        correctPhi: false,
        // Under the middle of the roof, so that pressures are above the ullage's, as ours are.
        pRefPoint: cellCentre([excitation.pivot[0], 1e3]),
        pRefValue: 0,
      },
    },
  };
}

const CLASSES = { '0/U': 'volVectorField', '0/p_rgh': 'volScalarField', '0/alpha.liquid': 'volScalarField' };

/** What makes the mesh and fills the tank, in order. */
export const PREPARATION = [
  ['blockMesh'],
  ['topoSet'],
  ['subsetMesh', 'tank', '-patch', 'walls', '-overwrite'],
  ['setFields'],
];

export function writeInterFoamCase(folder, given, grid) {
  const files = { ...mesh(given, grid), ...physics(given), ...numerics(given, grid) };
  for (const [path, dictionary] of Object.entries(files)) {
    const FoamFile = {
      version: '2.0',
      format: 'ascii',
      class: CLASSES[path] ?? 'dictionary',
      object: path.split('/')[1],
    };
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), entries({ FoamFile, ...dictionary }));
  }
}
