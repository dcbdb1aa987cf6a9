import type { AddressInfo } from 'node:net';
import { VerificationCodes } from '@hullmark/approval';
import { type Runtime, unwiredRuntime } from '@hullmark/runtime';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import { ApiModule } from './api.module';
import { Readiness } from './health.controller';
import { describeApi, OpenApiDocument, prefixRoutes } from './openapi';
import { createServer } from './http-server';

export interface Api {
  url: string;
  /** Until this is called, /healthz answers 503. */
  setReady(): void;
}

export async function startApi(runtime: Runtime): Promise<Api> {
  const { host, port, publicUrl } = runtime.configuration;
  const server = await createServer(runtime);
  const app = await NestFactory.create<NestFastifyApplication>(
    { module: ApiModule, imports: [runtime.module] },
    new FastifyAdapter(server),
    { logger: runtime.nestLogger, bodyParser: false, abortOnError: false },
  );
  runtime.onClose(() => app.close());
  prefixRoutes(app);
  app.get(OpenApiDocument).app = app;
  await app.listen(port, host);

  const bound = server.server.address() as AddressInfo;
  const shown = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host.includes(':') ? `[${host}]` : host;
  const url = `http://${shown}:${bound.port}`;
  app.get(VerificationCodes).publicUrl = publicUrl ?? url;
  await runtime.messaging.startRelay();
  return {
    url,
    setReady: () => void (app.get(Readiness).ready = true),
  };
}

/** The OpenAPI document, without a database. */
export async function openApiDocument(): Promise<OpenAPIObject> {
  const app = await NestFactory.create(
    { module: ApiModule, imports: [unwiredRuntime] },
    new FastifyAdapter(),
    { preview: true, logger: false, abortOnError: false },
  );
  prefixRoutes(app);
  return describeApi(app);
}
