import {
  agree,
  axialAndBending,
  isWhole,
  midPlaneOf,
  realOf,
  realsOf,
  SPLIT_NOTE,
  vonMises,
  type Fibre,
  type Findings,
  type Place,
} from './listing';

export interface TableContext {
  loadCase: string;
  place: Place;
  findings: Findings;
  hasRecoveryPoints(element: string): boolean;
}

/** One type of element in one load case. It outlives a page, since an element may be split over two. */
export interface StressTable {
  row(words: string[]): void;
  end(): void;
}

const HALF = 'has only half of its stresses. Is the file cut short?';

/** Two fibres at the centre, and then perhaps two at each corner, which are passed over. */
export function plateTable({ loadCase, place, findings }: TableContext): StressTable {
  let first: (Fibre & { element: string }) | undefined;
  let cornered = false;
  function fibreOf(words: string[], from: number): Fibre {
    const [z = 0, sx = 0, sy = 0, txy = 0, , , , printed = 0] = realsOf(words, from, 8, place);
    const fibre = { z, sx, sy, txy };
    const greatestShear = Math.hypot((sx - sy) / 2, txy);
    const nearShear = Math.abs(printed - greatestShear) <= 1e-4 * vonMises(fibre);
    if (!agree(printed, vonMises(fibre)) && !nearShear) {
      findings.gap(
        `${place.toString()}: the printed von Mises stress does not follow from the stresses beside it.`,
      );
    }
    return fibre;
  }
  const end = () => {
    if (first) throw place.refuse(`element ${first.element} ${HALF}`);
  };
  return {
    end,
    row(words) {
      const [head, second = ''] = words;
      if (head === 'GRD') return;
      if (isWhole(head)) {
        const named = /^(CEN|Anywhere)/i.test(second);
        cornered ||= named;
        end();
        if (named || !cornered) first = { element: head, ...fibreOf(words, named ? 2 : 1) };
      } else if (first) {
        const stress = midPlaneOf(first, fibreOf(words, head === 'in' ? 2 : 0));
        if (stress) findings.plate({ element: first.element, loadCase, ...stress });
        else findings.unsupported(first.element, 'plate with one fibre only', 'plate');
        first = undefined;
      } else if (!cornered) throw place.refuse('these stresses belong to no element.');
    },
  };
}

/** Bending at four points of end A and the axial stress, then bending at end B. */
export function barTable(context: TableContext): StressTable {
  const { loadCase, place, findings } = context;
  let endA: { element: string; bending: number[]; axialStress: number } | undefined;
  const end = () => {
    if (endA) throw place.refuse(`element ${endA.element} ${HALF}`);
  };
  return {
    end,
    row(words) {
      const [head] = words;
      if (isWhole(head)) {
        end();
        endA = { element: head, bending: realsOf(words, 1, 4, place), axialStress: realOf(words[5], place) };
        return;
      }
      if (!endA) throw place.refuse('these stresses belong to no element.');
      const { element, axialStress } = endA;
      const bending = [...endA.bending, ...realsOf(words, 0, 4, place)];
      const greatest = Math.max(...[0, ...bending].map((each) => Math.abs(axialStress + each)));
      const recovered = bending.some((each) => each !== 0) || context.hasRecoveryPoints(element);
      const bendingStress = recovered ? greatest - Math.abs(axialStress) : undefined;
      findings.beam({ element, loadCase, kind: 'beam', axialStress, bendingStress });
      endA = undefined;
    },
  };
}

/** The element alone on a line, then total stresses at four points of each station. */
export function beamTable(context: TableContext): StressTable {
  const { loadCase, place, findings } = context;
  let element: string | undefined;
  let stations: ReturnType<typeof axialAndBending>[] = [];
  function end(): void {
    if (element === undefined) return;
    const total = (each: (typeof stations)[number]) => Math.abs(each.axialStress) + each.bendingStress;
    const [worst] = stations.sort((a, b) => total(b) - total(a));
    if (!worst) throw place.refuse(`element ${element} ${HALF}`);
    const recovered = stations.some((each) => each.bendingStress > 0) || context.hasRecoveryPoints(element);
    const bendingStress = recovered ? worst.bendingStress : undefined;
    findings.note(SPLIT_NOTE, 'beam');
    findings.beam({ element, loadCase, kind: 'beam', axialStress: worst.axialStress, bendingStress });
    element = undefined;
    stations = [];
  }
  return {
    end,
    row(words) {
      const [head] = words;
      if (words.length === 1 && isWhole(head)) {
        if (head !== element) end();
        element = head;
      } else if (element === undefined) throw place.refuse('these stresses belong to no element.');
      else stations.push(axialAndBending(realsOf(words, isWhole(head) ? 2 : 1, 4, place)));
    },
  };
}

/** A safety margin is printed to two or three digits, a stress to seven. Either margin may be blank. */
const isStress = (word: string): boolean => word === '0.0' || !/^-?\d\.\d{1,2}E[-+]\d+$/.test(word);

/** Two elements to a line, each with its axial and its torsional stress. */
export function rodTable({ loadCase, place, findings }: TableContext): StressTable {
  return {
    end: () => undefined,
    row(words) {
      const second = words.findIndex((word, index) => index > 0 && isWhole(word));
      for (const [element, axial, ...rest] of second < 0
        ? [words]
        : [words.slice(0, second), words.slice(second)]) {
        if (!isWhole(element)) throw place.refuse('these stresses belong to no element.');
        const axialStress = realOf(axial, place);
        const torsion = rest.filter(isStress).map((word) => Math.abs(realOf(word, place)));
        const shearStress = torsion.length > 0 ? Math.max(...torsion) : undefined;
        findings.beam({ element, loadCase, kind: 'rod', axialStress, shearStress });
      }
    },
  };
}
