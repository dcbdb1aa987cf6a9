import type { Plot, PlotSeries } from '@hullmark/checks';
import {
  type CriticalLocation,
  judgeMeasurement,
  stageNames,
  type Tolerance,
  unitOfMeasure,
} from '@hullmark/survey';
import type { Project } from '../../record/project';
import { inspectionsAt } from '../inspections/inspection';

/** In the order of the plots' colours: blue for what is within, and red for a miss. */
const marks = {
  within: { label: 'Within', style: 'points' },
  outside: { label: 'Miss', style: 'crosses' },
  corrected: { label: 'Corrected, no longer counts', style: 'rings' },
} as const;

type Mark = keyof typeof marks;

function plotOf(project: Project, hull: string, location: CriticalLocation, tolerance: Tolerance): Plot[] {
  const { stage, measure, min, max } = tolerance;
  const points: Record<Mark, PlotSeries['points']> = { within: [], outside: [], corrected: [] };
  for (const [index, { name: place }] of location.places.entries()) {
    const entries = inspectionsAt(project, { hull, locationId: location.id, place });
    for (const { measurements, correctedBy } of entries.filter((entry) => entry.stage === stage)) {
      for (const measurement of measurements.filter((each) => each.measure === measure)) {
        const { judged, verdict } = judgeMeasurement(location, stage, measurement);
        points[correctedBy ? 'corrected' : verdict === 'within' ? 'within' : 'outside'].push([
          index + 1,
          judged,
        ]);
      }
    }
  }
  if (Object.values(points).every(({ length }) => length === 0)) return [];

  const unit = unitOfMeasure(measure);
  const limit = (name: string, value?: number): PlotSeries[] =>
    value === undefined
      ? []
      : [
          {
            label: `${name} ${value} ${unit}`,
            style: 'dashed',
            points: [
              [0, value],
              [location.places.length + 0.5, value],
            ],
          },
        ];
  return [
    {
      title: `${location.id}, ${stageNames[stage].toLowerCase()}: ${measure.replace('-', ' ')}`,
      x: { label: "Place, by its number in the plan's list", unit: '', whole: true },
      y: { label: measure === 'misalignment' ? 'Offset of the median lines' : 'Measured', unit },
      series: [
        ...(Object.keys(marks) as Mark[]).map((mark) => ({ ...marks[mark], points: points[mark] })),
        ...limit('At most', max),
        ...limit('At least', min),
      ],
      bands: max === undefined ? [] : [{ label: 'Tolerance', axis: 'y', from: min ?? 0, to: max }],
    },
  ];
}

/** One for each tolerance that has been measured on the hull. `location` is the governing plan's. */
export const measurementPlotsOf = (project: Project, hull: string, location: CriticalLocation): Plot[] =>
  location.tolerances.flatMap((tolerance) => plotOf(project, hull, location, tolerance));
