import { conversionOf, isRecord, type Conversion } from '@hullmark/checks';
import { fileRefused } from '../refuse';
import type { ResultsRequest } from '../streaming/results-reader';
import type { FeModel, ModelElement } from './model';

type Reference = Pick<ResultsRequest, 'file' | 'options'>;

export const referenceRefused = ({ file }: Reference, problem: string) =>
  fileRefused(file.name, 'wrong-value', `${file.name}: ${problem}`);

/** From the unit that the reference states under `key` to `wanted`. */
export function statedUnit(reference: Reference, key: string, wanted: 'N/mm²' | 'mm'): Conversion {
  const stated = reference.options[key];
  const conversion = typeof stated === 'string' ? conversionOf(stated, wanted) : undefined;
  if (conversion) return conversion;
  const problem =
    stated === undefined
      ? 'the file carries no units'
      : `${JSON.stringify(stated).slice(0, 40)} is not known`;
  const expected = wanted === 'mm' ? 'length, such as mm, m or in' : 'stress, such as N/mm², Pa or psi';
  throw referenceRefused(reference, `${problem}. State "${key}" beside "file": a unit of ${expected}.`);
}

const keyOf = (id: unknown): string => String(id).trim().toUpperCase();

function entriesOf(reference: Reference, key: string, example: string, model?: FeModel): [string, unknown][] {
  const given = reference.options[key];
  if (given === undefined) return [];
  if (!model) throw referenceRefused(reference, `"${key}" needs the deck. Name it as "model".`);
  if (!isRecord(given)) throw referenceRefused(reference, `"${key}" is not a mapping such as ${example}.`);
  return Object.entries(given);
}

/** An element's group and material factor, from the model and the reference's `groups` and `materialFactors`. */
export function mappingOf(reference: Reference, model?: FeModel) {
  const groups = new Map<string, string>();
  for (const [group, properties] of entriesOf(reference, 'groups', '{ "Inner bottom": [4, 5] }', model)) {
    for (const property of [properties].flat().map(keyOf)) {
      if (!model?.properties.has(property)) {
        throw referenceRefused(
          reference,
          `the group ${group} names the property ${property}, which the model lacks.`,
        );
      }
      if (groups.has(property))
        throw referenceRefused(reference, `the property ${property} is in two groups.`);
      groups.set(property, group);
    }
  }
  const factors = new Map<string, number>();
  for (const [material, factor] of entriesOf(reference, 'materialFactors', '{ "1": 1, "2": 0.78 }', model)) {
    if (typeof factor !== 'number') {
      throw referenceRefused(reference, `the factor of material ${material} is not a number.`);
    }
    factors.set(keyOf(material), factor);
  }

  return (element: ModelElement | undefined): { group?: string; materialFactor?: number } => {
    if (element?.property === undefined) return {};
    const { name = `Property ${element.property}`, material } = model?.properties.get(element.property) ?? {};
    const materialFactor = factors.get(material ?? '');
    // Falling back on the figure for all could give a mild steel the limit of a stronger one.
    if (factors.size > 0 && materialFactor === undefined) {
      throw referenceRefused(
        reference,
        `"materialFactors" has none for the material ${material ?? '(none)'} of ${name}.`,
      );
    }
    return { group: groups.get(element.property) ?? name, materialFactor };
  };
}
