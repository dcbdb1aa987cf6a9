import { Button, Group, Paper, Title } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { type ReactNode, useId, useState } from 'react';
import { EmptyState, Loading } from '../query-boundary';
import { type Comparison, Legend, type Pairing } from './legend';
import classes from './pdf-viewer.module.css';
import { Pictures } from './pictures';
import { type Scene, useScene } from './scene';
import { type Marker, Stage } from './stage';
import { Toolbar } from './toolbar';
import { useFullScreen } from './use-full-screen';
import { type Failure, type PdfFile, usePdf } from './use-pdf';
import { useView } from './use-view';
import type { Place } from './view';

export type { Comparison, Marker, PdfFile, Place };

interface Props {
  title: string;
  file: PdfFile;
  comparison?: Comparison;
  markers?: Marker[];
  /** The place is brought into view whenever the key changes. */
  reveal?: { key: string; place: Place };
  /** While this is given, a click, or Enter at the cross in the middle, picks a place. */
  onPick?: (place: Place) => void;
  actions?: ReactNode;
  /** Floats over a corner of the page. It is told how many pages the file has. */
  note?: (pages: number) => ReactNode;
}

const CannotShow = ({ file, cause }: Failure) => (
  <div role="alert" className={classes.notice}>
    <EmptyState title={`${file.name} cannot be shown`}>
      {cause}
      <Button
        component="a"
        href={file.url}
        download={file.name}
        display="block"
        w="fit-content"
        mx="auto"
        mt="sm"
      >
        Download the file
      </Button>
    </EmptyState>
  </div>
);

/** Its height is `--pdf-viewer-height`, or else the window's. */
export function PdfViewer({ title, file, comparison, markers = [], reveal, onPick, actions, note }: Props) {
  const titleId = useId();
  const [fullScreen, toggleFullScreen] = useFullScreen();
  const { ref: well, width, height } = useElementSize<HTMLDivElement>();
  const own = usePdf(file);
  const other = usePdf(comparison?.file);
  const [ownPages, otherPages] = [own.pdf?.numPages ?? 0, other.pdf?.numPages ?? 0];
  const pages = Math.max(ownPages, otherPages, 1);

  const [wantedPage, setWantedPage] = useState(1);
  const number = Math.min(wantedPage, pages);
  const pair = [file.url, comparison?.file.url, number].join(' ');
  const [pairings, setPairings] = useState<Record<string, Pairing>>({});
  const { otherNumber = number, scaled } = pairings[pair] ?? {};
  const order = { pdf: own.pdf, number, otherPdf: other.pdf, otherNumber, otherIs: comparison?.is, scaled };
  const { scene, cause } = useScene(order) ?? {};
  const viewing = useView(
    scene && width > 0 ? { stage: { width, height }, page: scene.page, paper: scene.paper } : undefined,
  );
  const { frame, view } = viewing;

  const [unpainted, setUnpainted] = useState<{ scene: Scene; cause: string }>();
  const pageCause = unpainted && unpainted.scene === scene ? unpainted.cause : cause;
  const failure =
    own.failure ?? other.failure ?? (pageCause === undefined ? undefined : { file, cause: pageCause });

  const [revealed, setRevealed] = useState<string>();
  if (reveal && reveal.key !== revealed && own.pdf) {
    setRevealed(reveal.key);
    if (reveal.place.number === number) viewing.reveal(reveal.place);
    else if (reveal.place.number <= ownPages) {
      setWantedPage(reveal.place.number);
      viewing.visit(reveal.place);
    }
  }

  function turnTo(page: number): void {
    if (page < 1 || page > pages) return;
    setWantedPage(page);
    viewing.reset();
  }

  return (
    <Paper
      component="section"
      aria-labelledby={titleId}
      withBorder
      className={classes.viewer}
      data-full-screen={fullScreen}
    >
      <div className={classes.bar}>
        <Title order={2} id={titleId} mr="auto">
          {title}
        </Title>
        {actions && <Group gap="xs">{actions}</Group>}
        <Toolbar
          {...{ file, viewing, pages, fullScreen }}
          page={number}
          onPage={turnTo}
          onFullScreen={toggleFullScreen}
        />
      </div>
      {comparison && own.pdf && other.pdf && (
        <Legend
          {...{ comparison, scene, otherPages, otherNumber }}
          pages={ownPages}
          onPair={(pairing) => setPairings({ ...pairings, [pair]: { ...pairings[pair], ...pairing } })}
        />
      )}
      <div ref={well} className={classes.well}>
        {failure ? (
          <CannotShow {...failure} />
        ) : (
          <Stage
            label={`${title}, page ${number} of ${pages}`}
            viewing={viewing}
            markers={scene?.own ? markers.filter(({ place }) => place.number === number) : []}
            onPick={onPick && number <= ownPages ? (point) => onPick({ number, ...point }) : undefined}
            onTurnPage={(by) => turnTo(number + by)}
            onFullScreen={toggleFullScreen}
          >
            {scene && frame && view ? (
              <Pictures
                {...{ scene, frame, view }}
                onFailure={(why) => setUnpainted({ scene, cause: why })}
              />
            ) : (
              <Loading />
            )}
          </Stage>
        )}
        <div className={classes.note}>{note?.(own.pdf ? ownPages : Infinity)}</div>
      </div>
    </Paper>
  );
}
