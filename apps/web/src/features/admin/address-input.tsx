import { Textarea, type TextareaProps } from '@mantine/core';

/** The lines of an address as typed, without the blank ones. */
export const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim());

export const AddressInput = (props: TextareaProps) => (
  <Textarea label="Address" description="Up to six lines, as on a letter." rows={4} {...props} />
);
