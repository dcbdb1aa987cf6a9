import { defineCheck, Group, Quantity, Table, term, tex, Text } from '@hullmark/checks';
import { MembraneTank } from '@hullmark/rules-common';
import { relativeDifference } from '../relative-difference';

class Particulars {
  @Quantity({ label: 'Length', unit: 'm', above: 0, plausible: [60, 400] })
  length!: number;

  @Quantity({ label: 'Breadth', unit: 'm', above: 0, plausible: [10, 70] })
  breadth!: number;

  @Quantity({ label: 'Depth', unit: 'm', above: 0, plausible: [5, 40] })
  depth!: number;

  @Quantity({ label: 'Draught', unit: 'm', above: 0, plausible: [3, 20] })
  draught!: number;
}

class SisterWaiverInput {
  @Group(Particulars, { label: 'This ship' })
  ship!: Particulars;

  @Table(MembraneTank, { label: 'Its tanks', judged: false })
  tanks!: MembraneTank[];

  @Text({ label: 'Ship already assessed' })
  referenceName!: string;

  @Group(Particulars, { label: 'The ship already assessed' })
  referenceShip!: Particulars;

  @Table(MembraneTank, {
    label: 'Tanks of the ship already assessed',
    description: 'Under the same names.',
    judged: false,
  })
  referenceTanks!: MembraneTank[];
}

const SHIP_DIMENSIONS = ['length', 'breadth', 'depth', 'draught'] as const;
const TANK_DIMENSIONS = [
  'length',
  'breadth',
  'height',
  'lowerChamferHeight',
  'lowerChamferWidth',
  'upperChamferHeight',
  'upperChamferWidth',
] as const;

const inWords = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const sisterWaiverCheck = defineCheck({
  id: 'irs-lng/sister-waiver',
  title: 'Barred filling ranges: waiver for a like ship',
  clause: '6.2.2',
  revision: 1,
  kind: 'judging',
  input: SisterWaiverInput,
  run({ ship, tanks, referenceName, referenceShip, referenceTanks }, sheet) {
    const table = sheet.table('dimensions', {
      title: 'Dimensions compared',
      columns: {
        id: { label: 'Dimension' },
        value: { label: 'This ship', symbol: 'x', unit: 'm' },
        reference: { label: 'Ship assessed', symbol: 'x_{ref}', unit: 'm' },
        utilisation: { label: 'Utilisation', unit: '' },
      },
    });
    const compare = (name: string, value: number, reference: number) => {
      const [x, xRef] = [term('x', value), term('x_{ref}', reference)];
      table.row(name, { value, reference }).criterion({
        id: 'difference',
        label: 'Difference',
        clause: '6.2.2',
        unit: '',
        demand: relativeDifference(value, reference),
        relation: '<=',
        limit: 0.02,
        working: reference > 0 ? tex`\frac{|${x} - ${xRef}|}{${xRef}} \le 0.02` : undefined,
      });
    };
    for (const name of SHIP_DIMENSIONS) compare(`Ship's ${name}`, ship[name], referenceShip[name]);
    for (const tank of tanks) {
      const twin = referenceTanks.find(({ id }) => id === tank.id);
      if (!twin) sheet.incomplete(`${referenceName} has no tank named ${tank.id} to compare with.`);
      else
        for (const name of TANK_DIMENSIONS) compare(`${tank.id}, ${inWords(name)}`, tank[name], twin[name]);
    }
    for (const { id } of referenceTanks.filter((twin) => !tanks.some((tank) => tank.id === twin.id))) {
      sheet.incomplete(`This ship has no tank named ${id}, which ${referenceName} has.`);
    }
    sheet.checklist({
      id: 'waiver',
      clause: '6.2.2',
      question: `Is ${referenceName} a sister, or in service with its tanks arranged alike, and do its submitted calculations justify the waiver?`,
    });
  },
});
