export interface Panel {
  rows: number;
  columns: number;
}

export interface LoadedArea {
  /** A range as in a spreadsheet: B2, or A1:C2. */
  name: string;
  /** Counted along the rows from 0. */
  sensors: number[];
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

const sensorName = ({ columns }: Panel, sensor: number): string =>
  `${String.fromCharCode(65 + (sensor % columns))}${1 + Math.floor(sensor / columns)}`;

export const sensorNames = (panel: Panel): string[] =>
  upTo(panel.rows * panel.columns).map((sensor) => sensorName(panel, sensor));

/**
 * BV 6.9: every rectangle of sensors but a pair, which makes 24 on 3 × 3. The smallest come first, so the
 * single sensors lead, and the whole panel is always the last.
 */
export function loadedAreas(panel: Panel): LoadedArea[] {
  const { rows, columns } = panel;
  const shapes = upTo(rows)
    .flatMap((row) => upTo(columns).map((column) => ({ high: row + 1, wide: column + 1 })))
    .filter(({ high, wide }) => high * wide !== 2 || rows * columns === 2)
    .sort((a, b) => a.high * a.wide - b.high * b.wide);
  return shapes.flatMap(({ high, wide }) =>
    upTo(rows - high + 1).flatMap((top) =>
      upTo(columns - wide + 1).map((left) => {
        const first = top * columns + left;
        const sensors = upTo(high).flatMap((row) =>
          upTo(wide).map((column) => first + row * columns + column),
        );
        const corners = new Set([first, Math.max(...sensors)]);
        return { name: [...corners].map((sensor) => sensorName(panel, sensor)).join(':'), sensors };
      }),
    ),
  );
}
