import { Button } from '@mantine/core';
import { IconEye } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Dialog } from '../../components/dialogs';
import { PdfViewer } from '../../components/pdf-viewer/pdf-viewer';
import { ProblemAlert } from '../../components/problem-alert';

interface Props {
  label: string;
  print: () => Promise<{ data?: Blob }>;
  disabled?: boolean;
}

/** Shows the PDF in a dialog, so that no preview stays beside a form that has moved on. */
export function PreviewButton({ label, print, disabled }: Props) {
  const preview = useMutation({
    mutationFn: async () => URL.createObjectURL((await print()).data ?? new Blob()),
  });
  const { data: url, error } = preview;

  function close(): void {
    if (url) URL.revokeObjectURL(url);
    preview.reset();
  }

  return (
    <div>
      <Button
        variant="default"
        leftSection={<IconEye size={16} aria-hidden />}
        disabled={disabled}
        loading={preview.isPending}
        onClick={() => preview.mutate()}
      >
        {label}
      </Button>
      <ProblemAlert mt="sm" title="The preview could not be made" error={error} />
      {url && (
        <Dialog title="Preview" size={960} onClose={close}>
          <PdfViewer title="Not issued" file={{ url, name: 'preview.pdf' }} />
        </Dialog>
      )}
    </div>
  );
}
