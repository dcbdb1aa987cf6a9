import { distance } from 'fastest-levenshtein';
import { isRequired, type Field } from './field';
import { conversionOf } from './units';
import { squashed } from './values';

/** What FE programs and their users call the commonest columns. */
const USUAL_ALIASES: Record<string, string | undefined> = {
  element: 'elem el eid id elementId elemId elementNo elemNo elementNumber elementLabel',
  loadCase: 'lc case subcase subcaseId loadCaseId loadCaseNo loadCaseName loadStep',
  sx: 's11 sxx s.s11 σx σxx σ11 sigmaX sigmaXx sigX normalX stressX xNormalStress',
  sy: 's22 syy s.s22 σy σyy σ22 sigmaY sigmaYy sigY normalY stressY yNormalStress',
  txy: 's12 sxy s.s12 τxy τ12 τ σxy σ12 tau tauXy sigmaXy shearXy stressXy xyShearStress',
};

const aliasesOf = ({ name, aliases = [] }: Field): readonly string[] => [
  ...aliases,
  ...(USUAL_ALIASES[name]?.split(' ') ?? []),
];

/** The field that a heading or a key stands for, and the unit that it states. */
export interface NameMatch<Matched extends Field> {
  field: Matched;
  unit?: string;
  /** By the field's own name, rather than its label or an alias. */
  byName: boolean;
}

function named<Matched extends Field>(
  fields: readonly Matched[],
  text: string,
): NameMatch<Matched> | undefined {
  const key = squashed(text);
  const ways: ((field: Field) => boolean)[] = [
    ({ name }) => name === text.trim(),
    ({ name }) => squashed(name) === key,
    (field) => aliasesOf(field).some((alias) => squashed(alias) === key),
    ({ label }) => squashed(label) === key,
  ];
  for (const [rank, fits] of ways.entries()) {
    const [field, other] = fields.filter(fits);
    if (field) return other ? undefined : { field, byName: rank < 2 };
  }
  return undefined;
}

const BRACKETED = /^(.+?)\s*(?:\[([^[\]]*)\]|\(([^()]*)\)|\{([^{}]*)\})$/;

/** Matches "spacing", "Spacing [m]", "SPACING (m)", "spacing_m" or "Spacing in m". */
export function matchName<Matched extends Field>(
  fields: readonly Matched[],
  written: string,
): NameMatch<Matched> | undefined {
  if (written.length > 200) return undefined;
  const text = written.replace(/\s+/g, ' ').replace('（', '(').replace('）', ')').trim();
  const whole = named(fields, text);
  if (whole) return whole;
  const [, before, ...inside] = BRACKETED.exec(text) ?? [];
  const bracketed = before === undefined ? undefined : named(fields, before);
  if (bracketed) return { ...bracketed, unit: inside.join('').trim() || undefined };
  for (const { index, 0: gap } of text.matchAll(/ in |[ _,/]+/g)) {
    const match = named(fields, text.slice(0, index));
    const unit = text.slice(index + gap.length);
    if (match && 'unit' in match.field && conversionOf(unit, match.field.unit)) return { ...match, unit };
  }
  return undefined;
}

const TOTAL =
  /^((sub|grand)[ -]?)?(totals?|sums?|summe|somme|gesamt|Σ|∑|합계|총계|소계|合[计計]|总计|小[计計]) ?:?$/i;

/** Whether this is what a spreadsheet's row or column of sums is called. */
export const isTotal = (name: unknown): boolean => typeof name === 'string' && TOTAL.test(name.trim());

/** The field among `absent` that may be left out, and that `heading` was probably meant for. */
export function lookalikeOf(heading: string, absent: readonly Field[]): Field | undefined {
  const typed = squashed(heading.slice(0, 200).replace(/[[(].*/s, ''));
  const sorted = (text: string) => Array.from(text).sort().join('');
  const resembles = (known: string) => {
    const shorter = Math.min(typed.length, known.length);
    if (sorted(typed) === sorted(known)) return true;
    if (shorter >= 4 && (typed.includes(known) || known.startsWith(typed))) return true;
    if (shorter >= 2 && typed.startsWith(known)) return true;
    return Math.max(typed.length, known.length) >= 3 && distance(typed, known) <= Math.ceil(shorter / 4);
  };
  return absent.find(
    (field) =>
      !isRequired(field) && [field.name, field.label, ...(field.aliases ?? [])].map(squashed).some(resembles),
  );
}
