import { defineCheck, type Check, type SheetBuilder } from '@hullmark/checks';
import { MOTIONS, readRaos, type RaoSet } from '../motions';
import { givenOrRecalled } from '../recalled';
import { seasOf } from './conditions';
import { SeaStatesInput } from './sea-states-input';
import { Seaway } from './seaway';
import { showConditions } from './show-conditions';
import { showCriticalSeas } from './show-critical-seas';
import { showEnvelope } from './show-envelope';
import { showResponses } from './show-responses';
import type { SpeedTable } from './speed-table';
import { readClimate } from './wave-climate';

/** What a society says of the sea states. */
export interface SeaStateRules {
  id: string;
  clause: string;
  clauses: Record<'scatter' | 'headings' | 'limits' | 'envelope' | 'critical' | 'conditions', string>;
  speedTable: SpeedTable;
  /** In years. With a `source` it is not the guideline's own, and so is unconfirmed. */
  returnPeriod: { value: number; source?: string };
}

export function requireSixMotions({ motions }: RaoSet, sheet: SheetBuilder): void {
  const lacking = MOTIONS.filter((motion) => !motions.includes(motion));
  if (lacking.length > 0)
    sheet.incomplete(`All six motions are needed, and there are no RAOs of ${lacking.join(', ')}.`);
}

function returnPeriodOf(input: SeaStatesInput, { returnPeriod }: SeaStateRules, sheet: SheetBuilder): number {
  const { value, source } = returnPeriod;
  if (source === undefined) return input.returnPeriod ?? value;
  const figure = { id: 'wave-envelope-return-period', label: 'Return period of the envelope', unit: 'years' };
  return givenOrRecalled(sheet, input.returnPeriod, { ...figure, value, source });
}

export const defineSeaStatesCheck = (rules: SeaStateRules): Check<SeaStatesInput> =>
  defineCheck({
    id: rules.id,
    title: 'Sea states for sloshing',
    clause: rules.clause,
    revision: 1,
    kind: 'loads',
    input: SeaStatesInput,
    async run(input, sheet, context) {
      const { clauses, speedTable } = rules;
      const isMoored = input.fullSpeed === 0;
      const raos = await readRaos(input, sheet, isMoored ? 0 : undefined);
      requireSixMotions(raos, sheet);
      if (!isMoored) sheet.note(speedTable.reading);
      const seaway = new Seaway(input, raos, readClimate(input, sheet, clauses), speedTable);
      const seas = seasOf(seaway);
      const envelope = showEnvelope(
        seaway,
        seas,
        returnPeriodOf(input, rules, sheet),
        sheet,
        clauses.envelope,
      );
      showResponses(seaway, seas, sheet, context);
      showCriticalSeas(seaway, envelope, sheet, context, clauses.critical);
      context.progress(0.9, 'Sailing conditions');
      showConditions(seaway, seas, sheet, context, clauses);
    },
  });
