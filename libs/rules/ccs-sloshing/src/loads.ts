import { defineCheck } from '@hullmark/checks';
import { LoadsInput } from './input/sloshing-input';
import { everyFillingBarred, warnOfLevel3, writeLoadCautions, writeShipCautions } from './sheet/cautions';
import { writeFillings, writeLevel2Terms, writeOpeningRatios } from './sheet/filling-tables';
import { writeLevel3Excitation, writePartialConditions } from './sheet/level-3-tables';
import { writeFlatBreadths } from './sheet/liquid-working';
import { writePlots } from './sheet/plots';
import { writeExcessPressure, writeGreatestLoads, writePressures } from './sheet/pressure-table';
import { writeReadings } from './sheet/readings';
import { writeShipValues } from './sheet/ship-values';
import { fillingsFrom, sloshingLoads } from './sloshing-loads';
import { directions } from './tank';

export const loadsCheck = defineCheck({
  id: 'ccs-sloshing/loads',
  title: 'Sloshing levels and loads',
  clause: 'Section 2',
  revision: 1,
  kind: 'loads',
  input: LoadsInput,
  run(input, sheet) {
    const both = directions.map((direction) => sloshingLoads(input, direction));
    if (both.every(({ fillings }) => fillings.length === 0)) {
      sheet.notApplicable(everyFillingBarred);
      return;
    }
    writeShipValues(sheet, input.ship);
    writeShipCautions(sheet, input.ship);
    writeFlatBreadths(sheet, input.tank);
    writeExcessPressure(sheet, input.tank);
    for (const loads of both) {
      writeGreatestLoads(sheet, loads);
      writeFillings(sheet, input, loads);
      writeOpeningRatios(sheet, loads);
      writeLevel2Terms(sheet, loads);
      writePressures(sheet, input, loads);
      writeLevel3Excitation(sheet, input, loads);
      writePlots(sheet, input.tank.height, loads);
      writeLoadCautions(sheet, input, loads);
      warnOfLevel3(sheet, input, loads);
    }
    if (input.partialConditions || both.some((loads) => fillingsFrom(loads, 3).length > 0)) {
      writePartialConditions(sheet, input);
    }
    writeReadings(sheet, input, both);
  },
});
