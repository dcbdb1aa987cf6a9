import type { PackedCheck } from '@hullmark/checks';
import { XLSX_MEDIA_TYPE } from '@hullmark/formats';
import { exampleOf } from './example';
import { xlsxTemplate } from './xlsx-template';
import { yamlTemplate } from './yaml-template';

export const templateFormats = ['xlsx', 'yaml'] as const;
export type TemplateFormat = (typeof templateFormats)[number];

export interface Template {
  name: string;
  mediaType: string;
  content: Uint8Array;
}

/** A check's example as one file that needs no other but its data files, with each field's unit and description. */
export async function templateOf(check: PackedCheck, format: TemplateFormat): Promise<Template> {
  const example = await exampleOf(check);
  const name = `${check.id.replace('/', '-')}.${format}`;
  return format === 'xlsx'
    ? { name, mediaType: XLSX_MEDIA_TYPE, content: await xlsxTemplate(check, example) }
    : { name, mediaType: 'application/yaml', content: Buffer.from(yamlTemplate(check, example)) };
}
