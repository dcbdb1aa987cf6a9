import { endOf, nameOfHullPlace } from '@hullmark/survey';
import { Alert, Anchor, Badge, Button, Group, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../../../api/client';
import { Day, WhoWhen } from '../../../components/dates';
import { NotFoundPage } from '../../../components/dead-ends';
import { FormDialog } from '../../../components/dialogs';
import { Facts } from '../../../components/facts';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { AttachmentLinks } from '../../comments/attachments';
import { projectPath, useProject } from '../../projects/project';
import { ndtPath, type NdtRecord, useNdtRecord, verdictNames } from './ndt';
import { VerdictBadges, YardTime } from './ndt-parts';

function WitnessDialog({ record, onClose }: { record: NdtRecord; onClose: () => void }) {
  const params = { path: { projectId: useProject().id, recordId: record.id } };
  const form = useForm({ initialValues: { note: '' } });
  const witness = api.useMutation('post', '/api/v1/projects/{projectId}/ndt-records/{recordId}/witnessing');
  return (
    <FormDialog
      title="Witness this test"
      action="I witnessed it"
      form={form}
      submit={(body) => witness.mutateAsync({ params, body })}
      onClose={onClose}
    >
      <Text>This puts on the record that you were present when {record.operator} did the test.</Text>
      <Textarea label="Note" maxLength={1000} data-autofocus {...form.getInputProps('note')} />
    </FormDialog>
  );
}

function Actions({ record }: { record: NdtRecord }) {
  const project = useProject();
  const { hasRole } = useSession();
  const [witnessing, setWitnessing] = useState(false);
  if (record.correctedBy) return null;
  const mayCorrect =
    hasRole('surveyor') || (hasRole('yard') && record.reportedAs === 'yard' && !record.witnessed);
  return (
    <>
      {mayCorrect && (
        <Button component={Link} to={ndtPath(project, 'records', record.id, 'correct')} variant="default">
          Correct
        </Button>
      )}
      {hasRole('surveyor') && !record.witnessed && (
        <Button onClick={() => setWitnessing(true)}>Witness</Button>
      )}
      {witnessing && <WitnessDialog record={record} onClose={() => setWitnessing(false)} />}
    </>
  );
}

function Correction({ title, link, of }: { title: string; link: string; of: NdtRecord['corrects'] }) {
  const project = useProject();
  return (
    of && (
      <Alert color="gray" title={title} role="note">
        {of.reason}{' '}
        <Anchor component={Link} to={ndtPath(project, 'records', of.recordId)} underline="always">
          {link}
        </Anchor>
      </Alert>
    )
  );
}

function Particulars({ record }: { record: NdtRecord }) {
  const project = useProject();
  const { reportFile, importedFrom, witnessed, nonConformityId, verdictOnReceipt } = record;
  return (
    <Facts
      facts={{
        Stretch: `${record.start} to ${endOf(record)} mm along the weld`,
        Welded: <YardTime moment={record.weldedAt} zoned />,
        Tested: <YardTime moment={record.testedAt} zoned />,
        'Time since welding': `At least ${Math.floor(record.hoursAfterWelding * 10) / 10} h`,
        Operator: `${record.operator}, level ${record.operatorLevel}`,
        'Certificate expires': <Day value={record.certificateExpiresOn} />,
        "Operator's result": verdictNames[record.result],
        'Verdict when received': verdictOnReceipt !== record.verdict && verdictNames[verdictOnReceipt],
        Witness: witnessed ? (
          <>
            <WhoWhen act={witnessed} /> <div>{witnessed.note}</div>
          </>
        ) : (
          'None'
        ),
        'Report file': reportFile ? <AttachmentLinks files={[reportFile]} /> : 'None',
        Reported: <WhoWhen act={record.reported} />,
        'Imported from': importedFrom && <AttachmentLinks files={[importedFrom]} />,
        'Non-conformity': nonConformityId && (
          <Anchor
            component={Link}
            to={projectPath(project, 'monitoring', 'non-conformities', nonConformityId)}
          >
            Number {record.nonConformityNumber}
          </Anchor>
        ),
      }}
    />
  );
}

export function RecordPage() {
  const project = useProject();
  return (
    <QueryBoundary query={useNdtRecord(useParams().recordId ?? '')} notFound={<NotFoundPage />}>
      {(record) => (
        <>
          <PageHeader
            title={`${record.method} report ${record.reportNumber}`}
            description={nameOfHullPlace(record)}
            back={{ to: ndtPath(project), label: 'NDT' }}
            badges={
              <VerdictBadges
                verdict={record.verdict}
                counts={record.counts}
                corrected={Boolean(record.correctedBy)}
              />
            }
            actions={<Actions record={record} />}
          />
          <Stack>
            <Correction
              title="This record has been corrected"
              link="See the correction"
              of={record.correctedBy}
            />
            <Correction
              title="This corrects an earlier record"
              link="See the earlier one"
              of={record.corrects}
            />
            {record.shortcomings.length > 0 && (
              <Alert color="yellow" title="It does not count towards coverage" role="note">
                {record.shortcomings.map(({ code, reason }) => (
                  <div key={code}>{reason}</div>
                ))}
              </Alert>
            )}
            <Panel title={record.level ? `Indications, against level ${record.level}` : 'Indications'}>
              <Stack gap="xs">
                {record.indications.length === 0 && <Text c="dimmed">None was reported.</Text>}
                {record.indications.map(({ verdict, reason, unconfirmed }, index) => (
                  <Group key={index} gap="xs">
                    <VerdictBadges verdict={verdict} />
                    <Text>{reason}</Text>
                    {unconfirmed && <Badge color="yellow">Limit is an unconfirmed default</Badge>}
                  </Group>
                ))}
              </Stack>
            </Panel>
            <Panel title="The test">
              <Particulars record={record} />
            </Panel>
          </Stack>
        </>
      )}
    </QueryBoundary>
  );
}
