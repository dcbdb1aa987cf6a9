import { areaVector, inPlane, meanOf, type Tensor } from './geometry';
import { isWhole, realOf, realsOf, wordsOf, type Findings, type ListingReader, type Place } from './listing';
import { cornersOf, type FeModel } from './model';

/** Integration points of the solid that CalculiX expands each shape into. They lie evenly about its centre. */
const POINTS: Record<string, number | undefined> = { 3: 2, 4: 8, '4R': 1, 6: 9, 8: 27, '8R': 8 };

/** Reads the stresses that *EL PRINT writes to a .dat. Only the model tells a shell from a solid. */
export function calculixListing(place: Place, findings: Findings, model: FeModel): ListingReader {
  let step: string | undefined;
  let loadCase: string | undefined;
  let modal = false;
  let current: { element: string; points: Tensor[]; local: boolean } | undefined;

  function finish(): void {
    if (!current || loadCase === undefined) return;
    const { element, points, local } = current;
    current = undefined;
    const modelled = model.elements.get(element);
    if (!modelled)
      throw place.refuse(`element ${element} is not in ${model.file}. Are they from the same run?`);
    const mean = meanOf(points);
    const expected = POINTS[modelled.type.replace(/^(S|M3D|CPS)/, '')];
    if (/^T[23]D2$/.test(modelled.type)) {
      // Under one stress alone, the trace is that stress in any axes.
      findings.beam({ element, loadCase, kind: 'rod', axialStress: mean.xx + mean.yy + mean.zz });
    } else if (expected === undefined || points.length > expected) {
      findings.unsupported(element, expected ? `layered ${modelled.type}` : modelled.type, modelled.kind);
    } else if (points.length < expected) {
      throw place.refuse(
        `element ${element} has ${points.length} of its ${expected} points. Is the file cut short?`,
      );
    } else {
      const centre = (expected === 27 ? points[13] : undefined) ?? mean;
      const normal = local ? ([0, 0, 1] as const) : areaVector(cornersOf(model, element, modelled));
      findings.plate({ element, loadCase, ...inPlane(centre, normal) });
    }
  }

  function readPoint(words: string[]): void {
    const [element = '', point] = words;
    if (current?.element !== element || point === '1') finish();
    const [xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0] = realsOf(words, 2, 6, place);
    if (!/\d[E+-].*\d\d$/i.test(words[7] ?? '')) throw place.refuse('the last number is cut short.');
    // A row that ends in an orientation's name is in those axes, and a shell's have z along its normal.
    current ??= {
      element,
      points: [],
      local: words.length > 8 && /^(S|M3D)/.test(model.elements.get(element)?.type ?? ''),
    };
    if (words.length > 8 && !current.local && model.elements.get(element)?.kind === 'plate') {
      throw place.refuse('these stresses are in axes of their own. Print them with GLOBAL=YES.');
    }
    current.points.push({ xx, yy, zz, xy, yz, xz });
  }

  return {
    line(line) {
      const words = wordsOf(line);
      if (words[0] === '') return;
      if (isWhole(words[0])) {
        if (loadCase !== undefined) readPoint(words);
        return;
      }
      finish();
      loadCase = undefined;
      const [, newStep] = /S T E P\s+(\d+)/.exec(line) ?? [];
      const [, time] = /^\s*stresses \(elem, integ.*time\s+(\S+)/.exec(line) ?? [];
      if (newStep) [step, modal] = [newStep, false];
      modal ||= line.includes('E I G E N V A L U E');
      if (time === undefined) return;
      if (modal) findings.gap(`${place.file} holds the stresses of modes, which are not read.`);
      else loadCase = `${step === undefined ? '' : `${step}, `}time ${realOf(time, place)}`;
    },
    end: finish,
  };
}
