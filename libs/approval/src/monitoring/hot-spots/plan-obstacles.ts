import type { Outcome } from '@hullmark/letters';
import { isFavourable } from '../../decisions/decision';
import type { Obstacle } from '../../decisions/obstacles';
import { isSuperseded, nameOf, type Revision } from '../../documents/document';
import type { Project } from '../../record/project';
import type { Settings } from '../../settings/settings';
import { nameOfSource, uncoveredHotSpots, unreadAnalysesOf } from './hot-spots';

/** IRS 5.2.2. A plan's own sheet knows only the hot spots that its file lists. */
export function* planObstacles(
  project: Project,
  revision: Revision,
  outcome: Outcome,
  settings: Settings,
): Generator<Obstacle> {
  const plan = revision.calculations.flatMap(({ id }) => project.monitoring.plans.get(id) ?? []).at(-1);
  if (!plan || !isFavourable(outcome) || isSuperseded(revision)) return;
  const uncovered = uncoveredHotSpots(project, plan, settings);
  if (uncovered.length > 0) {
    const message = `${nameOf(revision)} has no location for these hot spots: ${uncovered.map(nameOfSource).join('; ')}.`;
    yield { code: 'hot-spot-uncovered', message, justifiable: true };
  }
  for (const analysis of unreadAnalysesOf(project)) {
    const message = `${nameOf(analysis)} has no sheet, so its hot spots are not known.`;
    yield { code: 'hot-spots-unknown', message, justifiable: true };
  }
}
