import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { PartJob, PartRunner } from '@hullmark/checks';

/** Sees to a run's parts, and gives them up once `signal` is aborted. */
export type PartSpreader = (signal: AbortSignal) => PartRunner;

interface Request {
  jobs: PartJob[];
  replyPort: MessagePort;
}

/** On a check's thread: hands its parts to the thread that started it. */
export const partsThrough =
  (port: MessagePort): PartRunner =>
  (jobs, onFinished) =>
    new Promise((resolve) => {
      const { port1, port2: replyPort } = new MessageChannel();
      port1.on('message', (reply: number | string[]) => {
        if (typeof reply === 'number') onFinished(reply);
        else {
          port1.close();
          resolve(reply);
        }
      });
      port.postMessage({ jobs, replyPort } satisfies Request, [replyPort]);
    });

/** Stands by a check's thread to take its parts. A fault in them aborts that thread, and so stays the error that it was. */
export async function takingParts<Result>(
  spread: PartSpreader,
  signal: AbortSignal | undefined,
  run: (partsPort: MessagePort, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const ended = new AbortController();
  const stop = AbortSignal.any(signal ? [signal, ended.signal] : [ended.signal]);
  const { port1, port2 } = new MessageChannel();
  const answers: Promise<void>[] = [];
  port1.on('message', ({ jobs, replyPort }: Request) => {
    const reply = (message: number | string[]) => replyPort.postMessage(message);
    answers.push(spread(stop)(jobs, reply).then(reply, (error: unknown) => ended.abort(error)));
  });
  try {
    return await run(port2, stop);
  } finally {
    port1.close();
    ended.abort(new Error('The calculation has ended.'));
    await Promise.all(answers);
  }
}
