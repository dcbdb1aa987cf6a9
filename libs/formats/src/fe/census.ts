import type { ResultsRequest } from '../streaming/results-reader';
import { agree, type ElementKind, type Place } from './listing';
import type { FeModel } from './model';

/** Elements times load cases, at four bytes each. */
const MOST_RESULTS = 100e6;
const MOST_LOAD_CASES = 5000;

type Report = ResultsRequest['report'];

const examples = (names: readonly string[]): string =>
  names.slice(0, 5).join(', ') + (names.length > 5 ? ', …' : '');

/** Puts the number of elements that were not read on the sheet, and names their types. */
export function reportUnsupported(report: Report, file: string, types: Iterable<string>): void {
  const counts = new Map<string, number>();
  for (const type of types) counts.set(type, (counts.get(type) ?? 0) + 1);
  if (counts.size === 0) return;
  const total = [...counts.values()].reduce((sum, count) => sum + count);
  const listed = [...counts].map(([type, count]) => `${count} ${type}`).join(', ');
  report.count('elementsUnsupported', 'Elements of a type that is not read', total);
  report.note({
    kind: 'warning',
    text: `${file}: these elements are not read, and so not judged: ${listed}.`,
  });
}

/** Keeps account of which elements have a result in which load case, so that none goes missing unnoticed. */
export class Census {
  private readonly places = new Map<string, number>();
  /** Each element's stress, or NaN, by load case. */
  private readonly loadCases = new Map<string, Float32Array>();
  private readonly others = new Set<string>();
  private readonly unsupported = new Map<string, { type: string; kind?: ElementKind }>();
  private announced = 0;
  private repeats = 0;
  private cells = 0;

  constructor(
    private readonly kind: ElementKind,
    private readonly place: Place,
    private readonly model?: FeModel,
  ) {
    for (const [id, { type, kind: its }] of model?.elements ?? []) {
      if (its === kind) this.places.set(id, this.places.size);
      else if (!its) this.unsupported.set(id, { type });
    }
  }

  announce(count: number, kind?: ElementKind): void {
    if (kind === this.kind) this.announced += count;
  }

  passOver(element: string, type: string, kind?: ElementKind): void {
    this.unsupported.set(element, { type, kind });
    if (kind === this.kind) this.placeOf(element);
  }

  /** Whether this is a result of the kind wanted that has not been seen before. */
  admits(
    kind: ElementKind,
    { element, loadCase }: { element: string; loadCase: string },
    stress: number,
  ): boolean {
    const { model, place } = this;
    if (model && model.elements.get(element)?.kind !== kind) {
      throw place.refuse(
        `${model.file} has no ${kind} element ${element}. Are the two files from the same run?`,
      );
    }
    const index = kind === this.kind ? this.placeOf(element) : -1;
    const stresses = this.stressesOf(loadCase, index);
    if (index < 0) {
      this.others.add(element);
      return false;
    }
    const earlier = stresses[index] ?? NaN;
    if (Number.isNaN(earlier)) {
      stresses[index] = stress;
      return true;
    }
    if (!agree(earlier, stress))
      throw place.refuse(`element ${element} has two different results in load case ${loadCase}.`);
    this.repeats++;
    return false;
  }

  report(report: Report): void {
    const { kind, model, places, others, repeats } = this;
    const { file } = this.place;
    const inform = (text: string) => report.note({ kind: 'information', text });
    reportUnsupported(
      report,
      file,
      [...this.unsupported.values()].map(({ type }) => type),
    );
    if (others.size > 0) {
      inform(
        `${file} also has ${others.size} ${kind === 'plate' ? 'beam and rod' : 'plate'} elements, which are another check’s.`,
      );
    }
    if (repeats > 0) inform(`${file} repeats ${repeats} results. Each is judged once.`);

    const lacking = new Set<string>();
    const incomplete = new Set<string>();
    for (const [loadCase, stresses] of this.loadCases) {
      for (const [element, index] of places) {
        if (!Number.isNaN(stresses[index] ?? NaN)) continue;
        lacking.add(element);
        incomplete.add(loadCase);
      }
    }
    const unlisted = model ? 0 : Math.max(0, this.announced - places.size);
    if (lacking.size + unlisted > 0) {
      report.count('elementsWithoutResult', 'Elements that lack a result', lacking.size + unlisted);
    }
    if (lacking.size > 0) {
      report.gap(
        `${file} has no usable stress for ${lacking.size} of ${places.size} ${kind} elements (${examples([...lacking])}) in load case ${examples([...incomplete])}.`,
      );
    }
    if (unlisted > 0)
      report.gap(`${file} counts ${this.announced} ${kind} elements, but has stresses for ${places.size}.`);

    const listed = [...this.loadCases.keys()];
    const absent = model?.loadCases.filter((name, index) =>
      // An older CalculiX does not number its steps.
      listed[0]?.startsWith('time')
        ? index >= listed.length
        : !listed.some((each) => each.split(',')[0] === name),
    );
    if (absent?.length) report.gap(`${file} has no stresses for the model’s load case ${examples(absent)}.`);
    if (!model && this.announced === 0) {
      report.note({
        kind: 'warning',
        text: `${file} was read without its model: nothing shows that it lists every element and load case.`,
      });
    }
  }

  private placeOf(element: string): number {
    const index = this.places.get(element) ?? this.places.size;
    this.places.set(element, index);
    return index;
  }

  private stressesOf(loadCase: string, index: number): Float32Array {
    const known = this.loadCases.get(loadCase);
    if (known && index < known.length) return known;
    const grown = new Float32Array(Math.max(this.places.size, 2 * (known?.length ?? 0))).fill(NaN);
    grown.set(known ?? []);
    this.cells += grown.length - (known?.length ?? 0);
    this.loadCases.set(loadCase, grown);
    if (this.cells > MOST_RESULTS || this.loadCases.size > MOST_LOAD_CASES) {
      throw this.place.refuse(`a file may hold ${MOST_LOAD_CASES} load cases, and 50 million results.`);
    }
    return grown;
  }
}
