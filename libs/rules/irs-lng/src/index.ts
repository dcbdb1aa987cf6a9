import { definePack } from '@hullmark/checks';
import { directStrengthCoverage } from './coverage/direct-strength';
import { hullScantlingsCoverage } from './coverage/hull-scantlings';
import { hullChecks } from './hull-checks';
import { plateYield } from './plate-yield/plate-yield';
import { requirements } from './requirements';

export const irsLng = definePack({
  id: 'irs-lng',
  title: 'IRS Guidelines on Hull Design and Construction of LNG Carriers with Membrane Tanks',
  edition: '2020',
  // It names no first contract date, so the year of issue serves.
  appliesFrom: '2020-01-01',
  checks: [...hullChecks, plateYield],
  requirements,
  coverage: [...hullScantlingsCoverage, ...directStrengthCoverage],
});
