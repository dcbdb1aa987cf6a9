import { sheetHtml } from './index';
import { sampleCriterion, sampleSheet } from './sheet.fixture';
import { typeset } from './typeset';

const textOf = (html) => html.replace(/<style>.*<\/style>|<[^>]*>/gs, ' ').replace(/\s+/g, ' ');
const criteriaOf = (html) => [...html.matchAll(/data-criterion="tension\/(\w+)"/g)].map(([, row]) => row);

test('failures come first, then what could not be judged', () => {
  expect(criteriaOf(sheetHtml(sampleSheet()))).toEqual(['R2', 'R3', 'R1']);
});

test('a failure by a hair reads as one wherever it is shown', () => {
  const text = textOf(sheetHtml(sampleSheet()));
  expect(text).toContain('Fail Highest utilisation 1.01');
  expect(text).toContain('100.001 ≤ 100 N/mm² 1.01 Fail');
  expect(text).toContain('R2 78.54 1.01 R3 50.00 – R1 314.16 0.50');
});

test('whatever is left out of a large sheet is counted', () => {
  const ids = Array.from({ length: 600 }, (_, index) => `R${index}`);
  const rods = { ...sampleSheet().tables.rods, rows: ids.map((id) => ({ id })), totalRows: 9000 };
  const criteria = ids.map((id, index) => ({
    ...(index < 290 ? sampleCriterion(id, 'pass', 1) : sampleCriterion(id, 'fail', index)),
    working: undefined,
  }));
  const html = sheetHtml(sampleSheet({ tables: { rods }, criteria }));
  expect(criteriaOf(html)[0]).toBe('R599');
  expect(textOf(html)).toContain('300 more are not shown: 10 fail, 0 are incomplete and 290 pass');
  expect(textOf(html)).toContain('500 of 9000 rows are shown');
  expect(textOf(sheetHtml(sampleSheet({ givenTables: { rods } })))).toContain('40 of 9000 rows are shown');
});

test('a table too wide for the page is split, and each part keeps the first column', () => {
  const columns = Array.from({ length: 13 }, (_, index) => ({
    name: `c${index}`,
    label: `C${index}`,
    unit: '',
  }));
  const rows = [Object.fromEntries(columns.map(({ name }, index) => [name, index]))];
  const text = textOf(sheetHtml(sampleSheet({ tables: { wide: { title: 'Wide', columns, rows } } })));
  expect(text).toContain('C6 0 1 2 3 4 5 6 C0 C7');
  expect(text).toContain('C12 0 7 8 9 10 11 12');
});

test('symbols in prose get subscripts, and names do not', () => {
  const notes = [{ kind: 'reading', text: 'σ_a-c/σ_cr in tank_top or x_max_2' }];
  expect(sheetHtml(sampleSheet({ notes }))).toContain(
    'σ<sub>a-c</sub>/σ<sub>cr</sub> in tank_top or x_max_2',
  );
});

