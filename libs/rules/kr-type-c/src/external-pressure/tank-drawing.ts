import { formatUtilisation, type Drawing, type DrawingArea, type DrawingPoint } from '@hullmark/checks';
import type { Tank } from './tank';

const ARC_STEPS = 24;
/** A ring is drawn past the shell, where its colour shows against the paper. */
const RING_REACH = 1.1;

type Utilisation = number | undefined;

const inMetres = (x: number, y: number): DrawingPoint => [x / 1000, y / 1000];
const labelled = (value: Utilisation, name = '') => ({
  value,
  label: `${name} ${value === undefined ? '' : formatUtilisation(value)}`.trim(),
});

/** From the side. Every end is drawn as an ellipse of its depth. */
export function tankDrawing(
  tank: Tank,
  bays: Utilisation[],
  rings: Utilisation[],
  ends: Utilisation,
): Drawing {
  const { diameter, length } = tank.input.shell;
  const radius = diameter / 2;
  const end = (tangent: number, depth: number): DrawingArea => ({
    ...labelled(ends),
    points: Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
      const angle = (Math.PI * step) / ARC_STEPS;
      return inMetres(tangent + depth * Math.sin(angle), radius * Math.cos(angle));
    }),
  });
  const cylinder = (length > 0 ? tank.spans : []).map(({ from, to }, index) => ({
    ...labelled(bays[index]),
    points: [inMetres(from, -radius), inMetres(to, -radius), inMetres(to, radius), inMetres(from, radius)],
  }));
  return {
    title: 'The tank from the side',
    unit: 'm',
    scale: { label: 'Utilisation', unit: '', min: 0, max: 1, limit: 1 },
    areas: [end(0, -tank.endDepth), ...cylinder, end(length, tank.endDepth)],
    lines: tank.rings.map(({ position }, index) => ({
      from: inMetres(position, -radius * RING_REACH),
      to: inMetres(position, radius * RING_REACH),
      value: rings[index],
      width: 4,
    })),
    marks: tank.rings.map(({ id, position }, index) => ({
      at: inMetres(position, radius * 1.22),
      label: labelled(rings[index], `${id}:`).label,
      symbol: 'none',
    })),
  };
}
