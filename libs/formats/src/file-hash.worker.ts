import { parentPort, workerData } from 'node:worker_threads';
import { sha256OfFile } from './file-hash';

parentPort?.postMessage(await sha256OfFile(workerData as string));
