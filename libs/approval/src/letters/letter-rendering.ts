import { causedBy, type RecordedEvent } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Printer, renderLetter, SigningKeys, signLetter } from '@hullmark/letters';
import { Injectable } from '@nestjs/common';
import { find } from '../record/evolution';
import { Projects } from '../record/projects.service';
import { type LetterEvent, recordRendering } from './letter';
import { REPORTING_ACTOR, storeRendered } from './rendered-file';
import { storedReader } from './stored-reader';

type Issued = Extract<LetterEvent, { type: 'LetterIssued' }>;

/** One PDF for each letter. */
@Injectable()
export class LetterRendering {
  constructor(
    private readonly projects: Projects,
    private readonly files: FileStore,
    private readonly printer: Printer,
    private readonly keys: SigningKeys,
  ) {}

  async render(event: RecordedEvent): Promise<void> {
    const { letterId } = event.data as Issued['data'];
    const { content, issued, recordHash, verification, file } = find(
      (await this.projects.load(event.stream)).letters,
      letterId,
      'letter',
    );
    if (file) return;
    const letter = { ...content, issuedAt: issued.at, recordHash, verificationUrl: verification.url };
    const pdf = await renderLetter(this.printer, letter, storedReader(this.files));
    const rendered = await storeRendered(
      this.files,
      await signLetter(this.keys, pdf, content),
      content.number,
    );
    await this.projects.execute(event.stream, causedBy(event, REPORTING_ACTOR), (project) =>
      recordRendering(find(project.letters, letterId, 'letter'), rendered),
    );
  }
}
