import { Button } from '@mantine/core';
import { IconDownload, IconExternalLink } from '@tabler/icons-react';
import { Panel } from '../../components/panel';
import { EmptyState } from '../../components/query-boundary';

interface Props {
  title: string;
  url: string;
  fileName: string;
}

/** A PDF in the browser's own viewer. */
export function PdfView({ title, url, fileName }: Props) {
  const actions = (
    <>
      <Button
        component="a"
        href={url}
        target="_blank"
        size="xs"
        variant="default"
        leftSection={<IconExternalLink size={14} aria-hidden />}
      >
        Open in a new tab
      </Button>
      <Button
        component="a"
        href={url}
        download={fileName}
        size="xs"
        variant="default"
        leftSection={<IconDownload size={14} aria-hidden />}
      >
        Download
      </Button>
    </>
  );
  return (
    <Panel title={title} actions={actions} flush>
      {/* A browser with no viewer would save the file each time that the frame loads. */}
      {navigator.pdfViewerEnabled ? (
        // The key keeps a change of file out of the browser's history.
        <iframe
          key={url}
          title={fileName}
          src={`${url}#view=FitH&navpanes=0`}
          style={{ display: 'block', width: '100%', height: '78dvh', border: 0 }}
        />
      ) : (
        <EmptyState title="This browser does not show PDFs in a page">
          Download {fileName} to read it.
        </EmptyState>
      )}
    </Panel>
  );
}
