import type { Schema } from './types';

type Problem = Schema<'Problem'>;

/** What every failed call throws: the server's problem, or one that stands in for it. */
export class ApiError extends Error implements Problem {
  override readonly name = 'ApiError';
  readonly type: string;
  readonly title: string;
  /** 0 where no answer came. */
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly errors: Schema<'FaultView'>[];

  constructor({ title, status, code, detail, errors = [] }: Omit<Problem, 'type'>) {
    super(detail);
    this.type = `urn:hullmark:problem:${code}`;
    this.title = title;
    this.status = status;
    this.code = code;
    this.detail = detail;
    this.errors = errors;
  }

  /** The server said no. Otherwise nobody knows whether a command was carried out. */
  get refused(): boolean {
    return this.status >= 400 && this.status < 500;
  }
}

export const unreachable = (): ApiError =>
  new ApiError({
    title: 'No connection',
    status: 0,
    code: 'unreachable',
    detail: 'The server could not be reached. Check your connection and try again.',
  });

const isProblem = (body: unknown): body is Problem =>
  typeof body === 'object' && body !== null && 'code' in body && 'detail' in body;

export async function errorOf(response: Response): Promise<ApiError> {
  const body: unknown = await response.json().catch(() => undefined);
  if (isProblem(body)) return new ApiError(body);
  // A proxy's own error page, most likely.
  const { status, statusText } = response;
  const detail = `The server answered with status ${status}, and gave no reason.`;
  return new ApiError({ title: statusText, status, code: 'unexpected-answer', detail });
}

/** Anything thrown, in the one shape that pages show. */
export function problemOf(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  const detail = error instanceof Error ? error.message : String(error);
  return new ApiError({ title: 'Error', status: 0, code: 'page-failed', detail });
}
