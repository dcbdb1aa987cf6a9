import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { afterAll, beforeAll } from '@jest/globals';

/**
 * Call after `useDemoServer`: the way from a phone to the server, at `signal.url`. Unlike a browser's own offline
 * switch, cutting it stops service workers too.
 *
 * While `signal.up` is false nothing passes. `signal.meddle(request)` may answer 'drop-request' or 'drop-reply'.
 * `signal.appended` has text to add to the replies of an address, and `signal.passed` lists what reached the server.
 */
export function useSignal(demo) {
  const signal = { up: true, meddle: () => undefined, appended: {}, passed: [] };
  const proxy = createServer((request, response) => {
    const { method, url, headers } = request;
    const meddling = signal.up ? signal.meddle(request) : 'drop-request';
    if (meddling === 'drop-request') return response.destroy();
    signal.passed.push(`${method} ${url}`);
    const { 'if-none-match': _tag, 'if-modified-since': _date, ...unconditional } = headers;
    const onward = forward(demo.url + url, { method, headers: unconditional }, (reply) => {
      if (meddling === 'drop-reply') return response.destroy();
      const { 'content-length': _length, ...replyHeaders } = reply.headers;
      response.writeHead(reply.statusCode, replyHeaders).flushHeaders();
      reply.on('end', () => response.end(signal.appended[url])).pipe(response, { end: false });
    });
    onward.on('error', () => response.destroy());
    response.on('close', () => onward.destroy());
    request.pipe(onward);
  });

  beforeAll(async () => {
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    signal.url = `http://127.0.0.1:${proxy.address().port}`;
  });
  afterAll(() => {
    proxy.close();
    proxy.closeAllConnections();
  });
  return signal;
}
