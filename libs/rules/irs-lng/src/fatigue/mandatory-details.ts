/** 4.3.1, whose last item brings in the fine mesh details of 3.3.2.1. */
export const mandatoryDetails = [
  {
    category: 'longitudinal-connection',
    clause: '4.3.1',
    title: 'Longitudinals at web frames, within 0.4 L amidships',
  },
  { category: 'lower-knuckle', clause: '4.3.1', title: 'Lower knuckle, in the middle of the cargo region' },
  { category: 'upper-knuckle', clause: '4.3.1', title: 'Upper knuckle, in the middle of the cargo region' },
  { category: 'primary-member-bulkhead', clause: '4.3.1', title: 'Primary members at transverse bulkheads' },
  {
    category: 'cofferdam-cross-deck',
    clause: '4.3.1',
    title: 'Cofferdam cross-deck structure at stringers and girders',
  },
  { category: 'liquid-dome', clause: '4.3.1', title: 'Liquid dome opening and its coamings' },
  { category: 'primary-member-end', clause: '4.3.1', title: 'Scarphs and ends of primary members' },
  { category: 'stringer-inner-hull', clause: '3.3.2.1', title: 'Bulkhead stringers at the inner hull' },
  {
    category: 'bulkhead-intersection',
    clause: '3.3.2.1',
    title: 'Transverse bulkheads at stringers and the longitudinal bulkhead',
  },
  { category: 'gas-dome', clause: '3.3.2.1', title: 'Gas dome opening' },
] as const;

export const mandatoryCategories = mandatoryDetails.map(({ category }) => category);
export const detailCategories = [...mandatoryCategories, 'other'] as const;
export type DetailCategory = (typeof detailCategories)[number];
