import { Sends } from '@hullmark/http';
import { Public, SESSION_COOKIE } from '@hullmark/identity';
import { productVersion } from '@hullmark/installation';
import { Controller, Get, type INestApplication, Injectable } from '@nestjs/common';
import { ApiTags, DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';

export function prefixRoutes(app: INestApplication): void {
  app.setGlobalPrefix('api/v1', { exclude: ['healthz'] });
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const about = new DocumentBuilder()
    .setTitle('Hullmark')
    .setDescription('Each operation lists the roles that may call it under `x-roles`.')
    .setVersion(productVersion())
    .addSecurity('token', { type: 'http', scheme: 'bearer' })
    .addSecurity('session', { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE })
    .build();
  const document = SwaggerModule.createDocument(app, about, { operationIdFactory: (_, method) => method });
  document.components = {
    ...document.components,
    parameters: {
      IdempotencyKey: {
        name: 'Idempotency-Key',
        in: 'header',
        description: 'A command that records events does so once under a key, however often it is sent.',
        schema: { type: 'string', maxLength: 200 },
      },
    },
  };
  for (const { post, put, patch, delete: remove } of Object.values(document.paths)) {
    for (const command of [post, put, patch, remove])
      command?.parameters?.push({ $ref: '#/components/parameters/IdempotencyKey' });
  }
  return document;
}

/** Made when first asked for, since most starts never need it. */
@Injectable()
export class OpenApiDocument {
  app?: INestApplication;
  private document?: OpenAPIObject;

  get(): OpenAPIObject | undefined {
    return (this.document ??= this.app && describeApi(this.app));
  }
}

@ApiTags('Operations')
@Controller()
export class OpenApiController {
  constructor(private readonly document: OpenApiDocument) {}

  @Get('openapi.json')
  @Public()
  @Sends('Fetch this document', 'application/json')
  getOpenApi(): OpenAPIObject | undefined {
    return this.document.get();
  }
}
