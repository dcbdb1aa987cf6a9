import { createContext, use, useEffect, useState } from 'react';
import { database, onChange } from './database';
import { outboxOf } from './outbox';
import type { Holder, KeptProject, Outgoing } from './records';

/** What the phone holds for the person who has it. */
export interface Phone {
  holder: Holder;
  projects: KeptProject[];
  outbox: Outgoing[];
}

async function readPhone(): Promise<Phone | null> {
  const transaction = (await database()).transaction(['holder', 'projects']);
  const holder = await transaction.objectStore('holder').get('holder');
  if (!holder) return null;
  const projects = await transaction.objectStore('projects').getAll();
  projects.sort(
    (a, b) => Number(!a.revision) - Number(!b.revision) || a.reference.localeCompare(b.reference),
  );
  return { holder, projects, outbox: await outboxOf(holder.personId) };
}

/** Follows the store. `phone` is undefined until it has been read, and null while nobody holds it. */
export function useStoredPhone(): { phone?: Phone | null; error?: unknown } {
  const [state, setState] = useState<{ phone?: Phone | null; error?: unknown }>({});
  useEffect(() => {
    let latest = 0;
    function read() {
      const turn = ++latest;
      readPhone().then(
        (phone) => turn === latest && setState({ phone }),
        (error: unknown) => setState(({ phone }) => ({ phone, error })),
      );
    }
    read();
    return onChange(read);
  }, []);
  return state;
}

export const PhoneContext = createContext<Phone | undefined>(undefined);

export function usePhone(): Phone {
  const phone = use(PhoneContext);
  if (!phone) throw new Error('usePhone is for the survey pages.');
  return phone;
}
