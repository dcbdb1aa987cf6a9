import { Lists, matches, type Page, pageOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { Get, Query } from '@nestjs/common';
import { seesRevision } from '../../documents/document';
import { revisionLink } from '../../documents/revision-link';
import { type Audience, audienceOf, memberRoles } from '../../record/audience';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { CriticalLocationsQuery, CriticalLocationView } from './critical-location.dto';
import { governingPlanOf, type RecordedPlan } from './recorded-plan';

function planOfRevision({ monitoring }: Project, revisionId: string, audience: Audience): RecordedPlan {
  const plan = [...monitoring.plans.values()].findLast(({ revision }) => revision.id === revisionId);
  if (!plan || !seesRevision(audience, plan.revision)) throw notFound('revision of the monitoring plan');
  return plan;
}

@ProjectController('Monitoring')
export class CriticalLocationsController {
  @Get('critical-locations')
  @Allow(...memberRoles)
  @Lists('List the critical locations of the approved monitoring plan', CriticalLocationView)
  listCriticalLocations(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: CriticalLocationsQuery,
  ): Page<CriticalLocationView> {
    const governing = governingPlanOf(project);
    const { revisionId } = query;
    // The governing revision may have been run again since, and the run that was approved is the one that counts.
    const plan =
      !revisionId || revisionId === governing?.revision.id
        ? governing
        : planOfRevision(project, revisionId, audienceOf(actor));
    if (!plan) return { items: [], next: null, total: 0 };
    const found = [...plan.locations.values()].filter(({ id, title }) => matches(query, id, title));
    const ofPlan = { revision: revisionLink(plan.revision), governing: plan === governing };
    return pageOf(found, query, (location) => ({ ...location, ...ofPlan }));
  }
}
