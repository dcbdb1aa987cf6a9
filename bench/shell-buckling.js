// Compares von Mises's pressure in kr-type-c/external-pressure with CalculiX's lowest eigenvalue, for a simply
// supported cylinder under pressure on its side and ends. Build first, and install CalculiX (`ccx`).
// usage: node bench/shell-buckling.js [LENGTH [THICKNESS [ELEMENTS_ROUND]]]
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [L = 5000, t = 20, ROUND = 72] = process.argv.slice(2).map(Number);
const [R, E, NU, ALONG] = [5000, 206000, 0.3, 10];
/** Well under the buckling pressure: CalculiX looks for the factors nearest to 1. */
const PRESSURE = 0.01;
const TOLERANCE = 0.05;

/** The nodes of a 20-node brick, in half elements through, round and along the shell. */
const BRICK = '000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021'
  .split(' ')
  .map((digits) => [...digits].map(Number));

/** Half the length and half the circumference, between planes of symmetry, which admits any number of waves. */
function deck() {
  const nodes = new Map();
  const [elements, loads] = [[], []];
  for (let round = 0; round < ROUND; round++) {
    for (let along = 0; along < ALONG; along++) {
      const ids = BRICK.map(([i, j, k]) => {
        const place = [i, 2 * round + j, 2 * along + k];
        const id = 1 + i + 3 * (place[1] + (2 * ROUND + 1) * place[2]);
        nodes.set(id, place);
        return id;
      });
      const id = elements.length + 1;
      elements.push(`${id},${ids.slice(0, 15)},\n${ids.slice(15)}`);
      loads.push(`${id},P4,${PRESSURE}`);
      if (along === ALONG - 1) loads.push(`${id},P2,${((PRESSURE * R) / (2 * t)).toFixed(6)}`);
    }
  }
  const points = [...nodes].map(([id, [i, j, k]]) => {
    const [radius, angle] = [R + ((i - 1) * t) / 2, (Math.PI * j) / (2 * ROUND)];
    const point = [radius * Math.cos(angle), radius * Math.sin(angle), (L * k) / (4 * ALONG)];
    return `${id},${point.map((figure) => figure.toFixed(8))}`;
  });
  const supports = [...nodes].flatMap(([id, [i, j, k]]) => [
    ...(k === 0 ? [`${id},3,3`] : []),
    ...(j === 0 || j === 2 * ROUND ? [`${id},2,2`] : []),
    ...(k === 2 * ALONG && i === 1 ? [`${id},1,2`] : []),
  ]);
  return [
    ['*NODE', points, '*ELEMENT,TYPE=C3D20R,ELSET=SHELL', elements, '*BOUNDARY', supports],
    ['*MATERIAL,NAME=STEEL', '*ELASTIC', `${E},${NU}`, '*SOLID SECTION,ELSET=SHELL,MATERIAL=STEEL'],
    ['*STEP', '*BUCKLE', '4,1e-6,40', '*DLOAD', loads, '*END STEP', ''],
  ]
    .flat(2)
    .join('\n');
}

const ring = (id, position) => ({ id, position, side: 'inside', webHeight: 500, webThickness: 50 });
const input = {
  pressure: { vacuum: PRESSURE, enclosure: 0, compression: 0, waterHead: 0 },
  material: { youngsModulus: E, poissonsRatio: NU, yieldStress: 355 },
  shell: { form: 'single-cylinder', diameter: 2 * R - t, length: L, thickness: t },
  ends: { shape: 'hemispherical', thickness: t },
  rings: [ring('A', 0), ring('B', L)],
};

const folder = mkdtempSync(join(tmpdir(), 'hullmark-shell-'));
try {
  writeFileSync(join(folder, 'cylinder.inp'), deck());
  execFileSync('ccx', ['cylinder'], { cwd: folder });
  const factors = [
    ...readFileSync(join(folder, 'cylinder.dat'), 'utf8').matchAll(/^\s+\d+\s+(\S+E\S+)\s*$/gm),
  ];
  const theirs = PRESSURE * Math.min(...factors.map(([, factor]) => Number(factor)));

  const file = join(folder, 'tank.json');
  writeFileSync(file, JSON.stringify({ check: 'kr-type-c/external-pressure', input }));
  const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { stdout } = spawnSync(process.execPath, [bin.hullmark, 'check', file, '--json'], {
    encoding: 'utf8',
  });
  const { elasticPressure, waves } = JSON.parse(stdout).tables.bays.rows.find(({ id }) => id === 'A to B');

  const error = elasticPressure / theirs - 1;
  console.log(`R ${R} mm, t ${t} mm, L ${L} mm`);
  console.log(`CalculiX ${theirs.toPrecision(5)} N/mm²`);
  console.log(
    `Hullmark ${elasticPressure.toPrecision(5)} N/mm² in ${waves} waves: ${(100 * error).toFixed(1)} %`,
  );
  process.exitCode = Math.abs(error) <= TOLERANCE ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
