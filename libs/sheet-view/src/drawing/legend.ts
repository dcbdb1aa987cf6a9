import { formatNumber, isPastLimit, type Drawing, type DrawingScale } from '@hullmark/checks';
import { scaleLinear } from 'd3-scale';
import { markup, type Markup } from '../markup';
import { plotProse } from '../words';
import { ALARM, colourOf, COLOUR_STEPS, fillColours, INK, NO_VALUE, placeOn, stepColours } from './colours';
import { textWidth } from './labels';
import { HATCH } from './shapes';

const LONGEST_BAR = 130;
const [RAMP_LEFT, RAMP_WIDTH] = [220, 300];

/** The longest of 1, 2 or 5 times a power of ten that fits. */
export function drawScaleBar(pixelsPerUnit: number, unit: string): Markup {
  const most = LONGEST_BAR / pixelsPerUnit;
  const decade = 10 ** Math.floor(Math.log10(most));
  const length = decade * ([5, 2].find((times) => times * decade <= most) ?? 1);
  const pixels = (length * pixelsPerUnit).toFixed(1);
  return markup`<path class="scale-bar" d="M10 16v6h${pixels}v-6" fill="none" stroke="${INK}" stroke-width="1.2"/>
    <text x="10" y="35">${formatNumber(length)} ${unit}</text>`;
}

export function drawRamp(scale: DrawingScale): Markup {
  const { label, unit, min, max, limit } = scale;
  const along = (value: number) => (RAMP_LEFT + placeOn(scale, value) * RAMP_WIDTH).toFixed(1);
  const pitch = RAMP_WIDTH / COLOUR_STEPS;
  const steps = stepColours.map(
    (colour, step) =>
      markup`<path d="M${RAMP_LEFT + step * pitch} 14h${pitch}v9h-${pitch}z" fill="${colour}"/>`,
  );
  const ticks = scaleLinear([min, max], [0, 1]).ticks(5);
  const showsLimit = limit !== undefined && (limit - min) * (limit - max) <= 0;
  return markup`<g shape-rendering="crispEdges">${steps}</g>
    <path d="${ticks.map((tick) => `M${along(tick)} 23v3`).join('')}" stroke="${INK}"/>
    ${showsLimit && markup`<path d="M${along(limit)} 11v15" stroke="${ALARM}" stroke-width="2.5"/>`}
    <g text-anchor="middle">
      <text x="${RAMP_LEFT + RAMP_WIDTH / 2}" y="8">${plotProse(unit ? `${label} (${unit})` : label)}</text>
      ${ticks.map((tick) => markup`<text x="${along(tick)}" y="35">${formatNumber(tick, 6)}</text>`)}
    </g>`;
}

/** A line of samples: what is past the limit, what has no value, and the plain fills. */
export function drawKey(drawings: Drawing[], scale: DrawingScale | undefined): Markup[] {
  const lines = drawings.flatMap((drawing) => drawing.lines ?? []);
  const areas = drawings.flatMap((drawing) => drawing.areas ?? []);
  const patch = (fill: string) =>
    markup`<rect y="-9" width="20" height="10" fill="${fill}" stroke="#5b6675" stroke-width="0.6"/>`;
  const stroke = (colour: string, width: number) =>
    markup`<path d="M3-4H17" stroke="${colour}" stroke-width="${width}" stroke-linecap="round"/>`;
  const isPast = ({ value }: { value?: number }) => isPastLimit(value, scale);
  const past =
    `${scale?.past === 'below' ? 'Below' : 'Above'} ${formatNumber(scale?.limit)} ${scale?.unit ?? ''}`.trim();
  const entries: [string, Markup][] = [];
  if (lines.some(isPast))
    entries.push([past, markup`${stroke(ALARM, 6)}${stroke(colourOf(scale?.limit, scale) ?? INK, 1.5)}`]);
  if (areas.some(isPast)) entries.push([past, patch(HATCH)]);
  if (
    scale &&
    lines.some(({ value }) => value === undefined) &&
    lines.some(({ value }) => value !== undefined)
  )
    entries.push(['No value', stroke(NO_VALUE, 1.5)]);
  for (const fill of new Set(areas.map((area) => (colourOf(area.value, scale) ? undefined : area.fill))))
    if (fill) entries.push([fill.charAt(0).toUpperCase() + fill.slice(1), patch(fillColours[fill])]);
  let left = 10;
  return entries.map(([label, sample]) => {
    const entry = markup`<g transform="translate(${left} 0)">${sample}<text x="25">${label}</text></g>`;
    left += Math.round(39 + textWidth(label));
    return entry;
  });
}
