import { definePack } from '@hullmark/checks';
import { requirements } from './requirements';

export const krTypeC = definePack({
  id: 'kr-type-c',
  title: 'KR Guideline for DSA of Liquefied Gas Carriers with Independent Cylindrical Type C Tanks',
  edition: 'GL-0049-E, 2025',
  appliesFrom: '2025-07-01',
  checks: [],
  requirements,
});
