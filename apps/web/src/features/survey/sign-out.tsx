import { type ReactNode, useState } from 'react';
import { ConfirmDialog } from '../../components/dialogs';
import { notifyFailed } from '../../components/notify';
import { signOut } from '../../session/session';
import { isUnsent, outboxOf } from './store/outbox';

/** Signs out at once, or after a `warning` where this person has survey entries that are not yet sent. */
export function useSignOut(personId: string): { signOut: () => void; warning: ReactNode } {
  const [unsent, setUnsent] = useState(0);
  async function begin() {
    const { length } = (await outboxOf(personId).catch(() => [])).filter(isUnsent);
    if (length > 0) setUnsent(length);
    else await signOut();
  }
  return {
    signOut: () => void begin().catch(notifyFailed),
    warning: unsent > 0 && (
      <ConfirmDialog
        title="Sign out before sending?"
        action="Sign out"
        confirm={signOut}
        onClose={() => setUnsent(0)}
      >
        {unsent === 1 ? '1 survey entry has' : `${unsent} survey entries have`} not been sent. What is unsent
        stays on this device, where nobody else who signs in can see it. It is sent, flagged, when you next
        sign in here and open Survey.
      </ConfirmDialog>
    ),
  };
}
