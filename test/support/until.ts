import { setTimeout as sleep } from 'node:timers/promises';

export async function until(holds) {
  const end = Date.now() + 60_000;
  while (!(await holds())) {
    if (Date.now() > end) throw new Error(`Still not so after a minute: ${holds}`);
    await sleep(25);
  }
}
