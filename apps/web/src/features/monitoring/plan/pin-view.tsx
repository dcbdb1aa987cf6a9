import type { CriticalLocation } from '@hullmark/survey';
import { Text } from '@mantine/core';
import type { CSSProperties } from 'react';
import { PdfViewer } from '../../../components/pdf-viewer/pdf-viewer';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { fileUrl, revisionName } from '../../documents/document';
import classes from '../../drawings/comment-pin.module.css';
import { useProject } from '../../projects/project';
import { keyOf } from '../../transmittals/entry';
import { useRegister } from '../../transmittals/register';

type Pin = NonNullable<CriticalLocation['pin']>;

interface Props {
  drawing: string;
  /** The location's own. */
  mark: string;
  pin?: Pin;
  onPin?: (pin: Pin) => void;
}

const height = { '--pdf-viewer-height': '34rem' } as CSSProperties;

/** A pin names no revision, so it is shown on the drawing's latest. */
export function PinView({ drawing, mark, pin, onPin }: Props) {
  const project = useProject();
  const place = pin && { number: pin.page, x: pin.x, y: pin.y };
  const content = (
    <span role="img" aria-label={`Pin of ${mark}`} aria-current className={classes.pin}>
      {mark}
    </span>
  );
  const note = (pages: number) => {
    const text =
      pin && pin.page > pages
        ? `The pin is on page ${pin.page}, which this revision does not have.`
        : onPin && 'Click the place, or bring it under the cross with the arrow keys and press Enter.';
    return (
      text && (
        <Text role="status" size="xs" p="xs">
          {text}
        </Text>
      )
    );
  };
  return (
    <QueryBoundary query={useRegister('drawing')}>
      {(register) => {
        const revision = register.get(keyOf(drawing))?.revision;
        if (!revision) return <EmptyState title={`The drawing ${drawing} is not in the register`} />;
        return (
          <div style={height}>
            <PdfViewer
              key={revision.id}
              title={revisionName(drawing, revision.label)}
              file={{ url: fileUrl(project, revision.file), name: revision.file.name }}
              markers={place && [{ id: 'pin', place, content }]}
              reveal={place && { key: drawing, place }}
              onPick={onPin && (({ number, x, y }) => onPin({ drawing, page: number, x, y }))}
              note={note}
            />
          </div>
        );
      }}
    </QueryBoundary>
  );
}
