import { basename } from 'node:path';
import { describeInput, withDeclaredKeys } from '@hullmark/checks';
import { readCheckFile, type CheckFile, type NamedFile } from '@hullmark/formats';
import { findCheck } from '@hullmark/rules';
import { inputOfWorkbook } from './input-workbook';

/** Reads JSON, YAML or a workbook. A workbook's tables refer to it by `ownName`. */
export async function readInputFile(file: NamedFile): Promise<CheckFile & { ownName?: string }> {
  const content = await readCheckFile(file);
  if (!('sheets' in content)) return content;
  const ownName = basename(file.name).trim();
  return { ...inputOfWorkbook(ownName, content), ownName };
}

/** Not validated, but with each value under the name by which a form knows it. */
export async function readForForm(file: NamedFile): Promise<CheckFile> {
  const { check, input } = await readInputFile(file);
  const known = findCheck(check);
  return { check, input: known ? withDeclaredKeys(describeInput(known), input) : input };
}
