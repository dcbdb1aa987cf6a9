export const systems = ['mark-iii', 'no-96'] as const;
export type System = (typeof systems)[number];

/** 7.3.1.1 and 7.3.2.1. */
export const mandatoryPanels = ['upper-chamfer', 'lower-chamfer', 'corner-90', 'corner-135'] as const;
export const panels = [...mandatoryPanels, 'other'] as const;
export type Panel = (typeof panels)[number];

/** `internal` is a bulkhead or an inner cover of a NO 96 box. */
export const layers = ['top', 'bottom', 'internal'] as const;
export type Layer = (typeof layers)[number];

/** What 7.3.1.5 and 7.3.2.5 judge in each panel. */
export const partsOf: Record<System, readonly string[]> = {
  'mark-iii': ['top plywood', 'bottom plywood', 'foam', 'mastic'],
  'no-96': ['top plywood', 'bottom plywood', 'internal plywood', 'mastic'],
};
