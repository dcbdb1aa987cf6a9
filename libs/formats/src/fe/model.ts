import { fileRefused } from '../refuse';
import { areaVector, lengthOf, minus, type Vector } from './geometry';
import type { ElementKind } from './listing';

export interface Property {
  /** As the deck calls it: "PSHELL 4", or an element set's name. */
  name: string;
  material?: string;
  thickness?: number;
  /** Without recovery points, Nastran prints a beam's bending stress as zero. */
  hasRecoveryPoints?: boolean;
}

export interface ModelElement {
  type: string;
  /** Absent for solids, springs and the like. */
  kind?: ElementKind;
  property?: string;
  /** A plate's corner nodes, in order. */
  corners: number[];
  nodes: number;
  /** Where the deck defines it. */
  line: number;
  /** Where the element overrides its property's. */
  thickness?: number;
}

/** What a deck says, in its own units, with nodes in global axes. */
export interface FeModel {
  file: string;
  nodes: Map<number, Vector>;
  elements: Map<string, ModelElement>;
  properties: Map<string, Property>;
  /** Nastran's subcases, or CalculiX's steps that print stresses. */
  loadCases: string[];
  /** Why the model may not be whole. */
  gaps: string[];
}

/** The lines of one of the input's files, a batch at a time. */
export type LinesOf = (name: string) => AsyncIterable<readonly string[]> | Iterable<readonly string[]>;

export const emptyModel = (file: string): FeModel => ({
  file,
  nodes: new Map(),
  elements: new Map(),
  properties: new Map(),
  loadCases: [],
  gaps: [],
});

export function cornersOf(model: FeModel, id: string, element: ModelElement): Vector[] {
  return element.corners.map((node) => {
    const point = model.nodes.get(node);
    if (point) return point;
    const message = `${model.file}: element ${id} uses node ${node}, which the model does not define.`;
    throw fileRefused(model.file, 'fe-file', message);
  });
}

/** Subtracting coordinates leaves noise in the last digits, which must not push 50 mm over a limit of 50 mm. */
const withoutNoise = (value: number): number => Number(value.toPrecision(10));

/** A plate's size in mm, from a model whose unit of length is `millimetres` mm. */
export function shapeOf(model: FeModel, id: string, element: ModelElement, millimetres: number) {
  // A quadrilateral that repeats a node is a triangle.
  const distinct = [...new Set(element.corners)];
  const corners = cornersOf(model, id, { ...element, corners: distinct });
  const edges = corners.map((corner, index) => lengthOf(minus(corner, corners.at(index - 1) ?? corner)));
  const [longest, shortest] = [Math.max(...edges), Math.min(...edges)];
  const area = lengthOf(areaVector(corners));
  if (!(shortest > 0 && area > 1e-9 * longest ** 2)) {
    const message = `${model.file}: element ${id} has collapsed: it has no area, or an edge of no length.`;
    throw fileRefused(model.file, 'fe-file', message);
  }
  const thickness = element.thickness ?? model.properties.get(element.property ?? '')?.thickness;
  return {
    nodes: element.nodes - (element.corners.length - distinct.length),
    longestEdge: withoutNoise(longest * millimetres),
    shortestEdge: withoutNoise(shortest * millimetres),
    aspectRatio: withoutNoise(longest / shortest),
    area: withoutNoise(area * millimetres ** 2),
    thickness: thickness === undefined ? undefined : withoutNoise(thickness * millimetres),
  };
}
