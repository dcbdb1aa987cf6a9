import type { RecordedEvent } from '@hullmark/event-store';
import { matches, type SearchQuery } from '@hullmark/http';
import { isRestOfImport } from '../monitoring/ndt/telling';
import type { ProjectEvent } from '../record/events';
import type { Project } from '../record/project';
import { timelineEntry } from './timeline-entry';

/** Just enough of each event to choose a page of the timeline, so that only that page is read from the log. */
export class History {
  private readonly versions: number[] = [];
  private readonly types: ProjectEvent['type'][] = [];
  private readonly documentIds: (string | undefined)[] = [];
  /** What a search looks in: the entry's words, as they were when it happened, and who did it. */
  private readonly texts: string[] = [];

  /** `project` has already taken the event in. */
  add(project: Project, event: RecordedEvent<ProjectEvent>): void {
    if (isRestOfImport(project, event)) return;
    const { documentId, summary, act } = timelineEntry(project, event);
    this.versions.push(event.version);
    this.types.push(event.type);
    this.documentIds.push(documentId);
    // Joined, it is one string in memory, where a template would keep each of its pieces.
    this.texts.push([summary, act.by].join(' '));
  }

  /** Newest first. */
  versionsOf(types: ReadonlySet<string | undefined>, query: SearchQuery & { documentId?: string }): number[] {
    const { documentId } = query;
    return this.versions
      .filter(
        (_, at) =>
          types.has(this.types[at]) &&
          (!documentId || this.documentIds[at] === documentId) &&
          matches(query, this.texts[at]),
      )
      .reverse();
  }
}
