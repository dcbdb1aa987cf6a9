import { appliesTo, type Pack } from '@hullmark/checks';
import type { ProjectDetails } from '../projects/project-details';
import type { Requirement, RequirementContent, RequirementEvent } from './requirement';

type Scope = Pick<ProjectDetails, 'particulars' | 'rulePacks' | 'notations'>;

/** Brings the list into line with the scope. An item once recorded keeps its words and thresholds, whatever its pack says now. */
export function deriveRequirements(
  { particulars, rulePacks, notations }: Scope,
  packs: readonly Pack[],
  recorded: ReadonlyMap<string, Requirement> = new Map(),
): RequirementEvent[] {
  const candidates = new Map<string, RequirementContent>();
  for (const { id: packId, requirements = [] } of packs) {
    for (const declared of requirements) {
      const id = `${packId}.${declared.id}`;
      candidates.set(id, { ...declared, id, packId });
    }
  }
  for (const [id, { content }] of recorded) if (content.packId) candidates.set(id, content);

  const isAsked = (content: RequirementContent): boolean =>
    rulePacks.some(({ id }) => id === content.packId) && appliesTo(content, { ...particulars, notations });
  const isListed = ({ id }: RequirementContent): boolean => recorded.get(id)?.dropped === false;
  const all = [...candidates.values()];
  const listed = all.filter((each) => isAsked(each) && !isListed(each));
  const droppedIds = all.filter((each) => !isAsked(each) && isListed(each)).map(({ id }) => id);
  return listed.length + droppedIds.length > 0
    ? [{ type: 'RequirementsDerived', data: { listed, droppedIds } }]
    : [];
}
