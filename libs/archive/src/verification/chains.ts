import { chainFault, filesNamedIn, type RecordedEvent } from '@hullmark/event-store';

export interface NamedFile {
  sha256: string;
  name?: string;
  size?: number;
  mediaType?: string;
}

export const describeFile = ({ sha256, name }: NamedFile): string => (name ? `${name} (${sha256})` : sha256);

/** A letter, a statement or a report: each prints the hash of the event that issued it. */
export interface Issued {
  number: string;
  hash: string;
  /** Absent until it has been printed. */
  pdf?: string;
}

interface Issuing {
  letterId?: string;
  statementId?: string;
  reportId?: string;
  number?: string;
  content?: { number?: string };
  file?: NamedFile;
}

const ISSUING = ['LetterIssued', 'StatementIssued', 'MonitoringReportRequested'];
const PRINTING = ['LetterRendered', 'StatementRendered', 'MonitoringReportRendered'];

/** What comes out of an archive may be any JSON, and some of that has no canonical form to hash. */
function faultOf(event: RecordedEvent, previous: RecordedEvent | undefined): string | undefined {
  const malformed = `Entry ${event.position} of the log is not an event as Hullmark writes one.`;
  const { id, stream, type, version } = event;
  if (!Number.isInteger(version) || [id, stream, type].some((text) => typeof text !== 'string'))
    return malformed;
  try {
    return chainFault(event, previous);
  } catch {
    return malformed;
  }
}

/** Follows the streams of a log, and gathers what their events name. It keeps one event of each stream. */
export class Chains {
  events = 0;
  readonly heads = new Map<string, RecordedEvent>();
  readonly files = new Map<string, NamedFile>();
  readonly issued = new Map<string, Issued>();

  /** The hashes that were asked after, and that no event has had so far. */
  readonly sought: Set<string>;

  constructor(
    private readonly refusalOf: (fault: string) => Error,
    sought: readonly string[] = [],
  ) {
    this.sought = new Set(sought);
  }

  add(event: RecordedEvent): void {
    if (event.position !== ++this.events)
      throw this.refusalOf(`Event ${this.events} is missing or out of place.`);
    const fault = faultOf(event, this.heads.get(event.stream));
    if (fault) throw this.refusalOf(fault);
    this.heads.set(event.stream, event);
    this.sought.delete(event.hash);
    for (const file of filesNamedIn(event.data)) this.name(file);
    if (ISSUING.includes(event.type) || PRINTING.includes(event.type)) this.noteIssue(event);
  }

  name(file: NamedFile): void {
    if (!this.files.has(file.sha256)) this.files.set(file.sha256, file);
  }

  private noteIssue({ type, data, hash, position }: RecordedEvent): void {
    const { letterId, statementId, reportId, number, content, file } = { ...(data as Issuing) };
    const id = letterId ?? statementId ?? reportId ?? '';
    const issued = this.issued.get(id);
    if (!issued && ISSUING.includes(type))
      this.issued.set(id, { number: content?.number ?? number ?? id, hash });
    else if (issued && !issued.pdf && PRINTING.includes(type)) issued.pdf = file?.sha256;
    else throw this.refusalOf(`Event ${position} (${type}) does not follow from the events before it.`);
  }
}
