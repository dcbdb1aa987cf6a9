import { projected, type SheetBuilder } from '@hullmark/checks';
import type { JointResult } from './judge-joints';
import type { MemberResult } from './judge-members';
import { triple } from './solver-model';
import type { Tower, Tube } from './tower';

const VIEWS = [
  ['side', 'Side'],
  ['front', 'Front'],
  ['isometric', 'Isometric'],
] as const;

/** A member takes the colour of its own utilisation, or of its joints' where that is higher. One with no figure is dashed. */
export function drawTower(
  sheet: SheetBuilder,
  tower: Tower,
  members: MemberResult[],
  joints: JointResult[],
): void {
  const utilisations = new Map<Tube, number>();
  const unjudged = new Set<Tube>();
  for (const { tube, assessment } of [
    ...members,
    ...joints.map((each) => ({ ...each, tube: each.joint.brace })),
  ]) {
    if (assessment.utilisation === undefined) unjudged.add(tube);
    else utilisations.set(tube, Math.max(assessment.utilisation, utilisations.get(tube) ?? 0));
  }
  const scale = { label: 'Utilisation of a member or its joints', unit: '', min: 0, max: 1, limit: 1 };
  // Members hide each other in a view, so the worst is drawn last.
  const tubes = tower.tubes.toSorted((a, b) => (utilisations.get(a) ?? 0) - (utilisations.get(b) ?? 0));
  for (const [view, title] of VIEWS) {
    sheet.drawing({
      title,
      unit: 'mm',
      scale,
      beside: view !== 'side',
      lines: tubes.map((tube) => ({
        from: projected(triple(tube.from), view),
        to: projected(triple(tube.to), view),
        width: tube.role === 'pipe' ? 3 : 1.5,
        ...(unjudged.has(tube) ? { dashed: true } : { value: utilisations.get(tube) }),
      })),
      marks: tower.nodes
        .filter(({ fixed }) => fixed.length > 0)
        .map((node) => ({ at: projected(triple(node), view), label: view === 'isometric' ? node.id : '' })),
    });
  }
}
