import { Matching, Text } from '@hullmark/http';
import { ApiProperty } from '@nestjs/swagger';
import type { Audience } from '../record/audience';
import type { Project } from '../record/project';

export class StoredFile {
  @ApiProperty() sha256!: string;
  @ApiProperty() name!: string;
  @ApiProperty() size!: number;
  @ApiProperty() mediaType!: string;
}

export const FileName = (): PropertyDecorator => Text({ max: 255 });

/** How a command names a file that the caller has uploaded to the project. */
export class FileReference {
  @Matching(/^[0-9a-f]{64}$/, 'the SHA-256 that the upload returned') sha256!: string;
  @FileName() name!: string;
}

export interface FileUse {
  file: StoredFile;
  seenBy: (audience: Audience) => boolean;
}

/** A file can be fetched only through a project that uses it, and only by those who see that use. */
export function useFiles(project: Project, files: readonly StoredFile[], seenBy: FileUse['seenBy']): void {
  for (const file of files) {
    const uses = project.files.get(file.sha256) ?? [];
    uses.push({ file, seenBy });
    project.files.set(file.sha256, uses);
  }
}
