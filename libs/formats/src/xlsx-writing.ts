import type { Style, Workbook } from '@cj-tech-master/excelts';

export const XLSX_MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export interface XlsxColumn {
  heading: string;
  /** In characters. */
  width: number;
  /** Tinted, and formatted as text so that what is typed there is never taken for a formula or a date. */
  toFillIn?: boolean;
  /** Leaves its empty cells unformatted, so that the spreadsheet reads a typed number in its user's own notation. */
  takesNumbers?: boolean;
}

export interface XlsxTable {
  /** The sheet's: at most 31 characters. */
  name: string;
  columns: XlsxColumn[];
  rows: (string | number | undefined)[][];
}

/** Excel calls a workbook with a longer text corrupt. */
const LONGEST_TEXT = 32_767;

const clipped = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1).replace(/\p{Cs}$/u, '')}…` : text;

const fill = (argb: string): Style['fill'] => ({ type: 'pattern', pattern: 'solid', fgColor: { argb } });

function addSheet(workbook: Workbook, { name, columns, rows }: XlsxTable): void {
  const sheet = workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = columns.map(({ heading, width }) => ({ header: heading, width }));
  sheet.getRow(1).eachCell((cell) => {
    cell.style = { font: { bold: true, color: { argb: 'FFFFFFFF' } }, fill: fill('FF14304F') };
  });
  for (const values of rows) {
    const row = sheet.addRow(
      Array.from(values, (value) => (typeof value === 'string' ? clipped(value) : value)),
    );
    columns.forEach(({ toFillIn, takesNumbers }, index) => {
      row.getCell(index + 1).style = {
        alignment: { vertical: 'top', wrapText: true },
        // Without the text format, Excel makes a formula of "=…" as soon as the cell is edited.
        ...((values[index] === undefined ? !takesNumbers : typeof values[index] === 'string') && {
          numFmt: '@',
        }),
        ...(toFillIn && { fill: fill('FFFFF7E6') }),
      };
    });
  }
  sheet.autoFilter = { from: { row: 1, col: 1 }, to: { row: rows.length + 1, col: columns.length } };
}

/** A sheet for each table, with a frozen, filterable heading row. A string is always a text cell, whatever it starts with. */
export async function writeXlsx(...tables: XlsxTable[]): Promise<Uint8Array> {
  const workbook = new (await import('@cj-tech-master/excelts')).Workbook();
  for (const table of tables) addSheet(workbook, table);
  return workbook.xlsx.writeBuffer();
}
