import { saveFile } from '../../../components/save-file';
import { photoBlob, photosOf } from '../store/outbox';
import type { Outgoing } from '../store/records';

const dataUrlOf = (blob: Blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result));
    reader.addEventListener('error', () => reject(reader.error ?? new Error('A photo could not be read.')));
    reader.readAsDataURL(blob);
  });

/** One JSON file with the photos inside, since a phone allows one download for each tap. */
export async function saveAsFile(item: Outgoing): Promise<void> {
  const photos = await Promise.all(
    photosOf(item).map(async (photo) => ({
      name: photo.name,
      content: await photoBlob(photo).then(dataUrlOf, () => 'No longer on the phone.'),
    })),
  );
  const text = JSON.stringify({ ...item, signIn: undefined, photos }, undefined, 2);
  saveFile(new File([text], `survey-${item.id}.json`, { type: 'application/json' }));
}
