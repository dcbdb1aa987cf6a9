import { Button, type ComboboxData, Group, Select } from '@mantine/core';
import { useState } from 'react';

const FORMATS = { xlsx: 'Excel', yaml: 'YAML' };

export function TemplateDownload({ checks }: { checks: ComboboxData }) {
  const [check, setCheck] = useState<string | null>(null);
  return (
    <Group gap="xs" align="end" wrap="nowrap">
      <Select
        flex={1}
        label="A template"
        description="An example to fill in, with units and descriptions."
        placeholder="Choose a template"
        searchable
        nothingFoundMessage="No such check"
        data={checks}
        value={check}
        onChange={setCheck}
      />
      {check &&
        Object.entries(FORMATS).map(([format, label]) => (
          <Button
            key={format}
            component="a"
            href={`/api/v1/checks/${check}/template?format=${format}`}
            download
            variant="default"
            aria-label={`Download the ${label} template`}
          >
            {label}
          </Button>
        ))}
    </Group>
  );
}
