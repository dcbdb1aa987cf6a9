import { expectationOf, isRequired, withUnit, type Field } from '@hullmark/checks';

export const unitOf = (field: Field): string => ('unit' in field ? field.unit : '');

function whenLeftOut(field: Field): string {
  if (!('default' in field) || field.default === undefined) return isRequired(field) ? '' : 'Optional';
  const figure = withUnit([field.default].flat().join('; '), unitOf(field));
  return `${field.unconfirmed ? 'Unconfirmed default' : 'Default'}: ${figure}`;
}

/** What a template says of a field, in sentences on one line. */
export function guideTo(field: Field): string {
  const isSelfEvident = ['group', 'table', 'file', 'text', 'id'].includes(field.kind);
  const takes = isSelfEvident ? '' : expectationOf(field).replace(/^./, (first) => first.toUpperCase());
  return [
    field.clause ? `${field.label} (${field.clause})` : field.label,
    field.description ?? '',
    field.kind === 'file' ? 'The name of a file, which goes with this one' : takes,
    whenLeftOut(field),
  ]
    .filter(Boolean)
    .map((sentence) => sentence.replace(/\s+/g, ' ').replace(/\.?$/, '.'))
    .join(' ');
}

export const MADE_UP = 'The figures are made up: replace every one with your own.';
