import {
  type CriticalLocation,
  measureNames,
  type PlannedNdt,
  stageNames,
  type Tolerance,
  unitOfMeasure,
} from '@hullmark/survey';
import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { type Column, RowsTable } from '../../../components/data-table';
import { WhoWhen } from '../../../components/dates';
import { NotFoundPage } from '../../../components/dead-ends';
import { Facts } from '../../../components/facts';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { useProject } from '../../projects/project';
import { PinView } from './pin-view';
import { jointNames, planPath, reasonNames, useApprovedLocations, useWorkingList } from './plan';
import { SourceLinks } from './source-links';

const limit = (value: number | undefined, { measure }: Tolerance) =>
  value !== undefined && `${value}\u00a0${unitOfMeasure(measure)}`;

const toleranceColumns: Column<Tolerance>[] = [
  { heading: 'Stage', cell: ({ stage }) => stageNames[stage] },
  { heading: 'Measure', cell: ({ measure }) => measureNames[measure] },
  { heading: 'Least', align: 'right', cell: (row) => limit(row.min, row) },
  { heading: 'Greatest', align: 'right', cell: (row) => limit(row.max, row) },
  { heading: 'Remedy', cell: ({ remedy }) => remedy },
];

const ndtColumns: Column<PlannedNdt>[] = [
  { heading: 'Method', cell: ({ method }) => method },
  { heading: 'Extent', align: 'right', cell: ({ extent }) => `${extent} %` },
  { heading: 'Acceptance level', cell: ({ level }) => level },
  { heading: 'More for each rejection', align: 'right', cell: ({ extension }) => `${extension} %` },
  { heading: 'After welding', align: 'right', cell: ({ delay }) => `${delay} h` },
  { heading: "Operator's level", align: 'right', cell: ({ operatorLevel }) => operatorLevel },
];

const placeColumns: Column<CriticalLocation['places'][number]>[] = [
  { heading: 'Place', cell: ({ name }) => name },
  { heading: 'Tank', cell: ({ tank }) => tank },
  { heading: 'Block', cell: ({ block }) => block },
  { heading: 'Frame', cell: ({ frame }) => frame },
  { heading: 'Side', cell: ({ side }) => side },
];

function Listing<Row>({ title, columns, rows }: { title: string; columns: Column<Row>[]; rows: Row[] }) {
  return (
    <Panel title={title} flush>
      <RowsTable<Row & { id: string }>
        label={title}
        columns={columns}
        rows={rows.map((row, index) => ({ ...row, id: String(index) }))}
      />
    </Panel>
  );
}

interface Props {
  location: CriticalLocation;
  description: ReactNode;
  actions?: ReactNode;
}

function LocationDetails({ location, ...header }: Props) {
  const { id, title, pin, legLength } = location;
  return (
    <>
      <PageHeader back={{ to: planPath(useProject()), label: 'Plan' }} title={`${id} ${title}`} {...header} />
      <Stack>
        <Panel title="The joint">
          <Facts
            facts={{
              Why: reasonNames[location.reason],
              From: <SourceLinks sources={location.sources} />,
              Joint: `${jointNames[location.joint]}${location.automaticWeld ? ', welded automatically' : ''}`,
              Plates: `${location.thickness} and ${location.otherThickness} mm`,
              'Weld at each place': `${location.weldLength} mm`,
              'Leg length': legLength !== undefined && `${legLength} mm`,
              Procedure: <Prose>{location.procedure || 'Not given'}</Prose>,
              'Repair plan': <Prose>{location.repairPlan || 'Not given'}</Prose>,
            }}
          />
        </Panel>
        {pin && <PinView drawing={pin.drawing} mark={id} pin={pin} />}
        <Listing title="Tolerances" columns={toleranceColumns} rows={location.tolerances} />
        <Listing title="NDT" columns={ndtColumns} rows={location.ndt} />
        <Listing title="Places on each hull" columns={placeColumns} rows={location.places} />
      </Stack>
    </>
  );
}

export function ApprovedLocationPage() {
  const { locationId } = useParams();
  return (
    <QueryBoundary query={useApprovedLocations()}>
      {(locations) => {
        const location = locations.find(({ id }) => id === locationId);
        return location ? (
          <LocationDetails location={location} description="As in the approved plan." />
        ) : (
          <NotFoundPage />
        );
      }}
    </QueryBoundary>
  );
}

export function ListedLocationPage() {
  const { locationId = '' } = useParams();
  const change = planPath(useProject(), 'list', locationId, 'change');
  const actions = useSession().hasRole('yard', 'reviewer') && (
    <Button component={Link} to={change}>
      Change
    </Button>
  );
  return (
    <QueryBoundary query={useWorkingList()}>
      {({ items }) => {
        const listed = items.find(({ location }) => location.id === locationId);
        if (!listed) return <NotFoundPage />;
        const description = (
          <>
            As on the working list, against which nothing is judged. Last changed:{' '}
            <WhoWhen act={listed.changed} />
          </>
        );
        return <LocationDetails location={listed.location} {...{ description, actions }} />;
      }}
    </QueryBoundary>
  );
}
