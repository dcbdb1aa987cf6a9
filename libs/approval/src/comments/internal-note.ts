import { ApiProperty } from '@nestjs/swagger';
import { StoredFile, useFiles } from '../files/stored-file';
import { Act, actOf, type Evolution, find } from '../record/evolution';

/** The society's own. It is never part of a thread, so that nothing which shows a thread can show one. */
export class InternalNote {
  @ApiProperty() id!: string;
  @ApiProperty() text!: string;
  @ApiProperty({ type: [StoredFile] }) attachments!: StoredFile[];
  @ApiProperty() written!: Act;
}

export interface InternalNoteEvent {
  type: 'InternalNoteAdded';
  /** Without a `commentId`, the note is on the document itself. */
  data: { documentId: string; commentId?: string; text: string; attachments: StoredFile[] };
}

export const internalNoteEvolution: Evolution<InternalNoteEvent> = {
  InternalNoteAdded(project, { documentId, commentId, text, attachments }, event) {
    const note = { id: event.id, text, attachments, written: actOf(event) };
    if (commentId) find(project.comments, commentId, 'comment').internalNotes.push(note);
    else project.internalNotes.set(documentId, [...(project.internalNotes.get(documentId) ?? []), note]);
    find(project.documents, documentId, 'document').changedAt = event.version;
    useFiles(project, attachments, (audience) => audience === 'society');
  },
};
