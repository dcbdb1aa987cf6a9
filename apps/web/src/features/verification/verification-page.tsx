import { Alert, List, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconCircleX } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { DateTime } from '../../components/dates';
import { Facts } from '../../components/facts';
import { Masthead } from '../../components/masthead';
import { PageBody } from '../../components/page-body';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { QueryBoundary } from '../../components/query-boundary';
import { overtakingWords, statusColours, statusNames } from '../letters/currency';
import { CopyComparison } from './copy-comparison';

type Verification = Schema<'VerificationView'>;

const answers = {
  current: {
    icon: IconCircleCheck,
    title: 'This letter was issued, and is current',
    says: 'All its decisions stand.',
  },
  overtaken: {
    icon: IconAlertTriangle,
    title: 'This letter was issued, but is no longer wholly current',
    says: 'Ask the society before you rely on it.',
  },
  superseded: {
    icon: IconCircleX,
    title: 'This letter has been superseded',
    says: 'None of its decisions stands. Ask for the letter that replaces it.',
  },
  withdrawn: {
    icon: IconCircleX,
    title: 'This letter has been withdrawn',
    says: 'None of its decisions stands.',
  },
};

const statementAnswers = {
  current: {
    title: 'This CM notation statement was issued, and is current',
    says: 'The record still bears it out.',
  },
  overtaken: {
    title: 'This statement was issued, but is no longer current',
    says: 'Ask the society before you rely on it.',
  },
  superseded: {
    title: 'This statement has been superseded',
    says: 'Ask for the statement that replaces it.',
  },
  withdrawn: { title: 'This statement has been withdrawn', says: 'Do not rely on it.' },
};

function Answer({
  kind,
  number,
  hull,
  society,
  issuedAt,
  status,
  overtakenBy,
  endedAt,
  sha256,
}: Verification) {
  const { icon: Icon } = answers[status];
  const { title, says } = (kind === 'letter' ? answers : statementAnswers)[status];
  return (
    <Stack>
      <Alert color={statusColours[status]} icon={<Icon aria-hidden />} title={title}>
        {says}
        {overtakenBy.length > 0 && (
          <List size="sm">
            {overtakenBy.map((overtaking) => (
              <List.Item key={overtaking}>{overtakingWords[overtaking].meaning}</List.Item>
            ))}
          </List>
        )}
      </Alert>
      <Panel title="On the record">
        <Facts
          facts={{
            [kind === 'letter' ? 'Letter' : 'Statement']: <b>{number}</b>,
            Hull: hull && <b>{hull}</b>,
            'Issued by': society,
            Issued: <DateTime value={issuedAt} />,
            [statusNames[status]]: endedAt && <DateTime value={endedAt} />,
          }}
        />
      </Panel>
      <Panel title="Is your copy genuine?">
        {sha256 ? (
          <CopyComparison kind={kind} sha256={sha256} />
        ) : (
          <Text>No PDF of this {kind} has been made yet.</Text>
        )}
      </Panel>
    </Stack>
  );
}

export function VerificationPage() {
  const { code = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/verifications/{code}', { params: { path: { code } } });
  const unknown = (
    <Alert color="red" icon={<IconCircleX aria-hidden />} title="No letter or statement has this code">
      Compare the address with the one on your copy. If they are the same, do not rely on it.
    </Alert>
  );
  return (
    <PageBody width={640}>
      <Masthead mt="md" />
      <PageHeader title="Verify a letter or statement" description="What the society's record says today." />
      <QueryBoundary query={query} notFound={unknown}>
        {(verification) => <Answer {...verification} />}
      </QueryBoundary>
    </PageBody>
  );
}
