import { defineCheck, type SheetBuilder, termsOf, tex } from '@hullmark/checks';
import { type MeshZone, TankMeshInput } from './mesh-input';
import { meshRulesOf } from './mesh-rules';

const columns = {
  id: { label: 'Zone' },
  purpose: { label: 'Purpose' },
  element: { label: 'Element' },
  size: { label: 'Size', symbol: 's', unit: 'mm' },
  utilisation: { label: 'Utilisation', unit: '' },
};

function askAboutElement({ id, purpose, element }: MeshZone, sheet: SheetBuilder): void {
  const isFine = purpose === 'discontinuity' || purpose === 'hot-spot';
  if ((isFine && element === 'shell-4') || (purpose === 'hot-spot' && element === 'solid-8')) {
    sheet.checklist({
      id: `element-${id}`,
      clause: purpose === 'hot-spot' ? 'Ch 2 Sec 3, 2.4 and 2.5' : 'Ch 2 Sec 1, 2.2',
      question: `${id} has ${element} elements, of a lower order than is recommended. Are they good enough there?`,
    });
  }
}

export const tankMeshCheck = defineCheck({
  id: 'kr-type-c/tank-mesh',
  title: 'Type C tank: mesh',
  clause: 'Ch 2 Sec 1, 2; Sec 2, 3; Sec 3, 2',
  revision: 1,
  kind: 'judging',
  input: TankMeshInput,
  run({ zones }, sheet) {
    const table = sheet.table('zones', { title: 'Zones', columns });
    for (const zone of zones) {
      const row = table.row(zone.id, { purpose: zone.purpose, element: zone.element, size: zone.size });
      const rules = meshRulesOf(zone);
      askAboutElement(zone, sheet);
      if (rules.length === 0) {
        row.notApplicable('Its size rests on a sensitivity study.');
        sheet.checklist({
          id: `sensitivity-${zone.id}`,
          clause: 'Ch 2 Sec 1, 2.2',
          question: `Does the sensitivity study show that the mesh of ${zone.id} gives the local stresses and bending?`,
        });
      }
      for (const { measure, needs = measure, limit: limitOf, ...rule } of rules) {
        const found = termsOf(zone)[measure];
        const allowed = limitOf(zone);
        if (!found || !allowed) {
          row.incomplete(`${rule.clause} needs its ${found ? needs : measure}.`);
          continue;
        }
        const [limit, shown] = allowed;
        const working = rule.relation === '<=' ? tex`${found} \le ${shown}` : tex`${found} \ge ${shown}`;
        row.criterion({ ...rule, id: measure, unit: found.unit ?? '', demand: found.value, limit, working });
      }
    }
    sheet.note({
      kind: 'reading',
      clause: 'Ch 2 Sec 1, 2.2',
      text: 'At a discontinuity the size is the lesser of t and 50 mm. Each recommended size, extent and ratio is held as a limit.',
    });
  },
});
