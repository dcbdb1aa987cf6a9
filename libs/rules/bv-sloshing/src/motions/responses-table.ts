import { term, tex, type RowBuilder, type SheetBuilder } from '@hullmark/checks';
import {
  amplitudeTenth,
  amplitudeThousandth,
  MOTIONS,
  motionUnit,
  zeroCrossingPeriod,
  type Motion,
  type MotionResponse,
  type WaveSystem,
} from '@hullmark/rules-common';

export interface Outcome {
  seaState: string;
  motion: Motion;
  systems: (WaveSystem & { id: string })[];
  speed: number;
  /** None outside the headings of the RAOs. */
  response: MotionResponse | undefined;
}

/** m² or deg². Less is a solver's noise, whose period means nothing. */
const NIL = 1e-12;

/** Rows differ in unit, so they name it: m or deg, squared in m0, and per s² or s⁴ as the figure needs. */
const FIGURES = {
  unit: { label: 'Unit' },
  m0: { label: 'Variance', symbol: 'm_0', unit: '', clause: '4.4' },
  m2: { label: 'Second moment', symbol: 'm_2', unit: '', clause: '4.4' },
  m4: { label: 'Fourth moment', symbol: 'm_4', unit: '', clause: '4.4' },
  amplitudeTenth: { label: 'Amplitude, 1/10', symbol: 'R_{1/10}', unit: '', clause: '4.4' },
  amplitudeThousandth: { label: 'Amplitude, 1/1000', symbol: 'R_{1/1000}', unit: '', clause: '4.4' },
  period: { label: 'Period', symbol: 'RT_z', unit: 's', clause: '4.4' },
  accelerationTenth: { label: 'Acceleration, 1/10', symbol: 'a_{1/10}', unit: '' },
  accelerationThousandth: { label: 'Acceleration, 1/1000', symbol: 'a_{1/1000}', unit: '' },
};
const NAMES = { motion: { label: 'Motion' }, seaState: { label: 'Sea state' } };

const figuresOf = (motion: Motion, response: MotionResponse) => ({
  unit: motionUnit(motion),
  m0: response.m0,
  m2: response.m2,
  m4: response.m4,
  amplitudeTenth: amplitudeTenth(response.m0),
  amplitudeThousandth: amplitudeThousandth(response.m0),
  period: response.m0 > NIL ? zeroCrossingPeriod(response) : undefined,
  accelerationTenth: amplitudeTenth(response.m4),
  accelerationThousandth: amplitudeThousandth(response.m4),
});

function showWorking(row: Pick<RowBuilder, 'step'>, figures: ReturnType<typeof figuresOf>): void {
  const { unit } = figures;
  const [m0, m2, m4] = [term('m_0', figures.m0), term('m_2', figures.m2), term('m_4', figures.m4)];
  for (const [name, stepUnit, working] of [
    ['amplitudeTenth', unit, tex`2.54 * \sqrt{${m0}}`],
    ['amplitudeThousandth', unit, tex`3.72 * \sqrt{${m0}}`],
    ['period', 's', tex`2 \pi * \sqrt{\frac{${m0}}{${m2}}}`],
    ['accelerationTenth', `${unit}/s²`, tex`2.54 * \sqrt{${m4}}`],
  ] as const) {
    const value = figures[name];
    if (value !== undefined) row.step({ ...FIGURES[name], unit: stepUnit, value, working });
  }
}

/** Writes the tables, and gives for each motion the sea state in which it is greatest. */
export function recordResponses(outcomes: readonly Outcome[], sheet: SheetBuilder): Outcome[] {
  const isSeveral = new Set(outcomes.map(({ seaState }) => seaState)).size > 1;
  const sizeOf = ({ response }: Outcome) => response?.m0 ?? -1;
  const governing = MOTIONS.flatMap((each) =>
    outcomes
      .filter(({ motion }) => motion === each)
      .sort((a, b) => sizeOf(b) - sizeOf(a) || (a.seaState < b.seaState ? -1 : 1))
      .slice(0, 1),
  );
  const title = isSeveral ? 'Greatest responses' : 'Responses';
  const greatest = sheet.table('responses', { title, columns: { ...NAMES, ...FIGURES } });
  for (const { motion, seaState, response } of governing) {
    const figures = response && figuresOf(motion, response);
    const row = greatest.row(motion, { seaState, ...figures });
    if (figures) showWorking(row, figures);
  }
  if (isSeveral) {
    const all = sheet.table('seaStateResponses', {
      title: 'Responses in each sea state',
      columns: { id: { label: 'Case' }, ...NAMES, ...FIGURES },
    });
    for (const { motion, seaState, response } of outcomes)
      all.row(`${seaState} ${motion}`, { motion, seaState, ...(response && figuresOf(motion, response)) });
  }
  return governing;
}
