/** A string rather than a .css file, which the server's and the browser's bundlers would import differently. */
export const sheetCss = `
.sheet { color: #1c2430; background: #fff; line-height: 1.4; overflow-wrap: break-word; }
.sheet .level-1 { margin: 0; font-size: 1.9em; line-height: 1.2; color: #14304f; }
.sheet .level-2 { margin: 1.6em 0 0.5em; padding-bottom: 0.2em; border-bottom: 1.5px solid #14304f;
  font-size: 1.25em; color: #14304f; break-after: avoid; }
.sheet .level-3 { margin: 1.2em 0 0.35em; font-size: 1.05em; break-after: avoid; }
.sheet p { margin: 0.35em 0; }
.sheet .kind { margin: 0 0 0.2em; font-weight: 700; color: #566171; }
.sheet .aside, .sheet .unit, .sheet .clause, .sheet .path, .sheet .substituted { color: #566171; }
.sheet .unit { font-weight: 400; white-space: nowrap; }

.sheet .pass { color: #0b6b4b; }
.sheet .fail { color: #b3261e; }
.sheet .incomplete, .sheet .warning { color: #8a5200; }
.sheet .calculated, .sheet .reading { color: #14568f; }
.sheet .not-applicable, .sheet .information { color: #566171; }
.sheet .verdict { width: 1%; font-weight: 700; white-space: nowrap; text-transform: capitalize; }

.sheet .summary { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5em 2em; margin-top: 1em;
  padding: 0.8em 1.1em; border: 1.5px solid; border-radius: 3px;
  background: color-mix(in srgb, currentColor 5%, #fff); }
.sheet .outcome strong { display: block; font-size: 1.8em; line-height: 1.2; }
.sheet .summary ul { flex: 1 1 20em; min-width: 0; margin: 0; padding: 0; list-style: none; color: #1c2430; }
.sheet .summary li + li { margin-top: 0.25em; }
.sheet .caution { padding: 0.3em 0.8em; background: #fff7e6; }
.sheet .caution tr:last-child td { border: 0; }

.sheet table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
.sheet tr, .sheet figure, .sheet .given div { break-inside: avoid; }
.sheet th, .sheet td { padding: 0.3em 0.5em; border-bottom: 1px solid #dde2e8; text-align: left;
  vertical-align: baseline; }
.sheet th { background: #eef2f6; font-size: 0.92em; line-height: 1.25; vertical-align: bottom; }
.sheet .figure { text-align: right; }
.sheet td.figure, .sheet td.term, .sheet .symbol { white-space: nowrap; }
.sheet td.words { min-width: 7em; overflow-wrap: anywhere; }
.sheet .clause { width: 5.5em; }
.sheet .quantity { width: 22%; }
.sheet .symbol, .sheet .values .figure { width: 1%; }
.sheet td.result { font-weight: 700; text-align: right; }
.sheet .grid { margin-bottom: 0.7em; font-size: 0.95em; }
.sheet .grid td { padding-block: 0.2em; }
.sheet .grid .figure + :not(.figure) { padding-left: 1em; }
.sheet .source { font-size: 0.85em; font-weight: 400; font-style: italic; color: #566171; }
.sheet .criteria tbody { break-inside: avoid; }
.sheet .criteria tbody tr:not(:last-child) td { padding-bottom: 0; border: 0; }
.sheet .values td { vertical-align: middle; }
.sheet .changes td + td { width: 27%; text-align: right; }
.sheet summary { padding: 0.35em 0; color: #14568f; cursor: pointer; }
.sheet sub { line-height: 0; }
.sheet .bar { width: 5.5em; margin-right: 0.3em; vertical-align: -0.05em; }

.sheet .katex { font-size: 1.1em; }
.sheet .working { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.45em 0.6em; }
.sheet .working .katex-base { margin-block: 0.1em; }

.sheet .given { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(24em, 100%), 1fr));
  gap: 0 2em; margin: 0; }
.sheet .given div { display: flex; justify-content: space-between; align-items: baseline; gap: 1em;
  padding: 0.25em 0.5em; border-bottom: 1px solid #dde2e8; }
.sheet .given dd { max-width: 55%; flex: none; margin: 0; font-weight: 700; text-align: right; }
.sheet .path { font-size: 0.82em; }

.sheet figure { max-width: 60em; margin: 1em 0; }
.sheet figure svg[role='img'] { display: block; width: 100%; }
.sheet .stills { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.6em; margin-top: 0.4em;
  text-align: center; }
@media screen { .sheet [data-animation]:not(:empty) + .stills { display: none; } }
@media print { .sheet [data-animation] { display: none; } }
@media screen { .sheet section, .sheet .scrolls { overflow-x: auto; } }
`;
