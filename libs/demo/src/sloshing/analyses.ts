/** The made-up inputs of the sloshing chain. Each names the analyses that it takes its figures from. */

export const RAO_FILE = 'raos.csv';
export const SAMPLE_RATE = 500;

const seakeeping = { raos: { file: RAO_FILE }, headSeas: 180, axes: 'z-up', tankOffset: { x: 38, z: 5 } };

export const motions = {
  check: 'bv-sloshing/motions',
  input: {
    ...seakeeping,
    speed: 9.75,
    seaStates: [
      { id: 'Beam', spectrum: 'pierson-moskowitz', hs: 5.5, tz: 8, heading: 90 },
      { id: 'Bow', spectrum: 'pierson-moskowitz', hs: 5.5, tz: 8, heading: 150 },
    ],
  },
};

export const seaStates = {
  check: 'bv-sloshing/sea-states',
  input: {
    ...seakeeping,
    standardScatter: 'iacs-rec34-rev1',
    fullSpeed: 19.5,
    tank: {
      id: 'No. 2',
      length: 47.7,
      breadth: 38.2,
      height: 27.8,
      lowerChamferHeight: 5.4,
      lowerChamferWidth: 5.4,
      upperChamferHeight: 8.3,
      upperChamferWidth: 8.3,
    },
    fillings: [
      { filling: 0.1, probability: 0.5 },
      { filling: 0.7, probability: 0.5 },
    ],
    heightStep: 6,
    periodStep: 2,
  },
};

export const impacts = (file: string) => ({
  check: 'bv-sloshing/impacts',
  input: {
    record: { file },
    sampleRate: SAMPLE_RATE,
    panel: { rows: 2, columns: 2, pitch: 12.5 },
    pressureUnit: 'kPa',
    threshold: 2.5,
    window: 0.05,
    sensorRange: 500,
    scale: 40,
  },
});

export const shortTerm = (from: string) => ({
  check: 'bv-sloshing/short-term',
  input: {
    peaks: { from, table: 'peaks' },
    areas: { from, table: 'areas' },
    threshold: { from, value: 'threshold' },
    duration: { from, value: 'duration' },
    replicates: 100,
    testReplicates: 199,
  },
});

/** `tests` gives the short-term analysis of each tested condition. */
export function longTerm(conditionsFrom: string, tests: Record<string, string>) {
  const gathered = (table: string) =>
    Object.entries(tests).map(([id, from]) => ({ from, table, with: { id } }));
  return {
    check: 'bv-sloshing/long-term',
    input: {
      conditions: gathered('fits'),
      bootstrap: gathered('bootstrap'),
      probabilities: { from: conditionsFrom, table: 'conditions' },
      screenedOut: 0.928,
      returnPeriod: 40,
    },
  };
}

const pareto = { distribution: 'generalized-pareto', threshold: 2.5, shape: 0.03 };

/** The fits from the report on a proven ship, whose records are not to hand. */
export const referenceLongTerm = {
  check: 'bv-sloshing/long-term',
  input: {
    conditions: [
      { id: 'Beam', probability: 0.035, size: 0.25, eventRate: 150, scale: 5.5, ...pareto },
      { id: 'Beam', probability: 0.035, size: 1, eventRate: 130, scale: 4.6, ...pareto },
      { id: 'Bow', probability: 0.035, size: 0.25, eventRate: 140, scale: 5, ...pareto },
      { id: 'Bow', probability: 0.035, size: 1, eventRate: 120, scale: 4.1, ...pareto },
    ],
    screenedOut: 0.93,
    pressureUnit: 'kPa',
    returnPeriod: 40,
  },
};

const capacities = (onQuarter: number, onOne: number) => [
  { area: 0.25, capacity: onQuarter },
  { area: 1, capacity: onOne },
];

export const comparative = (reference: string, target: string) => ({
  check: 'bv-sloshing/comparative',
  input: {
    referenceLoads: { from: reference, table: 'sizes' },
    targetLoads: { from: target, table: 'sizes' },
    referenceCapacities: capacities(1900, 1450),
    targetCapacities: capacities(2300, 1750),
    capacityUnit: 'kPa',
    safetyFactor: 1.1,
  },
});

export const scantlings = (from: string) => ({
  check: 'irs-lng/comparative-scantlings',
  input: {
    loads: { from, table: 'fullScale' },
    referenceLoads: { from, table: 'fullScale', columns: { designPressure: 'referencePressure' } },
    plates: [
      {
        id: 'Lower chamfer',
        loadedArea: 0.7,
        spacing: 820,
        referenceSpacing: 800,
        yieldStress: 315,
        referenceYieldStress: 315,
        thickness: 17.5,
        referenceThickness: 16,
      },
    ],
  },
});
