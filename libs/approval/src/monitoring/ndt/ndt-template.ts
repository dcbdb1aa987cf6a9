import { fieldsOf, isRequired } from '@hullmark/checks';
import { writeXlsx } from '@hullmark/formats';
import { allowanceInWords, indicationRules } from '@hullmark/survey';
import type { RecordedPlan } from '../plan/recorded-plan';
import { NdtRow } from './ndt-row';

/** The worksheet that is read when a workbook has several. */
export const NDT_SHEET = 'NDT';

const BLANK_ROWS = 200;
const DATES = ['weldedAt', 'testedAt', 'certificateExpiresOn'];

const headed = (widths: Record<string, number>) =>
  Object.entries(widths).map(([heading, width]) => ({ heading, width }));

export function ndtTemplate(plan: RecordedPlan | undefined): Promise<Uint8Array> {
  const fields = fieldsOf(NdtRow);
  const columns = fields.map((field) => ({
    heading: 'unit' in field ? `${field.name} [${field.unit}]` : field.name,
    width: Math.max(field.name.length + 9, 18),
    toFillIn: true,
    takesNumbers: 'unit' in field || DATES.includes(field.name),
  }));
  return writeXlsx(
    { name: NDT_SHEET, columns, rows: Array.from({ length: BLANK_ROWS }, () => []) },
    {
      name: 'Columns',
      columns: headed({ Column: 24, Meaning: 30, Needed: 10, Remarks: 80 }),
      rows: fields.map((field) => [
        field.name,
        field.label,
        isRequired(field) ? 'yes' : 'no',
        field.description,
      ]),
    },
    {
      name: 'Places',
      columns: headed({ Location: 12, Place: 30, 'Weld length [mm]': 20, 'Planned NDT': 60 }),
      rows: [...(plan?.locations.values() ?? [])].flatMap(({ id, places, weldLength, ndt }) => {
        const planned = ndt
          .map(({ method, extent, level }) => `${method} ${extent}%, level ${level}`)
          .join('; ');
        return places.map(({ name }) => [id, name, weldLength, planned]);
      }),
    },
    {
      name: 'Limits',
      columns: headed({ Indication: 26, Unit: 8, 'Level B': 44, 'Level C': 44, 'Unconfirmed default': 22 }),
      rows: [...indicationRules].map(([kind, { unit = 'mm', B, C, unconfirmed }]) => [
        kind,
        unit,
        allowanceInWords(B),
        allowanceInWords(C),
        unconfirmed ? 'yes' : 'no',
      ]),
    },
  );
}
