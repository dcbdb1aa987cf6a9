import { causedBy, type RecordedEvent } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Printer, renderLetter, SigningKeys, signLetter } from '@hullmark/letters';
import type { Subscription } from '@hullmark/messaging';
import { Injectable } from '@nestjs/common';
import { find } from '../record/evolution';
import { Projects } from '../record/projects.service';
import { type LetterEvent, recordRendering } from './letter';
import { storedReader } from './stored-reader';

type Issued = Extract<LetterEvent, { type: 'LetterIssued' }>;

export const RENDERING_SUBSCRIPTION = 'reporting';

const ACTOR = { id: 'reporting', name: 'Reporting service' };

/** The reporting service's work: one PDF for each letter. */
@Injectable()
export class LetterRendering implements Subscription {
  readonly name = RENDERING_SUBSCRIPTION;
  readonly eventTypes = ['LetterIssued'];
  readonly concurrency = 1;

  constructor(
    private readonly projects: Projects,
    private readonly files: FileStore,
    private readonly printer: Printer,
    private readonly keys: SigningKeys,
  ) {}

  async handle(event: RecordedEvent): Promise<void> {
    const { letterId } = event.data as Issued['data'];
    const { content, issued, recordHash, verification, file } = find(
      (await this.projects.load(event.stream)).letters,
      letterId,
      'letter',
    );
    if (file) return;
    const letter = { ...content, issuedAt: issued.at, recordHash, verificationUrl: verification.url };
    const pdf = await renderLetter(this.printer, letter, storedReader(this.files));
    const stored = await this.files.put(await signLetter(this.keys, pdf, content));
    const rendered = {
      ...stored,
      name: `${content.number.replaceAll('/', '-')}.pdf`,
      mediaType: 'application/pdf',
    };
    await this.projects.execute(event.stream, causedBy(event, ACTOR), (project) =>
      recordRendering(find(project.letters, letterId, 'letter'), rendered),
    );
  }
}
