import { Button, FileButton, SimpleGrid, Stack } from '@mantine/core';
import { IconCamera } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { MOST_PHOTOS, photoBlob } from '../store/outbox';
import type { Photo } from '../store/records';
import { NotSaved } from './not-saved';
import type { DraftState } from './use-draft';

/** Saving an entry waits for these. */
export const ADDING_PHOTO = ['survey-photo'];

function Thumbnail({ photo, alt }: { photo: Photo; alt: string }) {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = photoBlob(photo).then(
      (blob) => URL.createObjectURL(blob),
      () => undefined,
    );
    void made.then(setUrl);
    return () => void made.then((old) => old && URL.revokeObjectURL(old));
  }, [photo]);
  return <img src={url} alt={alt} height={120} style={{ width: '100%', objectFit: 'cover' }} />;
}

export function PhotosField({ draft: { photos }, addPhoto, removePhoto }: DraftState) {
  const reset = useRef<() => void>(null);
  const add = useMutation({
    mutationKey: ADDING_PHOTO,
    mutationFn: addPhoto,
    onSettled: () => reset.current?.(),
  });
  return (
    <Stack gap="xs">
      {photos.length > 0 && (
        <SimpleGrid cols={2} spacing="xs">
          {photos.map((photo, index) => (
            <Stack key={photo.id} gap={4}>
              <Thumbnail photo={photo} alt={`Photo ${index + 1}`} />
              <Button variant="default" px={0} onClick={() => removePhoto(photo.id)}>
                Remove photo {index + 1}
              </Button>
            </Stack>
          ))}
        </SimpleGrid>
      )}
      <NotSaved error={add.error} />
      <FileButton
        accept="image/*"
        capture="environment"
        resetRef={reset}
        onChange={(file) => file && add.mutate(file)}
      >
        {(button) => (
          <Button
            {...button}
            variant="default"
            leftSection={<IconCamera aria-hidden />}
            loading={add.isPending}
            disabled={photos.length >= MOST_PHOTOS}
          >
            Take a photo
          </Button>
        )}
      </FileButton>
    </Stack>
  );
}
