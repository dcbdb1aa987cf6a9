import { Text } from '@mantine/core';
import { type Column, RowsTable } from '../../components/data-table';
import { Panel } from '../../components/panel';
import { RevisionLink } from '../documents/links';
import { type Calculation, unsettledDefaults } from './calculation';
import { SheetBadges, Utilisation } from './sheet-status';

function cautionsOf(calculation: Calculation): string[] {
  const unsettled = unsettledDefaults(calculation).length;
  return unsettled > 0
    ? [...calculation.staleReasons, `Unconfirmed defaults that nobody has accepted: ${unsettled}.`]
    : calculation.staleReasons;
}

const columns: Column<Calculation>[] = [
  {
    heading: 'Analysis',
    cell: (calculation) => (
      <>
        <RevisionLink revision={calculation.revision} titled />
        {cautionsOf(calculation).map((caution) => (
          <Text key={caution} size="xs" c="orange.8">
            {caution}
          </Text>
        ))}
      </>
    ),
  },
  { heading: 'Sheet', cell: (calculation) => <SheetBadges calculation={calculation} /> },
  {
    heading: 'Utilisation',
    align: 'right',
    cell: (calculation) => <Utilisation calculation={calculation} />,
  },
];

export const EvidencePanel = ({ evidence }: { evidence: Calculation[] }) => (
  <Panel title="Sheets that it rests on" flush>
    <RowsTable label="Sheets that it rests on" columns={columns} rows={evidence} />
  </Panel>
);
