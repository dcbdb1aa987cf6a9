import type { RunContext, SheetBuilder } from '@hullmark/checks';
import { writeComparison } from '../direct/method-comparison';

/**
 * 2.5.4 wants any method but CCS's own approved, whatever `level3Source` says. A sweep's sheet asks that itself, and
 * a link inherits the question. One case has other uses and does not ask, so it is asked here.
 */
export function askOfLinkedPressures(sheet: SheetBuilder, links: RunContext['links']): void {
  const sheetsOf = (wanted: string) => [
    ...new Set(
      links
        .filter(({ path, check }) => path.startsWith('level3Pressures') && check === wanted)
        .map(({ from }) => from),
    ),
  ];
  const [cases, sweeps] = [sheetsOf('ccs-sloshing/direct'), sheetsOf('ccs-sloshing/direct-sweep')];
  if (cases.length + sweeps.length > 0) writeComparison(sheet);
  if (cases.length === 0) return;
  sheet.checklist({
    id: 'level-3-method',
    clause: '2.5.4',
    question: `The level 3 pressures of ${cases.join(', ')} do not come from the CCS program of Appendix 1, and can be several times lower than that program's: see the comparison with Table 3.2.3(2) on this sheet. Does the society accept the method?`,
  });
  sheet.checklist({
    id: 'level-3-cases',
    clause: '2.5.4(1) to (3)',
    question: `Each of ${cases.join(', ')} is one motion. Is it of this tank and liquid, at the amplitude of 2.5.4, long enough, and at the worst period from 0.7 to 1.2 of the natural one?`,
  });
}
