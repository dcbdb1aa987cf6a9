import { applyDecorators, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiExtension, ApiSecurity } from '@nestjs/swagger';
import type { Role } from '../directory/directory';

const ACCESS = Symbol('access');

/** Opens a route to these roles. A route with neither this nor `Public` is closed to everyone. */
export const Allow = (...allowed: readonly Role[]): MethodDecorator =>
  applyDecorators(
    SetMetadata(ACCESS, allowed),
    ApiExtension('x-roles', allowed),
    ApiSecurity('token'),
    ApiSecurity('session'),
  );

export const Public = (): MethodDecorator => SetMetadata(ACCESS, 'public');

export const accessTo = (context: ExecutionContext): 'public' | readonly Role[] =>
  (Reflect.getMetadata(ACCESS, context.getHandler()) as 'public' | Role[] | undefined) ?? [];
