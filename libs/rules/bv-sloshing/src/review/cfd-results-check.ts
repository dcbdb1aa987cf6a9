import { Choice, defineCheck, Quantities, Quantity, Table, Text, type SheetBuilder } from '@hullmark/checks';
import { FILLING_LEVEL, inPercent } from '@hullmark/rules-common';

/** 5.4.2. */
const DEFAULT_ZONES = ['transverse-bulkhead', 'side-wall', 'ceiling-corner'] as const;

class ZoneResult {
  @Text({ label: 'Case' })
  case!: string;

  @Quantity({ label: 'Filling', ...FILLING_LEVEL })
  filling!: number;

  @Choice({ label: 'Hot spot zone', options: [...DEFAULT_ZONES, 'other'] })
  zone!: (typeof DEFAULT_ZONES)[number] | 'other';

  @Quantity({ label: 'Greatest normal velocity', unit: 'm/s', min: 0, plausible: [0, 30] })
  normalVelocity!: number;

  @Quantity({ label: 'Greatest quasi-static pressure', unit: 'kN/m²', min: 0, plausible: [0, 2000] })
  pressure!: number;

  @Quantity({ label: 'Time of the impact', unit: 's', min: 0 })
  time!: number;
}

class CfdResultsInput {
  @Table(ZoneResult, { label: 'Results by case and zone', judged: false })
  results!: ZoneResult[];

  @Quantities({ label: 'Fillings of the model tests', ...FILLING_LEVEL, clause: '5.5.1' })
  testedFillings!: number[];
}

const quantities = [
  { name: 'normalVelocity', label: 'Normal velocity', unit: 'm/s', clause: '5.5.1' },
  { name: 'pressure', label: 'Quasi-static pressure', unit: 'kN/m²', clause: '5.5.2' },
] as const;

function findMissingZones(results: ZoneResult[], sheet: SheetBuilder): void {
  for (const name of new Set(results.map((result) => result.case))) {
    const missing = DEFAULT_ZONES.filter(
      (zone) => !results.some((result) => result.case === name && result.zone === zone),
    );
    if (missing.length > 0) sheet.incomplete(`${name} has no result for ${missing.join(', ')} (5.4.2).`);
  }
}

export const cfdResultsCheck = defineCheck({
  id: 'bv-sloshing/cfd-results',
  title: "The designer's CFD: envelopes by filling",
  clause: '5.5',
  revision: 1,
  kind: 'loads',
  input: CfdResultsInput,
  run({ results, testedFillings }, sheet) {
    findMissingZones(results, sheet);
    const envelope = [...new Set(results.map(({ filling }) => filling))]
      .sort((a, b) => a - b)
      .map((filling) => {
        const greatest = (name: 'normalVelocity' | 'pressure') =>
          results.reduce(
            (most, result) => (result.filling === filling ? Math.max(most, result[name]) : most),
            0,
          );
        return { filling, normalVelocity: greatest('normalVelocity'), pressure: greatest('pressure') };
      });
    const table = sheet.table('envelope', {
      title: 'Greatest results by filling',
      columns: {
        filling: { label: 'Filling', unit: '' },
        normalVelocity: { label: 'Normal velocity', unit: 'm/s', clause: '5.5.1' },
        pressure: { label: 'Quasi-static pressure', symbol: 'P_w', unit: 'kN/m²', clause: '5.5.2' },
      },
    });
    for (const { filling, ...greatest } of envelope) table.row(filling, greatest);
    for (const { name, label, unit, clause } of quantities) {
      const value = Math.max(...envelope.map((row) => row[name]));
      sheet.value(name, { label: `${label}, greatest`, unit, clause, value });
      for (const { filling } of envelope.filter(
        (row) => row[name] === value && !testedFillings.includes(row.filling),
      )) {
        sheet.note({
          kind: 'warning',
          clause: '5.5.1',
          text: `${label} is greatest at a filling of ${inPercent(filling)} %, which the model tests leave out.`,
        });
      }
      sheet.plot({
        title: `${label} by filling`,
        x: { label: 'Filling', unit: '' },
        y: { label, unit },
        series: [
          {
            label: 'Greatest in any zone',
            style: 'line',
            points: envelope.map((row) => [row.filling, row[name]]),
          },
        ],
      });
    }
  },
});
