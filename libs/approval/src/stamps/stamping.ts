import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causedBy, type RecordedEvent } from '@hullmark/event-store';
import { FileStore, type StoredContent } from '@hullmark/file-store';
import { Printer } from '@hullmark/letters';
import type { Subscription } from '@hullmark/messaging';
import { type Stamp, stampPdf } from '@hullmark/stamps';
import { Injectable } from '@nestjs/common';
import type { DecisionEvent } from '../decisions/decision';
import { nameOf } from '../documents/document';
import { REPORTING_ACTOR } from '../letters/rendered-file';
import { find } from '../record/evolution';
import { Projects } from '../record/projects.service';
import { awaitsStamp, recordStamping } from './stamped-copy';

type Decided = Extract<DecisionEvent, { type: 'DecisionMade' }>;

/** One stamped copy for each decision on a drawing or a report. Apart from the letters, so that a large file never delays one. */
@Injectable()
export class Stamping implements Subscription {
  readonly name = 'stamping';
  readonly eventTypes = ['DecisionMade'];
  readonly concurrency = 1;

  constructor(
    private readonly projects: Projects,
    private readonly files: FileStore,
    private readonly printer: Printer,
  ) {}

  async handle(event: RecordedEvent, signal: AbortSignal): Promise<void> {
    const { revisionId, letterId, outcome } = event.data as Decided['data'];
    const { revisions, letters } = await this.projects.load(event.stream);
    const revision = find(revisions, revisionId, 'revision');
    if (!awaitsStamp(revision, letterId)) return;
    const { content, issued } = find(letters, letterId, 'letter');
    const stamp = {
      society: content.letterhead.name,
      outcome,
      document: nameOf(revision),
      letterNumber: content.number,
      issuedAt: issued.at,
      signatory: content.signatory.name,
    };
    const file = {
      ...(await this.storeCopy(revision.file.sha256, stamp, signal)),
      name: `${revision.file.name.replace(/\.pdf$/i, '')}-stamped.pdf`,
      mediaType: 'application/pdf',
    };
    await this.projects.execute(event.stream, causedBy(event, REPORTING_ACTOR), (project) =>
      recordStamping(find(project.revisions, revisionId, 'revision'), letterId, file),
    );
  }

  private async storeCopy(sha256: string, stamp: Stamp, signal: AbortSignal): Promise<StoredContent> {
    const folder = await mkdtemp(join(tmpdir(), 'hullmark-stamp-'));
    try {
      const copy = join(folder, 'copy.pdf');
      await this.files.locally(async (local) =>
        stampPdf(this.printer, stamp, { original: await local.localPath(sha256), copy, signal }),
      );
      return await this.files.put(createReadStream(copy));
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
