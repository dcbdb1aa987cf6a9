import { isWhole, wordsOf, type Findings, type ListingReader, type Place } from './listing';
import type { FeModel } from './model';
import { nastranKind } from './nastran-deck';
import {
  barTable,
  beamTable,
  plateTable,
  rodTable,
  type StressTable,
  type TableContext,
} from './nastran-tables';

const SPACED_TITLE = /(?:[A-Z] ){4}/;
const ROW = /^\s*(?:[-+]?\.?\d|\*{5}|NaN|in elem|GRD\s)/;

const TABLES: [RegExp, (context: TableContext) => StressTable][] = [
  [/^C(QUAD[48R]|TRIA[36R])K?$/, plateTable],
  [/^CBAR$/, barTable],
  [/^CBEAM$/, beamTable],
  [/^C(ROD|ONROD|TUBE)$/, rodTable],
];

/** Counts the elements of a table that is not read. */
function countingTable(type: string, layered: boolean, findings: Findings): StressTable {
  const solid = /HEXA|PENTA|TETRA|PYRAM/.test(type);
  return {
    end: () => undefined,
    row(words) {
      // A solid's corner lines start with a node; springs and panels come several to a line.
      if (solid && (words.includes('X') || !isWhole(words[0]))) return;
      for (const element of (/ELAS|SHEAR/.test(type) ? words : words.slice(0, 1)).filter(isWhole)) {
        findings.unsupported(element, layered ? `layered ${type}` : type, nastranKind(type));
      }
    },
  };
}

/** Reads the real, static stresses of an .f06 from MSC Nastran, NX Nastran or MYSTRAN. */
export function nastranListing(place: Place, findings: Findings, model?: FeModel): ListingReader {
  let subcase = '1';
  let step = '';
  /** Why this page's results are not those of a load case. */
  let otherResults: string | undefined;
  let table: (StressTable & { key: string }) | undefined;
  let inTable = false;
  let awaitingType = false;
  let finished = false;
  const hasRecoveryPoints = (element: string) =>
    model?.properties.get(model.elements.get(element)?.property ?? '')?.hasRecoveryPoints ?? false;

  function open(written: string, title: string): void {
    if (otherResults === 'SORT2')
      throw place.refuse('these stresses are in SORT2 order. Ask for STRESS(SORT1).');
    if (otherResults ?? !title.startsWith('STRESSESIN')) {
      findings.gap(`${place.file} holds modal, complex or nonlinear stresses, which are not read.`);
      return;
    }
    const type = written.startsWith('C') ? written : `C${written}`;
    const loadCase = subcase + step;
    const key = `${title} ${type} ${loadCase}`;
    inTable = true;
    if (table?.key === key) return;
    table?.end();
    const layered = title.includes('LAYERED');
    const read = layered ? undefined : TABLES.find(([types]) => types.test(type))?.[1];
    const context = { loadCase, place, findings, hasRecoveryPoints };
    table = { key, ...(read ? read(context) : countingTable(type, layered, findings)) };
  }

  function readTitle(line: string): void {
    const title = line.replace(/^[01]|\s/g, '');
    const [, mystranType] = /^FORELEMENTTYPE(\w+)/.exec(title) ?? [];
    const [, type] = /^(?:COMPLEX|NONLINEAR)?STRESSESIN.*?\((\w+)\)/.exec(title) ?? [];
    inTable = false;
    if (mystranType && awaitingType) open(mystranType, 'STRESSESIN');
    else if (type) open(type, title);
    awaitingType = title.startsWith('ELEMENTSTRESSESIN');
  }

  function readText(line: string): void {
    const [, named] = /(?:^0.{60,}|^0\s+|OUTPUT FOR )\bSUBC(?:ASE|OM)\s+(\d+)\s*$/.exec(line) ?? [];
    const [, type, count] = /^\s*NUMBER OF (\w+)\s+ELEMENTS =\s*(\d+)/.exec(line) ?? [];
    const [, variable, value] = /^\s*(TIME|LOAD STEP) =\s*(\S+)\s*$/.exec(line) ?? [];
    if (named) subcase = String(Number(named));
    else if (type) findings.announced(Number(count), nastranKind(type));
    else if (variable) step = `, ${variable.toLowerCase()} ${Number(value)}`;
    else if (/^\s*(EIGENVALUE =|OUTPUT FOR EIGENVECTOR)/.test(line)) otherResults = 'modes';
    else if (/^\s*ELEMENT-ID =/.test(line)) otherResults = 'SORT2';
    else if (/^[\s0]*(\*\*\* (USER|SYSTEM) FATAL|\^\^\^.*FATAL|\*ERROR\b)/.test(line)) {
      findings.gap(
        `${place.toString()}: the solver reports "${line.replace(/^0/, '').trim().slice(0, 120)}".`,
      );
    }
    if (named && line.includes('OUTPUT FOR')) otherResults = undefined;
    if (/^[\s0]*(\*\*\* |\^\^\^|>>|MAX\*|OUTPUT FOR)/.test(line)) inTable = false;
  }

  return {
    line(line) {
      if (/\* \* \* END OF JOB|>> MYSTRAN END/.test(line)) {
        finished = true;
        inTable = false;
      } else if (/^[1\f].*PAGE\s+\d+\s*$/.test(line)) {
        [inTable, finished, step, otherResults] = [false, false, '', undefined];
      } else {
        // The first column is a printer's carriage control.
        const text = line.startsWith('0') ? line.slice(1) : line;
        if (inTable && ROW.test(text)) table?.row(wordsOf(text));
        else if (SPACED_TITLE.test(line) && !line.includes('SUBCASE')) readTitle(line);
        else readText(line);
      }
    },
    end() {
      table?.end();
      if (!finished) findings.gap(`${place.file} stops before the end of the job, so it may be cut short.`);
    },
  };
}
