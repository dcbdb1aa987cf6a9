import type { Section } from '../../components/sections';

/**
 * The parts of a project after its overview, in the order of its navigation. A feature adds one entry, whose
 * `load` imports its routes.tsx.
 */
export const projectSections: Section[] = [];
