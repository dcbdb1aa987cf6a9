import { Choice, defineCheck, Flag, StreamedTable, type RowStream } from '@hullmark/checks';
import { CombinedBeam, CombinedPlate } from './element-stresses';
import { judgeCombined } from './judge-combined';

const REGION = { label: 'Region', clause: '2.8.1', options: ['bottom', 'bow-flare'] };
const ROWS = {
  optional: true,
  description: 'A row is one element under one slam, with its global stresses.',
};

class SlammedPlate extends CombinedPlate {
  @Choice(REGION)
  region!: string;
}

class SlammedBeam extends CombinedBeam {
  @Choice(REGION)
  region!: string;
}

class SlammingInput {
  @StreamedTable(SlammedPlate, { label: 'Plates', ...ROWS })
  plates?: RowStream<SlammedPlate>;

  @StreamedTable(SlammedBeam, { label: 'Beams', ...ROWS })
  beams?: RowStream<SlammedBeam>;

  @Flag({
    label: 'Bow flare waived',
    clause: '2.8.1',
    default: false,
    description: 'The reviewer is asked to confirm it.',
  })
  bowFlareWaived!: boolean;
}

export const slammingCheck = defineCheck({
  id: 'irs-lng/slamming',
  title: 'Slamming stresses combined with global stresses',
  clause: '2.8.5',
  revision: 1,
  kind: 'judging',
  input: SlammingInput,
  async run(input, sheet) {
    const { plates, beams } = await judgeCombined(sheet, '2.8.5', input, 'region');
    // A region may be modelled as a grillage alone (2.8.4).
    const regions = new Set([...plates, ...beams]);
    if (!regions.has('bottom')) sheet.incomplete('Bottom slamming is missing (2.8.1).');
    if (regions.has('bow-flare')) return;
    if (!input.bowFlareWaived) sheet.incomplete('Bow flare slamming is missing, and is not waived (2.8.1).');
    else
      sheet.checklist({
        id: 'bow-flare-waiver',
        clause: '2.8.1',
        question: 'Has the society waived bow flare slamming for this ship?',
      });
  },
});
