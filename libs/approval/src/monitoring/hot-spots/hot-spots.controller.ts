import { Answers, Does, Lists, type Page, pageOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { keyOfSource } from '@hullmark/survey';
import { Body, Controller, Get, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { revisionLink } from '../../documents/revision-link';
import { workingRoles } from '../../record/audience';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { SettingsService } from '../../settings/settings.service';
import { latestPlanOf } from '../locations/working-list';
import { governingPlanOf } from '../plan/recorded-plan';
import { HotSpotQuery, HotSpotSettings, HotSpotView } from './hot-spot.dto';
import { assessedSpotsOf, reasonOf, uncoveredHotSpots } from './hot-spots';

@ApiTags('Settings')
@Controller('settings')
export class HotSpotSettingsController {
  constructor(private readonly settings: SettingsService) {}

  @Get('hot-spots')
  @Allow('admin', ...workingRoles)
  @Answers('Show the thresholds past which a detail is a hot spot', HotSpotSettings)
  async getHotSpotThresholds(): Promise<HotSpotSettings> {
    return (await this.settings.load()).hotSpotThresholds;
  }

  @Put('hot-spots')
  @Allow('admin')
  @Does('Set the thresholds past which a detail is a hot spot')
  setHotSpotThresholds(@Calling() call: Call, @Body() data: HotSpotSettings): Promise<void> {
    return this.settings.execute(call, () => [{ type: 'HotSpotThresholdsSet', data }]);
  }
}

@ProjectController('Monitoring')
export class HotSpotsController {
  constructor(private readonly settings: SettingsService) {}

  @Get('hot-spots')
  @Allow(...workingRoles)
  @Lists("List the hot spots of the project's latest sheets", HotSpotView)
  async listHotSpots(
    @InProject() project: Project,
    @Query() query: HotSpotQuery,
  ): Promise<Page<HotSpotView>> {
    const settings = await this.settings.load();
    const gaps = [...new Set([latestPlanOf(project), governingPlanOf(project)])].flatMap((plan) =>
      plan ? { plan, keys: new Set(uncoveredHotSpots(project, plan, settings).map(keyOfSource)) } : [],
    );
    const listed = [...project.monitoring.workingList.entries.values()].map(({ location }) => ({
      id: location.id,
      keys: new Set(location.sources.map(keyOfSource)),
    }));
    const found = assessedSpotsOf(project)
      .map((spot) => ({ ...spot, id: keyOfSource(spot), reason: reasonOf(spot, settings.hotSpotThresholds) }))
      .filter(({ reason }) => reason ?? query.all);
    return pageOf(found, query, ({ calculation, kind, ...spot }) => ({
      ...spot,
      revision: revisionLink(calculation.revision),
      listedIn: listed.filter(({ keys }) => keys.has(spot.id)).map(({ id }) => id),
      missingFrom: gaps.filter(({ keys }) => keys.has(spot.id)).map(({ plan }) => plan.revision.id),
    }));
  }
}
