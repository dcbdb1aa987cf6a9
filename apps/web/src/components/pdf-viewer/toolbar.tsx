import { ActionIcon, Group, NativeSelect, Text } from '@mantine/core';
import {
  type Icon,
  IconArrowsMaximize,
  IconArrowsMinimize,
  IconChevronLeft,
  IconChevronRight,
  IconDownload,
  IconExternalLink,
  IconFocusCentered,
  IconRotateClockwise,
  IconZoomIn,
  IconZoomOut,
} from '@tabler/icons-react';
import type { PdfFile } from './use-pdf';
import { type Viewing, ZOOM_STEP } from './use-view';
import { PIXELS_PER_POINT, scaleOf } from './view';

const look = (label: string, Symbol: Icon, key?: string) => ({
  variant: 'subtle',
  size: 30,
  'aria-label': label,
  title: key ? `${label} (${key})` : label,
  children: <Symbol size={18} aria-hidden />,
});

export const pageOptions = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    value: String(index + 1),
    label: `${index + 1} of ${count}`,
  }));

interface Props {
  file: PdfFile;
  viewing: Viewing;
  page: number;
  pages: number;
  onPage: (number: number) => void;
  fullScreen: boolean;
  onFullScreen: () => void;
}

export function Toolbar({ file, viewing, page, pages, onPage, fullScreen, onFullScreen }: Props) {
  const { frame, view, zoomBy, fit, turn } = viewing;
  const screen = fullScreen
    ? look('Leave full screen', IconArrowsMinimize, 'Esc')
    : look('Full screen', IconArrowsMaximize, 'F');
  return (
    <Group gap={0}>
      {pages > 1 && (
        <Group gap={0} mr={6}>
          <ActionIcon
            {...look('Previous page', IconChevronLeft, 'Page Up')}
            onClick={() => onPage(page - 1)}
          />
          <NativeSelect
            size="xs"
            aria-label="Page"
            data={pageOptions(pages)}
            value={page}
            onChange={({ currentTarget }) => onPage(Number(currentTarget.value))}
          />
          <ActionIcon
            {...look('Next page', IconChevronRight, 'Page Down')}
            onClick={() => onPage(page + 1)}
          />
        </Group>
      )}
      <ActionIcon {...look('Zoom out', IconZoomOut, '−')} onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <Text size="xs" w={42} ta="center">
        {frame && view && `${Math.round((100 * scaleOf(frame, view)) / PIXELS_PER_POINT)}%`}
      </Text>
      <ActionIcon {...look('Zoom in', IconZoomIn, '+')} onClick={() => zoomBy(ZOOM_STEP)} />
      <ActionIcon {...look('Fit the page', IconFocusCentered, '0')} onClick={fit} />
      <ActionIcon {...look('Rotate', IconRotateClockwise, 'R')} onClick={turn} />
      <ActionIcon {...screen} onClick={onFullScreen} />
      <ActionIcon
        component="a"
        href={file.url}
        target="_blank"
        {...look('Open in a new tab', IconExternalLink)}
      />
      <ActionIcon component="a" href={file.url} download={file.name} {...look('Download', IconDownload)} />
    </Group>
  );
}
