import type { FileStore } from '@hullmark/file-store';
import { download } from '@hullmark/http';
import type { ParkedMessages } from '@hullmark/messaging';
import { conflict } from '@hullmark/refusal';
import type { StreamableFile } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { StoredFile } from '../files/stored-file';

export const RENDERING_SUBSCRIPTION = 'reporting';

export const REPORTING_ACTOR = { id: 'reporting', name: 'Reporting service' };

/** What the reporting service makes a PDF of, on the event `eventId`. */
interface Renderable {
  eventId: string;
  file?: StoredFile;
}

const renderingStates = ['pending', 'failed', 'done'] as const;

export class RenderedView {
  @ApiProperty({ enum: renderingStates, description: 'One that has failed waits for an admin to retry it.' })
  rendering!: (typeof renderingStates)[number];
  @ApiPropertyOptional({ description: 'Absent until the PDF has been rendered.' }) file?: StoredFile;
}

/** The events whose rendering kept failing. */
export async function parkedRenderings(
  messages: ParkedMessages,
  all: Iterable<Renderable>,
): Promise<Set<string | null>> {
  const parked = [...all].every(({ file }) => file) ? [] : await messages.list();
  return new Set(
    parked
      .filter(({ subscription }) => subscription === RENDERING_SUBSCRIPTION)
      .map(({ eventId }) => eventId),
  );
}

export const renderedView = (
  { file, eventId }: Renderable,
  parked?: ReadonlySet<string | null>,
): RenderedView => ({
  rendering: file ? 'done' : parked?.has(eventId) ? 'failed' : 'pending',
  file,
});

export async function storeRendered(files: FileStore, pdf: Uint8Array, number: string): Promise<StoredFile> {
  return {
    ...(await files.put(pdf)),
    name: `${number.replaceAll('/', '-')}.pdf`,
    mediaType: 'application/pdf',
  };
}

export async function downloadRendered(
  files: FileStore,
  messages: ParkedMessages,
  rendered: Renderable,
  kind: 'Letter' | 'Statement' | 'Report',
  number: string,
): Promise<StreamableFile> {
  const { file, eventId } = rendered;
  if (file) return download(await files.read(file.sha256), file);
  if ((await parkedRenderings(messages, [rendered])).has(eventId)) {
    throw conflict(
      `${kind.toLowerCase()}-rendering-failed`,
      `${kind} ${number} could not be rendered. The society's admin can try again, under parked messages.`,
    );
  }
  throw conflict(`${kind.toLowerCase()}-not-rendered`, `${kind} ${number} is still being rendered.`);
}
