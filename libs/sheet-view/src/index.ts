export { frameTime, tankPainter } from './animation/picture';
export { commentOn } from './comment-wording';
export { compareSheets } from './comparison';
export { comparisonHtml } from './comparison-html';
export { escapeHtml } from './markup';
export { plotSvg } from './plot';
export { sheetHtml } from './sheet-html';
export { verdictNames } from './words';
