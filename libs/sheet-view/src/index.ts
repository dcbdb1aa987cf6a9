export { formatNumber, formatUtilisation } from '@hullmark/checks';
