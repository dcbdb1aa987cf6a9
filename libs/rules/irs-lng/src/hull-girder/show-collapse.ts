import type { SheetBuilder } from '@hullmark/checks';
import { senses, type Collapse, type Sense } from './collapse';
import { loadShortening, stateOf, type State } from './load-shortening';
import { drawn } from './record-section';
import type { Section } from './section';

const share = (label: string) => ({ label, unit: '%' });
const stateColumns = {
  elastic: share('Short of their peak'),
  yielded: share('Yielded'),
  beamColumn: share('Beam-column'),
  tripping: share('Tripping'),
  webBuckling: share('Web buckling'),
  plateBuckling: share('Plate buckling'),
};
const columnOf: Record<State, keyof typeof stateColumns> = {
  elastic: 'elastic',
  yield: 'yielded',
  'beam-column': 'beamColumn',
  tripping: 'tripping',
  'web buckling': 'webBuckling',
  'plate buckling': 'plateBuckling',
};

function atCollapse(collapse: Collapse, sense: Sense) {
  const { curvature, axis } = collapse[sense].peak;
  return collapse.elements.map((element) => {
    const strain = curvature * (element.height - axis);
    const load = loadShortening(element.member)(strain) / element.member.ReH;
    return { ...element, load, state: stateOf(element.member, strain) };
  });
}

function plotPaths(sheet: SheetBuilder, name: string, collapse: Collapse): void {
  const point = ({ curvature, moment }: { curvature: number; moment: number }): [number, number] => [
    Number(Math.abs(curvature * 1000).toPrecision(5)),
    Number(Math.abs(moment / 1000).toPrecision(6)),
  ];
  const level = (label: string, moment: number) => ({
    label,
    style: 'dashed' as const,
    points: [0, collapse.hogging.path.at(-1)?.curvature ?? 0].map((curvature) =>
      point({ curvature, moment }),
    ),
  });
  sheet.plot({
    title: `${name}: moment against curvature`,
    x: { label: 'Curvature', unit: '1/km' },
    y: { label: 'Bending moment', unit: 'MN·m' },
    series: [
      ...senses.flatMap((sense) => {
        const { path, peak } = collapse[sense];
        const named = { label: sense === 'hogging' ? 'Hogging' : 'Sagging', group: sense };
        return [
          { ...named, style: 'line' as const, points: [{ curvature: 0, moment: 0 }, ...path].map(point) },
          { ...named, style: 'rings' as const, points: [point(peak)] },
        ];
      }),
      level('Fully plastic', collapse.plasticMoment),
      level('First yield', collapse.yieldMoment),
    ],
  });
}

/** The state of every element at each peak, as a table and drawings, and the curves that led there. */
export function showCollapses(sheet: SheetBuilder, collapses: ReadonlyMap<Section, Collapse>): void {
  const table = sheet.table('states', {
    title: 'Elements at collapse, by share of the area',
    columns: { id: { label: 'Section and sense' }, ...stateColumns },
  });
  for (const [{ name }, collapse] of collapses) {
    plotPaths(sheet, name, collapse);
    for (const sense of senses) {
      const elements = atCollapse(collapse, sense);
      const whole = elements.reduce((sum, { area }) => sum + area, 0);
      const shares = { elastic: 0, yielded: 0, beamColumn: 0, tripping: 0, webBuckling: 0, plateBuckling: 0 };
      for (const { state, area } of elements) shares[columnOf[state]] += (100 * area) / whole;
      table.row(`${name}, ${sense}`, shares);
      sheet.drawing({
        title: `${name}: collapse in ${sense}`,
        unit: 'm',
        beside: sense === 'sagging',
        scale: {
          label: 'Stress over yield (tension positive; broad where buckled)',
          unit: '',
          min: -1,
          max: 1,
        },
        lines: elements.flatMap(({ lines, load, state }) =>
          lines.map((line) => ({
            ...drawn(line),
            value: Math.round(load * 100) / 100 + 0,
            width: state === 'elastic' || state === 'yield' ? 1 : 3.5,
          })),
        ),
      });
    }
  }
}
