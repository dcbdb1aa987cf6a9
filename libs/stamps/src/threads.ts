import { builtFile } from '@hullmark/installation';
import { Piscina } from 'piscina';

/** Threads that start when there is work, and give their memory back after `idleTimeout` ms without any. */
export const threadsOf = <Task, Result>(
  worker: string,
  limits: { maxThreads: number; idleTimeout: number },
) => new Piscina<Task, Result>({ filename: builtFile(`${worker}.worker.js`), minThreads: 0, ...limits });
