import { existsSync } from 'node:fs';
import fastifyStatic from '@fastify/static';
import { builtFile } from '@hullmark/installation';
import type { FastifyInstance } from 'fastify';

const isPage = (url: string): boolean => !/^\/(api|assets)\//.test(url);

export async function serveWebApp(fastify: FastifyInstance): Promise<void> {
  const root = builtFile('web');
  if (!existsSync(root)) return;
  await fastify.register(fastifyStatic, { root, wildcard: false, index: false });
  // The app routes in the browser, so each of its addresses gets the same page.
  fastify.get('/*', (request, reply) =>
    isPage(request.url) ? reply.sendFile('index.html') : reply.callNotFound(),
  );
}
