import { dayOf, type NdtVerdict } from '@hullmark/survey';
import { Autocomplete, type AutocompleteProps, Badge, Group } from '@mantine/core';
import { Day } from '../../../components/dates';
import { verdictNames } from './ndt';

const colours: Record<NdtVerdict, string> = { accepted: 'green', 'not-judged': 'orange', rejected: 'red' };

interface VerdictProps {
  verdict: NdtVerdict;
  counts?: boolean;
  corrected?: boolean;
}

export const VerdictBadges = ({ verdict, counts, corrected }: VerdictProps) => (
  <Group gap={4}>
    <Badge color={corrected ? 'gray' : colours[verdict]} miw="max-content">
      {verdictNames[verdict]}
    </Badge>
    {counts === false && (
      <Badge color={corrected ? 'gray' : 'orange'} miw="max-content">
        {corrected ? 'Corrected' : 'Does not count'}
      </Badge>
    )}
  </Group>
);

/** On the yard's clock, as the report has it, and not the reader's. */
export const YardTime = ({ moment, zoned }: { moment: string; zoned?: boolean }) => (
  <span style={{ whiteSpace: 'nowrap' }}>
    <Day value={dayOf(moment)} />
    {moment.includes('T') && `, ${moment.slice(11, 16)}`}
    {zoned && ` (UTC${moment.slice(-6)})`}
  </span>
);

const zones = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];

export const TimeZoneField = (props: AutocompleteProps) => (
  <Autocomplete label="Time zone of the yard" required data={zones} limit={12} {...props} />
);
