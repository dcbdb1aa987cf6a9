import { Checkbox, Group, NativeSelect, Text } from '@mantine/core';
import { overlayColours } from './overlay';
import classes from './pdf-viewer.module.css';
import type { Scene } from './scene';
import { pageOptions } from './toolbar';
import type { PdfFile } from './use-pdf';
import type { Size } from './view';

/** Another file, laid over the viewer's own. */
export interface Comparison {
  file: PdfFile;
  is: 'earlier' | 'later';
  /** Such as "rev. A". */
  label: string;
  ownLabel: string;
}

/** What the user has chosen for this page, in place of the defaults. */
export interface Pairing {
  otherNumber?: number;
  scaled?: boolean;
}

interface Props {
  comparison: Comparison;
  scene?: Scene;
  pages: number;
  otherPages: number;
  otherNumber: number;
  onPair: (pairing: Pairing) => void;
}

const millimetres = ({ width, height }: Size): string =>
  `${[width, height].map((points) => Math.round((points * 25.4) / 72)).join(' × ')} mm`;

export function Legend({
  comparison: { is, label, ownLabel },
  scene,
  pages,
  otherPages,
  otherNumber,
  onPair,
}: Props) {
  const [earlier, later] = is === 'earlier' ? [label, ownLabel] : [ownLabel, label];
  const keys = [
    { colour: overlayColours.removed, meaning: `Removed: only in ${earlier}` },
    { colour: overlayColours.added, meaning: `Added: only in ${later}` },
    { colour: overlayColours.unchanged, meaning: 'Unchanged' },
  ];
  const lacking = scene && (scene.own ? !scene.other && label : ownLabel);
  return (
    <div role="group" aria-label="Legend" className={classes.legend}>
      {keys.map(({ colour, meaning }) => (
        <Group key={meaning} gap={6} wrap="nowrap">
          <span className={classes.swatch} style={{ background: `rgb(${colour.join()})` }} />
          {meaning}
        </Group>
      ))}
      {pages !== otherPages && <b>{`Pages: ${otherPages} in ${label}, ${pages} in ${ownLabel}.`}</b>}
      {lacking && <b>This page is not in {lacking}.</b>}
      {scene?.own && Math.max(pages, otherPages) > 1 && (
        <Group component="label" gap={6}>
          <Text span inherit>
            Page of {label}
          </Text>
          <NativeSelect
            size="xs"
            data={[...pageOptions(otherPages), { value: String(otherPages + 1), label: 'None' }]}
            value={Math.min(otherNumber, otherPages + 1)}
            onChange={({ currentTarget }) => onPair({ otherNumber: Number(currentTarget.value) })}
          />
        </Group>
      )}
      {scene?.other && scene.sizesDiffer && (
        <Checkbox
          size="xs"
          label={`Scale ${label} (${millimetres(scene.other.size)}) to fit ${ownLabel} (${millimetres(scene.page)})`}
          checked={scene.scaled}
          onChange={({ currentTarget }) => onPair({ scaled: currentTarget.checked })}
        />
      )}
    </div>
  );
}