test('markup in any text of a sheet stays text', () => {
  const fixed = ['verdict', 'kind', 'relation', 'style', 'name'];
  const sheet = JSON.parse(JSON.stringify(sampleSheet()), (key, value) =>
    typeof value === 'string' && !fixed.includes(key) ? `" onclick="x()"><script>x()</script>` : value,
  );
  const html = sheetHtml(sheet);
  expect(html).not.toMatch(/<script|" onclick/);
  expect(html).toContain('&#60;script&#62;');
});

test('TeX is typeset, but never as a link, an image or an error', () => {
  expect(typeset(String.raw`\frac{a}{b}`)).toContain('<mfrac>');
  expect(typeset(String.raw`\href{javascript:x()}{a} \includegraphics{a.png}`)).not.toMatch(/<a |<img|href=/);
  expect(typeset(String.raw`\frac{<b>`)).toBe(String.raw`<code>\frac{&#60;b&#62;</code>`);
  expect(typeset(String.raw`\def\a{\a\a}\a`)).toMatch(/^<code>/);
});

test('a symbol gets its subscript in reasons, defaults, questions, titles and plots', () => {
  const text = 'Above σ_el';
  const axis = { label: text, unit: '' };
  const series = [
    {
      label: text,
      style: 'line',
      points: [
        [0, 0],
        [1, 1],
      ],
    },
  ];
  const html = sheetHtml(
    sampleSheet({
      reasons: [text],
      criteria: [{ ...sampleCriterion('R1', 'fail', 120), label: text, reason: text }],
      unconfirmed: [{ id: 'euler-factor', label: text, value: 1, unit: '', source: text }],
      checklist: [{ clause: '1', question: text }],
      tables: { rods: { ...sampleSheet().tables.rods, title: text } },
      plots: [{ title: text, x: axis, y: axis, series }],
    }),
  );
  expect(textOf(html)).not.toContain('σ_el');
  expect(html).toContain('<li>Above σ<sub>el</sub></li>');
  expect(html).toMatch(/Above σ<tspan baseline-shift="sub"[^>]*>el<\/tspan>/);
});

test('an unconfirmed default shows the id by which it is confirmed', () => {
  const unconfirmed = [{ id: 'euler-factor', label: 'Factor', value: 1, unit: '', source: 'A standard' }];
  expect(textOf(sheetHtml(sampleSheet({ unconfirmed })))).toContain('Factor euler-factor');
});

test("a value's numbers follow an equals sign, and an inequality's do not", () => {
  const html = sheetHtml(sampleSheet());
  expect(html).toContain(String.raw`\mathord{=}\; \frac{235.125}{2.35125}`);
  expect(html).toContain(String.raw`\mathord{\to}\; 100.001 \le 100`);
});

test('warnings and the worst criteria follow the verdict; inputs and readings come later', () => {
  const notes = [{ kind: 'reading', text: 'Read as net' }, ...sampleSheet().notes];
  const passes = Array.from({ length: 8 }, (_, index) => sampleCriterion(`P${index}`, 'pass', index));
  const text = textOf(sheetHtml(sampleSheet({ notes, criteria: [...passes, ...sampleSheet().criteria] })));
  const places = [
    'Threads are',
    'R2 Tension',
    'P6 Tension',
    'Results',
    'P5 Tension',
    'Inputs',
    'Read as net',
  ].map((words) => text.indexOf(words));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
  expect(places).not.toContain(-1);
});

test("inside a page, the headings start below the page's own", () => {
  const levelsOf = (html) => [...new Set(html.match(/(?<=<\/?h)\d/g))].sort();
  expect(levelsOf(sheetHtml(sampleSheet()))).toEqual(['1', '2', '3']);
  expect(levelsOf(sheetHtml(sampleSheet(), { titleLevel: 3 }))).toEqual(['3', '4', '5']);
});

test('a column of the input that no row fills is left out', () => {
  const columns = ['Pipe', 'Bore', 'Lining'].map((label) => ({ name: label, label, unit: '' }));
  const pipes = { title: 'Pipes', columns, rows: [{ Pipe: 'P1' }, { Pipe: 'P2', Bore: 0 }] };
  const text = textOf(sheetHtml(sampleSheet({ givenTables: { pipes } })));
  expect([text.includes('Bore'), text.includes('Lining')]).toEqual([true, false]);
});

describe('a long input table', () => {
  const rows = Array.from({ length: 200 }, (_, index) => ({ id: `F${index}` }));
  const fits = { title: 'Fits', columns: [{ name: 'id', label: 'Fit', unit: '' }], rows, totalRows: 900 };
  const linkedAt = (path) => sampleSheet({ givenTables: { fits }, links: [{ path, from: 'AN-1' }] });
  const rowsOf = (html) => html.match(/data-row="F/g).length;

  test.each(['fits', 'fits[0]'])('linked at %s folds on the page, and is cut short in print', (path) => {
    const page = sheetHtml(linkedAt(path));
    expect([rowsOf(page), page.includes('<summary>900 rows, linked from AN-1')]).toEqual([200, true]);
    const print = sheetHtml(linkedAt(path), { printed: true });
    expect([rowsOf(print), print.includes('first 10 of 900 rows, linked from AN-1')]).toEqual([10, true]);
  });

  test('that is not linked is printed as it was given', () => {
    expect(rowsOf(sheetHtml(linkedAt('fitsElsewhere'), { printed: true }))).toBe(200);
  });
});
