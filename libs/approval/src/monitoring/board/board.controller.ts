import { Answers, Lists, type Page, pageOf, PageQuery } from '@hullmark/http';
import { Allow } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { plotSvg } from '@hullmark/sheet-view';
import { Get, Param, Query } from '@nestjs/common';
import { revisionLink } from '../../documents/revision-link';
import { workingRoles } from '../../record/audience';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { isOpen } from '../non-conformities/non-conformity';
import { governingPlanOf } from '../plan/recorded-plan';
import { HullPlacesView, HullProgressView, MeasurementPlotView } from './place.dto';
import { nonConformitiesOf, placesOf, raisedSurveyCommentsOf, refuseAbsentHull } from './places';
import { measurementPlotsOf } from './plots';
import { progressBy, progressOf } from './progress';

@ProjectController('Construction progress')
export class BoardController {
  @Get('hulls')
  @Allow(...workingRoles)
  @Lists('List hulls, with their progress by tank and block', HullProgressView)
  listHulls(@InProject() project: Project, @Query() query: PageQuery): Page<HullProgressView> {
    const plan = governingPlanOf(project);
    return pageOf(project.details.hulls, query, (hull) => {
      const places = plan ? placesOf(project, plan, hull) : [];
      return {
        id: hull,
        ...progressOf(hull, places),
        openNonConformities: nonConformitiesOf(project, hull).filter(isOpen).length,
        openSurveyComments: raisedSurveyCommentsOf(project).filter(
          ({ closedHulls }) => !closedHulls.includes(hull),
        ).length,
        tanks: progressBy('tank', places),
        blocks: progressBy('block', places),
      };
    });
  }

  @Get('hulls/:hull/places')
  @Allow(...workingRoles)
  @Answers('List every place of the governing plan on a hull, with how it stands', HullPlacesView)
  listPlaces(@InProject() project: Project, @Param('hull') hull: string): HullPlacesView {
    refuseAbsentHull(project, hull);
    const plan = governingPlanOf(project);
    return {
      hull,
      plan: plan && revisionLink(plan.revision),
      items: plan ? placesOf(project, plan, hull) : [],
      next: null,
    };
  }

  @Get('hulls/:hull/locations/:locationId/plots')
  @Allow(...workingRoles)
  @Lists("Plot a location's measurements on a hull against its tolerances", MeasurementPlotView)
  listMeasurementPlots(
    @InProject() project: Project,
    @Param('hull') hull: string,
    @Param('locationId') locationId: string,
    @Query() query: PageQuery,
  ): Page<MeasurementPlotView> {
    refuseAbsentHull(project, hull);
    const location = governingPlanOf(project)?.locations.get(locationId);
    if (!location) throw notFound('critical location');
    return pageOf(measurementPlotsOf(project, hull, location), query, (plot) => ({
      id: plot.title,
      title: plot.title,
      summary: plot.series
        .map(({ label, style, points }) => (style === 'dashed' ? `${label}.` : `${label}: ${points.length}.`))
        .join(' '),
      svg: plotSvg(plot),
    }));
  }
}
