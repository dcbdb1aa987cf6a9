export { formatNumber, formatUtilisation } from '@hullmark/checks';
export { commentOn } from './comment-wording';
export { compareSheets, type SheetComparison } from './comparison';
export { comparisonHtml } from './comparison-html';
export { escapeHtml } from './markup';
export { plotSvg } from './plot';
export { sheetHtml } from './sheet-html';
export { typeset } from './typeset';
export { verdictNames } from './words';
