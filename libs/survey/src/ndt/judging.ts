import type { AcceptanceLevel, CriticalLocation, NdtMethod, PlannedNdt } from '../plan';
import {
  type Indication,
  type JudgedIndication,
  judgeFoundBy,
  type NdtVerdict,
  type Weld,
  withoutNoise,
  worstVerdict,
} from './indications';
import { dayOf, earliestOf, HOUR_MS, leastHoursBetween, type Moment } from './moment';

export const operatorResults = ['accepted', 'rejected'] as const;

/** In mm along the weld. */
export interface Stretch {
  start: number;
  length: number;
}

export interface NdtTest extends Stretch {
  method: NdtMethod;
  weldedAt: Moment;
  testedAt: Moment;
  /** Of ISO 9712. */
  operatorLevel: number;
  /** The last day on which it holds. */
  certificateExpiresOn: string;
  result: (typeof operatorResults)[number];
  indications: Indication[];
}

export const shortcomingCodes = [
  'method-not-planned',
  'operator-level',
  'certificate-expired',
  'too-soon',
  'reworked',
  'beyond-weld',
  'place-not-in-plan',
] as const;

/** Why a test does not count towards coverage. */
export interface Shortcoming {
  code: (typeof shortcomingCodes)[number];
  reason: string;
}

export interface NdtJudgement {
  verdict: NdtVerdict;
  level: AcceptanceLevel;
  indications: JudgedIndication[];
  /** What makes the verdict other than accepted. */
  reasons: string[];
  hoursAfterWelding: number;
  shortcomings: Shortcoming[];
  counts: boolean;
}

export type TestedWeld = Weld & Pick<CriticalLocation, 'weldLength' | 'automaticWeld' | 'ndt'>;

export const endOf = ({ start, length }: Stretch): number => withoutNoise(start + length);

/** A method that the plan does not ask for is held to the strictest terms of those that it does. */
export function termsOf(
  { ndt }: Pick<TestedWeld, 'ndt'>,
  method: NdtMethod,
): Pick<PlannedNdt, 'level' | 'delay' | 'operatorLevel'> {
  const own = ndt.filter((planned) => planned.method === method);
  const terms = own.length > 0 ? own : ndt;
  if (terms.length === 0) return { level: 'B', delay: 0, operatorLevel: 2 };
  return {
    level: terms.every(({ level }) => level === 'C') ? 'C' : 'B',
    delay: Math.max(...terms.map(({ delay }) => delay)),
    operatorLevel: Math.max(...terms.map(({ operatorLevel }) => operatorLevel)),
  };
}

/** `reworkedAt`, in ms since the epoch, is when the whole joint was last welded again or realigned. */
export function judgeNdt(weld: TestedWeld, test: NdtTest, reworkedAt = -Infinity): NdtJudgement {
  const { level, delay, operatorLevel } = termsOf(weld, test.method);
  const hoursAfterWelding = leastHoursBetween(test.weldedAt, test.testedAt);
  const shortcomings: Shortcoming[] = [];
  const lacks = (code: Shortcoming['code'], reason: string) => shortcomings.push({ code, reason });
  if (!weld.ndt.some(({ method }) => method === test.method))
    lacks('method-not-planned', `The plan does not ask for ${test.method} here.`);
  if (!(test.operatorLevel >= operatorLevel))
    lacks(
      'operator-level',
      `The operator is of level ${test.operatorLevel}; the plan asks for ${operatorLevel}.`,
    );
  if (test.certificateExpiresOn < dayOf(test.testedAt))
    lacks('certificate-expired', `The operator's certificate expired on ${test.certificateExpiresOn}.`);
  if (!(hoursAfterWelding >= delay)) {
    const hours = Math.floor(hoursAfterWelding * 10) / 10;
    lacks(
      'too-soon',
      `The dates show no more than ${hours} h from welding to testing; the plan asks for ${delay} h.`,
    );
  }
  if (earliestOf(test.testedAt) < reworkedAt + delay * HOUR_MS)
    lacks(
      'reworked',
      `The joint was reworked on ${new Date(reworkedAt).toISOString().slice(0, 10)}, and the dates do not show this test to be at least ${delay} h later.`,
    );
  if (endOf(test) > weld.weldLength)
    lacks('beyond-weld', `It ends at ${endOf(test)} mm, but the plan's weld is ${weld.weldLength} mm long.`);

  const indications = test.indications.map((indication) =>
    judgeFoundBy(test.method, weld, level, indication),
  );
  const verdict = worstVerdict([test.result, ...indications.map((each) => each.verdict)]);
  const reasons = [
    ...(test.result === 'rejected' ? ['The operator rejected it.'] : []),
    ...indications.filter((each) => each.verdict !== 'accepted').map(({ reason }) => reason),
  ];
  const counts = shortcomings.length === 0 && verdict !== 'not-judged';
  return { verdict, level, indications, reasons, hoursAfterWelding, shortcomings, counts };
}

/** Whether it can show a repair to be sound. A weld that an unplanned method rejected is tested again by that method. */
export const isSoundRetest = ({ verdict, shortcomings }: NdtJudgement): boolean =>
  verdict === 'accepted' && shortcomings.every(({ code }) => code === 'method-not-planned');
