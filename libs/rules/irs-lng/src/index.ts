import { definePack } from '@hullmark/checks';
import { checks } from './checks';
import { constructionMonitoringCoverage } from './coverage/construction-monitoring';
import { containmentCoverage } from './coverage/containment';
import { directStrengthCoverage } from './coverage/direct-strength';
import { fatigueCoverage } from './coverage/fatigue';
import { hullScantlingsCoverage } from './coverage/hull-scantlings';
import { sloshingCoverage } from './coverage/sloshing';
import { requirements } from './requirements';

export { planOfSheet } from './monitoring-plan/plan-of-sheet';

export const irsLng = definePack({
  id: 'irs-lng',
  title: 'IRS Guidelines on Hull Design and Construction of LNG Carriers with Membrane Tanks',
  edition: '2020',
  // It names no first contract date, so the year of issue serves.
  appliesFrom: '2020-01-01',
  checks,
  requirements,
  coverage: [
    ...hullScantlingsCoverage,
    ...directStrengthCoverage,
    ...fatigueCoverage,
    ...constructionMonitoringCoverage,
    ...sloshingCoverage,
    ...containmentCoverage,
  ],
});
