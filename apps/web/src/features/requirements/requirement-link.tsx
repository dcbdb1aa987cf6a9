import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import { projectPath, useProject } from '../projects/project';
import { citationOf, type Requirement } from './requirement';

export function RequirementLink({ requirement }: { requirement: Requirement }) {
  return (
    <div>
      <Anchor component={Link} to={projectPath(useProject(), 'requirements', requirement.id)} fw={600}>
        {requirement.title}
      </Anchor>
      <Text size="xs" c="dimmed">
        {citationOf(requirement)}
        {requirement.condition && ` · ${requirement.condition}`}
      </Text>
    </div>
  );
}
