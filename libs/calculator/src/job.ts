import { messageOf, Refusal } from '@hullmark/refusal';

/** A check file, and the only other files that it may name. */
export interface CalculationJob {
  file: { name: string; path: string };
  attachments: { name: string; path: string }[];
  /** The stored sheet that each of its links stands for. */
  sheets?: { name: string; path: string }[];
  /** Where to write the tables that are judged in bulk, if they are wanted. */
  tableFolder?: string;
}

/** The input was sound as far as is known, but no sheet came of it. The message says why. */
export class CalculationFailed extends Error {
  override readonly name = 'CalculationFailed';
}

/** An error loses its class between threads, so it crosses as data. */
export type Reply<Result> =
  | { result: Result }
  | { refusal: Pick<Refusal, 'kind' | 'code' | 'message' | 'faults'> }
  | { fault: unknown };

export async function replyWith<Result>(work: Promise<Result>): Promise<Reply<Result>> {
  try {
    return { result: await work };
  } catch (error) {
    if (!(error instanceof Refusal)) return { fault: error };
    const { kind, code, message, faults } = error;
    return { refusal: { kind, code, message, faults } };
  }
}

export function resultOf<Result>(reply: Reply<Result>): Result {
  if ('result' in reply) return reply.result;
  if ('fault' in reply) {
    throw new CalculationFailed(`The check stopped on an error: ${messageOf(reply.fault)}`, {
      cause: reply.fault,
    });
  }
  const { kind, code, message, faults } = reply.refusal;
  throw new Refusal(kind, code, message, faults);
}
