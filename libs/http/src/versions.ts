import { invalid, Refusal } from '@hullmark/refusal';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

const documented: ParameterDecorator = (target, key) => {
  const method = key && Object.getOwnPropertyDescriptor(target, key);
  const header = ApiHeader({
    name: 'If-Match',
    required: true,
    description: 'The `version` that you judged, in quotes.',
  });
  if (method) header(target, key, method);
};

/** The version that the caller has seen, from If-Match. A wildcard will not do: a judgement is of one state. */
export const SeenVersion = createParamDecorator(
  (_: unknown, context: ExecutionContext): number => {
    const header = context.switchToHttp().getRequest<FastifyRequest>().headers['if-match'];
    if (header === undefined) {
      throw new Refusal(
        'version-required',
        'if-match-required',
        'Send If-Match with the version that you have seen.',
      );
    }
    // A proxy that compresses may have marked the tag as weak.
    const version = /^(?:W\/)?"?(\d{1,9})"?$/.exec(header)?.[1];
    if (!version)
      throw invalid('if-match-invalid', `If-Match: expected a version such as "12", got ${header}.`);
    return Number(version);
  },
  [documented],
);

/** Gives the answer its view's version as an ETag. */
export function tagged<T extends { version?: number }>(reply: FastifyReply, view: T): T {
  if (view.version !== undefined) void reply.header('ETag', `"${view.version}"`);
  return view;
}
