import { Alert, Anchor, Box, Group, NativeSelect, Paper, Title } from '@mantine/core';
import { Link, useNavigate } from 'react-router';
import { WhoWhen } from '../../components/dates';
import { Facts } from '../../components/facts';
import { Prose } from '../../components/prose';
import { outcomeNames } from '../decisions/outcomes';
import { useProject } from '../projects/project';
import { type DocumentDetail, documentPath, type Revision } from './document';
import { FileLink, RevisionLink } from './links';
import { StampedCopy } from './stamped-copy';

interface Props {
  document: DocumentDetail;
  revision: Revision;
}

const optionOf = ({ id, label, superseded, decision }: Revision) => ({
  value: id,
  label: [
    label,
    superseded ? 'superseded' : 'latest',
    decision && outcomeNames[decision.outcome].toLowerCase(),
  ]
    .filter(Boolean)
    .join(' · '),
});

export function SupersededNotice({ document, revision }: Props) {
  const project = useProject();
  if (!revision.superseded) return null;
  return (
    <Alert color="yellow" p="sm" title={`Revision ${revision.label} has been superseded`}>
      {revision.id === document.revision.id ? (
        'A later revision has been submitted, and awaits its decision.'
      ) : (
        <Anchor component={Link} to={documentPath(project, document.id)} underline="always">
          Go to revision {document.revision.label}
        </Anchor>
      )}
    </Alert>
  );
}

export function RevisionPanel({ document, revision }: Props) {
  const project = useProject();
  const navigate = useNavigate();
  const { label, submitted, transmittalReference, changeSummary, file, attachments, models, check } =
    revision;
  const choice = document.revisions.length > 1 && (
    <NativeSelect
      size="xs"
      aria-label="Revision shown"
      data={document.revisions.map(optionOf)}
      value={revision.id}
      onChange={({ currentTarget }) =>
        void navigate(documentPath(project, document.id, { revision: currentTarget.value }))
      }
    />
  );
  const modelled = (
    <Group gap="0 1rem">
      {models.map((model) => (
        <RevisionLink key={model.id} revision={model} titled />
      ))}
    </Group>
  );
  return (
    <Paper component="section" aria-label={`Revision ${label}`} withBorder px="md" py={8}>
      <Group gap="4px 1.25rem">
        <Title order={2}>Revision {label}</Title>
        {choice}
        <Box flex="1 1 24rem" miw={0}>
          <Facts
            inline
            facts={{
              Submitted: <WhoWhen act={submitted} />,
              Transmittal: transmittalReference,
              Changes: changeSummary !== '' && <Prose>{changeSummary}</Prose>,
              Check: check,
              Models: document.kind === 'analysis' && (models.length > 0 ? modelled : 'No drawing'),
              File: <FileLink file={file} />,
              'Stamped copy': document.kind !== 'analysis' && revision.decision !== undefined && (
                <StampedCopy revision={revision} />
              ),
              Attachments:
                attachments.length > 0 && attachments.map((each) => <FileLink key={each.name} file={each} />),
            }}
          />
        </Box>
      </Group>
    </Paper>
  );
}
