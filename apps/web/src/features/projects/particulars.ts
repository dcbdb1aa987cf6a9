import type { Project } from './project';

export const tankTypeNames: Record<Project['particulars']['tankType'], string> = {
  membrane: 'Membrane',
  'type-a': 'Independent type A',
  'type-b': 'Independent type B',
  'type-c': 'Independent type C',
};

/** Each is in metres. */
export const dimensions = [
  { name: 'length', label: 'Length' },
  { name: 'breadth', label: 'Breadth' },
  { name: 'depth', label: 'Depth' },
  { name: 'draught', label: 'Draught' },
] as const;

export const notationNames: Record<Project['notations'][number], string> = {
  DSA: 'Direct strength analysis',
  FDA: 'Fatigue design assessment',
  CM: 'Construction monitoring',
  SLOSHING: 'Sloshing assessment',
};
