import { stageStatusNames, verdictNames } from '@hullmark/survey';
import { Badge } from '@mantine/core';
import type { Schema } from '../../api/types';

type Place = Schema<'PlaceView'>;
type StageStatus = Place['stages'][number]['status'];
type Verdict = Schema<'InspectionView'>['verdict'];

export const verdictColours: Record<Verdict, string> = {
  within: 'green',
  outside: 'red',
  'no-tolerance': 'gray',
};

const stageColours: Record<StageStatus, string> = {
  outside: verdictColours.outside,
  outdated: 'orange',
  missing: 'gray',
  unconfirmed: 'orange',
  conceded: 'blue',
  within: verdictColours.within,
};

export const placeStatusNames: Record<Place['status'], string> = {
  'not-started': 'Not started',
  'under-way': 'Under way',
  'non-conforming': 'Non-conforming',
  complete: 'Complete',
};

const placeColours: Record<Place['status'], string> = {
  'not-started': 'gray',
  'under-way': 'blue',
  'non-conforming': 'red',
  complete: 'green',
};

export const nonConformityStatusNames: Record<Schema<'NonConformityView'>['status'], string> = {
  open: 'Open',
  repaired: 'Awaits re-inspection',
  closed: 'Closed',
  conceded: 'Conceded',
};

export const VerdictBadge = ({ verdict }: { verdict: Verdict }) => (
  <Badge color={verdictColours[verdict]}>{verdictNames[verdict]}</Badge>
);

export const StageBadge = ({ status }: { status: StageStatus }) => (
  <Badge color={stageColours[status]}>{stageStatusNames[status]}</Badge>
);

export const PlaceBadge = ({ status }: Pick<Place, 'status'>) => (
  <Badge display="inline-grid" color={placeColours[status]}>
    {placeStatusNames[status]}
  </Badge>
);
