import { defineCheck, term, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { MeshInput, type MeshElement } from './mesh-input';

/** 3.2.4.2 */
const COARSE_ASPECT = 2.5;
/** 3.3.3.3; the size in mm. */
const FINE = { aspect: 1.2, size: 50, flankingElements: 10 };
/** In mm. A hull's mesh has longer edges than this, unless they are in metres. */
const LEAST_LIKELY_EDGE = 5;

/** 3.2.4.1: one element between stiffeners `s` apart, and three between frames `S` apart. */
const coarseElement = (s: number, S: number) => ({
  length: Math.max(s, S / 3),
  breadth: Math.min(s, S / 3),
});

/** Division can leave 49.2 / 41 a hair over 1.2. */
const aspectOf = ({ longestEdge, shortestEdge, aspectRatio = 1 }: MeshElement): number =>
  Math.max(aspectRatio, Number((longestEdge / shortestEdge).toPrecision(9)));

const isTriangle = ({ nodes }: MeshElement): boolean => nodes === 3 || nodes === 6;

const size = { unit: 'mm', relation: '<=' } as const;
const aspect = { unit: '', relation: '<=' } as const;

function judgeHotSpots({ hotSpots = [] }: MeshInput, sheet: SheetBuilder): void {
  if (hotSpots.length === 0) return;
  const table = sheet.table('hotSpots', {
    title: 'Hot spots',
    columns: {
      id: { label: 'Hot spot' },
      flankingElements: { label: 'Flanking elements', unit: '' },
      utilisation: { label: 'Utilisation', unit: '' },
    },
  });
  for (const { id, flankingElements } of hotSpots) {
    table.row(id, { flankingElements }).criterion({
      id: 'flankingElements',
      label: 'Elements in each direction',
      clause: '3.3.3.3',
      unit: '',
      demand: flankingElements,
      relation: '>=',
      limit: FINE.flankingElements,
    });
  }
}

export const mesh = defineCheck({
  id: 'irs-lng/mesh',
  title: 'Mesh size and shape',
  clause: '3.2.4, 3.3.3.3',
  revision: 1,
  kind: 'judging',
  input: MeshInput,
  async run(input, sheet) {
    const groups = new Map(input.groups?.map((group) => [group.group, group]));
    const unused = new Set(groups.keys());
    const found = { fine: 0, coarse: 0, triangles: 0, aspect: 0, edge: 0 };
    function rulesFor({ group = '' }: MeshElement) {
      const own = groups.get(group);
      unused.delete(group);
      return {
        density: own?.mesh ?? input.mesh,
        s: own?.stiffenerSpacing ?? input.stiffenerSpacing,
        S: own?.frameSpacing ?? input.frameSpacing,
      };
    }

    await sheet.judgeRows('elements', input.elements, {
      title: 'Plate elements',
      key: ['element'],
      groupBy: 'group',
      criteria: {
        aspect: { label: 'Aspect ratio', clause: '3.2.4.2', ...aspect },
        length: { label: 'Element length', clause: '3.2.4.1', ...size },
        breadth: { label: 'Element breadth', clause: '3.2.4.1', ...size },
        fineAspect: { label: 'Fine mesh aspect ratio', clause: '3.3.3.3', ...aspect },
        fineSize: { label: 'Fine mesh size', clause: '3.3.3.3', ...size },
      },
      judge(row, judgement) {
        const { density, s, S } = rulesFor(row);
        const ratio = aspectOf(row);
        found[density]++;
        found.aspect = Math.max(found.aspect, ratio);
        found.edge = Math.max(found.edge, row.longestEdge);
        if (isTriangle(row)) found.triangles++;
        if (density === 'fine') {
          judgement.criterion('fineAspect', ratio, FINE.aspect);
          judgement.criterion('fineSize', row.longestEdge, FINE.size);
          return;
        }
        judgement.criterion('aspect', ratio, COARSE_ASPECT);
        if (s === undefined || S === undefined) {
          judgement.incomplete('A coarse mesh needs stiffenerSpacing and frameSpacing, by group or for all.');
          return;
        }
        const { length, breadth } = coarseElement(s, S);
        judgement.criterion(
          'length',
          row.longestEdge,
          isTriangle(row) ? Math.hypot(length, breadth) : length,
        );
        judgement.criterion('breadth', row.shortestEdge, breadth);
      },
      working(row) {
        const { longestEdge: a, shortestEdge: b } = termsOf(row);
        const rules = rulesFor(row);
        const s = term('s', rules.s ?? NaN);
        const third = tex`\frac{${term('S', rules.S ?? NaN)}}{3}`;
        const spacings = tex`${s}, ${third}`;
        const edges = tex`\frac{${a}}{${b}}`;
        const ratio =
          row.aspectRatio === undefined ? edges : tex`\max(${edges}, ${term('r', row.aspectRatio)})`;
        return {
          aspect: tex`${ratio} \le ${COARSE_ASPECT}`,
          length: isTriangle(row)
            ? tex`${a} \le \sqrt{${s}^2 + (${third})^2}`
            : tex`${a} \le \max(${spacings})`,
          breadth: tex`${b} \le \min(${spacings})`,
          fineAspect: tex`${ratio} \le ${FINE.aspect}`,
          fineSize: tex`${a} \le ${FINE.size}`,
        };
      },
    });

    sheet.value('maxAspectRatio', {
      label: 'Highest aspect ratio',
      unit: '',
      clause: '3.2.5',
      value: found.aspect,
    });
    judgeHotSpots(input, sheet);
    if (found.edge > 0 && found.edge < LEAST_LIKELY_EDGE) {
      sheet.incomplete(
        `No edge is as long as ${LEAST_LIKELY_EDGE} mm, so the lengths seem to be in metres. Give them in mm, or state their unit.`,
      );
    }
    for (const group of unused)
      sheet.incomplete(`The group ${group} is listed, but no element belongs to it.`);
    const hasHotSpots = (input.hotSpots ?? []).length > 0;
    if (found.fine > 0 && !hasHotSpots) {
      sheet.incomplete(
        'A fine mesh needs hotSpots, each with the number of elements that flank it (3.3.3.3).',
      );
    }
    if (found.fine === 0 && hasHotSpots) {
      sheet.incomplete(
        'Hot spots are listed, but no element is in a fine mesh. Set mesh to fine, by group or for all.',
      );
    }
    if (found.coarse > 0) {
      sheet.note({
        kind: 'reading',
        clause: '3.2.4.1',
        text: 'An element must fit a rectangle of one stiffener spacing by a third of the frame spacing. Which way it lies is not known, so its longest edge is held to the longer side and its shortest edge to the shorter. A triangle’s longest edge is held to the diagonal.',
      });
    }
    sheet.note({
      kind: 'reading',
      clause: '3.2.4.2',
      text: 'The aspect ratio is the longest edge over the shortest, for triangles too.',
    });
    if (found.triangles > 0) {
      sheet.note({
        kind: 'warning',
        clause: '3.2.3.2',
        text: `Triangles make up ${found.triangles} of the ${found.fine + found.coarse} elements. Four-node elements are recommended.`,
      });
    }
  },
});
