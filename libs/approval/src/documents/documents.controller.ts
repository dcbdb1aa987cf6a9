import { Answers, Lists, matches, type Page, pageOf, tagged } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { Get, Param, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { isStale, standingDecisionOf } from '../decisions/standing';
import { audienceOf, memberRoles } from '../record/audience';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { SettingsService } from '../settings/settings.service';
import { type Document, latestRevisionFor } from './document';
import {
  documentDetailView,
  DocumentDetailView,
  DocumentsQuery,
  documentView,
  DocumentView,
} from './document.dto';
import { handlingStateOf } from './handling-state';

const byNumber = new Intl.Collator('en', { numeric: true });
const orders = new WeakMap<Project, Document[]>();

/** Documents are only ever added, and keep their numbers, so an order holds until their count changes. */
function inRegisterOrder(project: Project): Document[] {
  const known = orders.get(project);
  if (known?.length === project.documents.size) return known;
  const order = [...project.documents.values()].sort((a, b) => byNumber.compare(a.number, b.number));
  orders.set(project, order);
  return order;
}

@ProjectController('Documents')
export class DocumentsController {
  constructor(
    private readonly settings: SettingsService,
    private readonly projects: Projects,
  ) {}

  @Get('documents')
  @Allow(...memberRoles)
  @Lists('List the register, by document number', DocumentView)
  async listDocuments(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: DocumentsQuery,
  ): Promise<Page<DocumentView>> {
    const reader = { audience: audienceOf(actor), settings: await this.settings.load() };
    const standing = query.asOf ? await this.projects.asOf(project, query.asOf) : project;
    const found = inRegisterOrder(standing)
      .flatMap((document) => latestRevisionFor(document, reader.audience) ?? [])
      .filter(
        (latest) =>
          matches(query, latest.document.number, latest.title, latest.check) &&
          (!query.kind || latest.document.kind === query.kind) &&
          (!query.state || handlingStateOf(latest, reader.audience) === query.state) &&
          (!query.outcome || standingDecisionOf(latest)?.outcome === query.outcome) &&
          (query.stale === undefined || isStale(latest) === query.stale),
      );
    return pageOf(found, query, (latest) => documentView(latest, reader));
  }

  @Get('documents/:documentId')
  @Allow(...memberRoles)
  @Answers('Show a document with its revisions', DocumentDetailView)
  async getDocument(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Param('documentId') id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<DocumentDetailView> {
    const reader = { audience: audienceOf(actor), settings: await this.settings.load() };
    const latest = latestRevisionFor(find(project.documents, id, 'document'), reader.audience);
    if (!latest) throw notFound('document');
    return tagged(reply, documentDetailView(latest, reader));
  }
}
