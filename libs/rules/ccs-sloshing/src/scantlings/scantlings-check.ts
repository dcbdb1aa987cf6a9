import { defineCheck } from '@hullmark/checks';
import { everyFillingBarred, writeLoadCautions, writeShipCautions } from '../sheet/cautions';
import { writeExcessPressure, writeGreatestLoads } from '../sheet/pressure-table';
import { writeReadings } from '../sheet/readings';
import { sloshingLoads } from '../sloshing-loads';
import { directions } from '../tank';
import { writeDirection } from './direction-loads';
import { askOfLinkedPressures } from './linked-pressures';
import { writeMembers } from './member-table';
import { corrugationRules, plateRules } from './plating-rules';
import { primaryMemberRules, trippingBracketRules } from './primary-member-rules';
import { writeScantlingNotes } from './scantling-notes';
import { ScantlingsInput } from './scantlings-input';
import { stiffenerRules } from './stiffener-rules';

export const scantlingsCheck = defineCheck({
  id: 'ccs-sloshing/scantlings',
  title: 'Tank scantlings under sloshing loads',
  clause: 'Section 3',
  revision: 4,
  kind: 'judging',
  input: ScantlingsInput,
  run(input, sheet, { links }) {
    const sloshing = directions.map((direction) => sloshingLoads(input, direction));
    if (sloshing.every(({ fillings }) => fillings.length === 0)) {
      sheet.notApplicable(everyFillingBarred);
      return;
    }
    writeShipCautions(sheet, input.ship);
    writeExcessPressure(sheet, input.tank);
    const both = sloshing.map((loads) => {
      writeGreatestLoads(sheet, loads);
      writeLoadCautions(sheet, input, loads);
      return writeDirection(sheet, input, loads);
    });
    writeMembers(sheet, input, both, plateRules, input.plates);
    writeMembers(sheet, input, both, corrugationRules, input.corrugations);
    writeMembers(sheet, input, both, stiffenerRules, input.stiffeners);
    writeMembers(sheet, input, both, primaryMemberRules, input.primaryMembers);
    writeMembers(sheet, input, both, trippingBracketRules, input.trippingBrackets);
    writeReadings(sheet, input, sloshing);
    writeScantlingNotes(sheet, input, both);
    if (both.some(({ impacts }) => impacts.length > 0)) askOfLinkedPressures(sheet, input, both, links);
  },
});
