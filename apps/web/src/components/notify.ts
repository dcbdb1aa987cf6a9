import { notifications } from '@mantine/notifications';
import { problemOf } from '../api/problem';

export function notifyDone(message: string): void {
  notifications.show({ message, color: 'green', role: 'status' });
}

/** For a command with no form to show its refusal in. It stays until dismissed. */
export function notifyFailed(error: unknown): void {
  notifications.show({ message: problemOf(error).detail, color: 'red', autoClose: false });
}
