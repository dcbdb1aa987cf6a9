import { callOf, type Person } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import {
  applyDecorators,
  type CanActivate,
  Controller,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
} from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import { isUUID } from 'class-validator';
import type { FastifyRequest } from 'fastify';
import type { Project } from './project';
import { Projects } from './projects.service';

type ProjectRequest = FastifyRequest<{ Params: { projectId?: string } }>;

const opened = new WeakMap<ProjectRequest, Project>();

/** An admin knows of every project, to manage its members; no route shows an admin what is in it. */
const knowsOf = (person: Person, project: Project): boolean =>
  project.exists && (project.members.has(person.id) || person.roles.includes('admin'));

/** Runs before the role is looked at, so that an outsider gets the same 404 whatever they ask. */
@Injectable()
export class ProjectGuard implements CanActivate {
  constructor(private readonly projects: Projects) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<ProjectRequest>();
    const { projectId } = request.params;
    if (projectId === undefined) return true;
    const project = isUUID(projectId) ? await this.projects.byId(projectId) : undefined;
    const call = callOf(context);
    if (!project || !knowsOf(call.actor, project)) throw notFound('project');
    call.stillAllowed = async () => knowsOf(call.actor, await this.projects.byId(projectId));
    opened.set(request, project);
    return true;
  }
}

/** The project that the route's path names. */
export const InProject = createParamDecorator((_: unknown, context: ExecutionContext) =>
  opened.get(context.switchToHttp().getRequest<ProjectRequest>()),
);

export const ProjectController = (tag: string): ClassDecorator =>
  applyDecorators(
    Controller('projects/:projectId'),
    ApiTags(tag),
    ApiParam({ name: 'projectId', type: String }),
  );
