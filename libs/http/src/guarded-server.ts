import { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import {
  fastify,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type FastifyServerOptions,
} from 'fastify';
import { Allowance } from './allowance';
import { refuseOversizedJson } from './json-shape';
import { networkOf } from './network';
import { problem, type Problem, sendProblem } from './problems';
import { type Headers, securityHeaders } from './security-headers';

const LARGEST_HEAD = 16 * 1024;
const LARGEST_JSON = 4 * 1024 ** 2;
/** A body is read before its sender is known, so an address may have only so many large ones in memory. */
const LARGE_JSON = 64 * 1024;
const MOST_LARGE_AT_ONCE = 8;
/** Less than this in the time allowed is a stall, so that a byte now and then does not hold a connection. */
const LEAST_PROGRESS = 1024;
/** How many times longer a reader may stall than a sender: people pause downloads. */
const READERS_PATIENCE = 10;

interface ServerGuards {
  publicUrl?: string;
  trustedProxies?: string[];
  stallMs: number;
}

const stalled = problem(408, 'The request came too slowly, or stopped.');

const unparsed: Record<string, Problem | undefined> = {
  ERR_HTTP_REQUEST_TIMEOUT: stalled,
  HPE_HEADER_OVERFLOW: problem(431, `The address and headers have more than ${LARGEST_HEAD} bytes.`),
};

/** For where there is no request to answer, or its route must be cut off. */
function hangUp(socket: Socket, headers: Headers, refusal: Problem): void {
  const body = JSON.stringify(refusal);
  const lines = Object.entries({
    ...headers,
    'Content-Type': 'application/problem+json',
    'Content-Length': Buffer.byteLength(body),
    Connection: 'close',
  }).map(([name, value]) => `${name}: ${value}\r\n`);
  if (socket.writable)
    socket.write(`HTTP/1.1 ${refusal.status} ${refusal.title}\r\n${lines.join('')}\r\n${body}`);
  socket.destroy();
}

/** A large upload may take hours, so it is progress that is asked for, and no time in all. */
function watchProgress(
  { raw }: FastifyRequest,
  reply: FastifyReply,
  stallMs: number,
  headers: Headers,
): void {
  const { socket } = raw;
  reply.raw.setTimeout(READERS_PATIENCE * stallMs, () => {
    if (socket.writableLength > 0) socket.destroy();
  });
  if (!raw.headers['content-length'] && !raw.headers['transfer-encoding']) return;
  let read = socket.bytesRead;
  const watch = setInterval(() => {
    // With bytes waiting to be taken, the delay is ours.
    const isStalled = socket.bytesRead - read < LEAST_PROGRESS && raw.readableLength === 0;
    read = socket.bytesRead;
    if (raw.complete || socket.destroyed) clearInterval(watch);
    else if (isStalled && reply.raw.headersSent) socket.destroy();
    else if (isStalled) hangUp(socket, headers, stalled);
  }, stallMs).unref();
  raw.once('close', () => clearInterval(watch));
}

/** JSON is all that is parsed, and another site's form cannot send that. An upload's route reads the stream itself. */
function readBodies(server: FastifyInstance): void {
  const large = new Allowance(MOST_LARGE_AT_ONCE, 'large requests');
  server.addHook('onRequest', ({ headers, ip }, reply, done) => {
    const isLarge = 'transfer-encoding' in headers || Number(headers['content-length']) > LARGE_JSON;
    if (isLarge && /^application\/json/i.test(headers['content-type'] ?? ''))
      reply.raw.once('close', large.take(networkOf(ip)));
    done();
  });
  const parse = server.getDefaultJsonParser('error', 'error');
  server.removeAllContentTypeParsers();
  server.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, text, done) => {
    try {
      refuseOversizedJson(text);
    } catch (refusal) {
      done(refusal as Error);
      return;
    }
    void parse(request, text, done);
  });
  server.addContentTypeParser(['application/octet-stream', 'application/pdf'], (_request, _body, done) =>
    done(null),
  );
}

/** A server whose every answer has the security headers, and which holds requests to their limits of size and time. */
export function guardedServer(
  { publicUrl, trustedProxies, stallMs }: ServerGuards,
  options: FastifyServerOptions = {},
): FastifyInstance {
  const headers = securityHeaders(publicUrl);
  // Below Fastify's hooks, which a bad address, a stream of events and a server that is stopping all pass by.
  class GuardedResponse extends ServerResponse {
    constructor(...given: ConstructorParameters<typeof ServerResponse>) {
      super(...given);
      for (const [name, value] of Object.entries(headers)) this.setHeader(name, value);
    }
  }
  const server = fastify({
    ...options,
    http: {
      ServerResponse: GuardedResponse as typeof ServerResponse,
      maxHeaderSize: LARGEST_HEAD,
      headersTimeout: stallMs,
      requestTimeout: 0,
      connectionsCheckingInterval: Math.ceil(stallMs / 10),
    },
    bodyLimit: LARGEST_JSON,
    trustProxy: trustedProxies ?? false,
    routerOptions: { maxParamLength: 600 },
    frameworkErrors: sendProblem,
    clientErrorHandler: ({ code }, socket) =>
      hangUp(socket, headers, unparsed[code] ?? problem(400, 'The request is not valid HTTP.')),
  });
  server.addHook('onRequest', (request, reply, done) => {
    watchProgress(request, reply, stallMs, headers);
    done();
  });
  // To answer a HEAD, Fastify would read a whole file or export and throw it away, long after the answer has gone.
  server.addHook('onSend', ({ method }, _reply, payload, done) => {
    if (method === 'HEAD' && payload instanceof Readable) payload.destroy();
    done();
  });
  readBodies(server);
  return server;
}
