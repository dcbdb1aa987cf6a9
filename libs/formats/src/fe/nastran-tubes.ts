import type { Card } from './nastran-cards';
import { real } from './nastran-deck';

export interface DeckTube {
  diameter: number;
  thickness: number;
  /** Mass on each unit of length, beside the wall's own. */
  addedMass: number;
}

/** How far figures that were rounded to a field's width may differ. */
const ROUNDING = 0.005;
const near = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING * Math.abs(a);

/** From A = π(D² − d²)/4 and I = A(D² + d²)/16. */
function tubeWith(A: number, I: number, addedMass: number): DeckTube {
  const [sum, difference] = [(16 * I) / A, (4 * A) / Math.PI];
  const [D, d] = [Math.sqrt((sum + difference) / 2), Math.sqrt((sum - difference) / 2)];
  return { diameter: D, thickness: (D - d) / 2, addedMass };
}

function dimensionsOf(card: Card): DeckTube | string {
  const { name, fields } = card;
  const at = (index: number) => real(card, index) ?? 0;
  const same = (index: number, as: number) => !fields[index] || at(index) === at(as);
  const blankFrom = (index: number) => fields.slice(index).every((field) => field === '');
  if (name === 'PTUBE')
    return same(5, 2) ? { diameter: at(2), thickness: at(3), addedMass: at(4) } : 'it tapers';
  if (name === 'PROD') return tubeWith(at(2), at(3) / 2, at(5));
  if (name === 'PBAR' || name === 'PBEAM') {
    const [product, J, addedMass] = name === 'PBAR' ? [at(18), at(5), at(6)] : [at(5), at(6), at(7)];
    if (name === 'PBEAM' && (!blankFrom(16) || /^(YES|NO)/.test(fields[8] ?? '')))
      return 'it has further stations or offsets. Give it as a PBEAML';
    const round = near(at(3), at(4)) && near(J, 2 * at(3)) && product === 0;
    return round ? tubeWith(at(2), at(3), addedMass) : 'a round tube has I1 = I2 = J/2 and no I12';
  }
  const type = fields[3] ?? '';
  if (!/^(MSCBML0)?$/.test(fields[2] ?? '') || !/^TUBE2?$/.test(type)) return `its section is ${type}`;
  if (!same(13, 8) || !same(14, 9) || !same(15, 10) || !blankFrom(16)) return 'it changes along its length';
  return { diameter: 2 * at(8), thickness: type === 'TUBE' ? at(8) - at(9) : at(9), addedMass: at(10) };
}

/** The round tube that a PBARL, PBEAML, PTUBE, PBAR, PBEAM or PROD card describes. */
export function tubeOf(card: Card): DeckTube {
  const tube = dimensionsOf(card);
  if (typeof tube !== 'string' && tube.thickness > 0 && 2 * tube.thickness < tube.diameter) return tube;
  const reason = typeof tube === 'string' ? tube : 'its figures give no wall and bore';
  throw card.place.refuse(`${card.name} ${card.fields[0] ?? ''} is not a uniform round tube: ${reason}.`);
}
