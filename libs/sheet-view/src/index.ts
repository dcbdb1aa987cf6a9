export { formatNumber, formatUtilisation } from '@hullmark/checks';
export { escapeHtml } from './markup';
export { plotSvg } from './plot';
export { sheetHtml } from './sheet-html';
export { typeset } from './typeset';
export { verdictNames } from './words';
