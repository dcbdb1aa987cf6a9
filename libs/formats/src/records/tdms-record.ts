import type { BinaryFile } from './binary-file';
import type { RecordBlock, RecordChannel, SampledRecord } from './record';
import { blocksOfRuns, type SampleRun } from './sample-runs';
import type { SampleType } from './sample-types';
import { statedStart, TdmsClock } from './tdms-clock';
import type { TdmsProperties } from './tdms-metadata';
import { scalingOf, type Scaling } from './tdms-scaling';
import { segmentsOf } from './tdms-segments';

interface TdmsChannel extends RecordChannel {
  path: string;
  length: number;
  /** Throws for a scale that cannot be applied, which matters only if the channel is chosen. */
  scaling: () => Scaling | undefined;
}

function* runsOf(file: BinaryFile, path: string): Generator<SampleRun> {
  for (const { runs, chunks, chunkBytes } of segmentsOf(file)) {
    const run = runs.get(path);
    if (!run) continue;
    if (run.count * run.stride === chunkBytes) yield { ...run, count: run.count * chunks };
    else
      for (let chunk = 0; chunk < chunks; chunk++)
        yield { ...run, position: run.position + chunk * chunkBytes };
  }
}

function survey(file: BinaryFile) {
  const properties = new Map<string, TdmsProperties>();
  const stored = new Map<string, { length: number; type: SampleType; clock: TdmsClock }>();
  for (const { objects, runs, chunks } of segmentsOf(file)) {
    for (const object of objects) {
      const known = properties.get(object.path) ?? new Map<string, number | string>();
      const [step, next] = [known.get('wf_increment'), object.properties.get('wf_increment')];
      if (stored.has(object.path) && step !== undefined && next !== undefined && next !== step) {
        throw file.refused('uneven', `changes the time step of ${object.path} from ${step} s to ${next} s.`);
      }
      object.properties.forEach((value, key) => known.set(key, value));
      properties.set(object.path, known);
    }
    for (const [path, { count, type }] of chunks > 0 ? runs : []) {
      const { length = 0, clock = new TdmsClock() } = stored.get(path) ?? {};
      clock.segment(properties.get(path), length);
      stored.set(path, { length: length + count * chunks, type, clock });
    }
  }
  return { properties, stored };
}

function channelsOf(file: BinaryFile): TdmsChannel[] {
  const { properties, stored } = survey(file);
  return [...properties].flatMap(([path, own]) => {
    const { length, type, clock } = stored.get(path) ?? {};
    const [, group, name] = /^\/'((?:[^']|'')*)'\/'((?:[^']|'')*)'$/.exec(path.slice(0, 2000)) ?? [];
    if (!length || group === undefined || name === undefined) return [];
    const seconds = Number(own.get('wf_increment') ?? 0);
    const channel: TdmsChannel = {
      path,
      length,
      name: name.replaceAll("''", "'"),
      group: group.replaceAll("''", "'"),
      unit: String(own.get('unit_string') ?? '') || undefined,
      step: seconds > 0 ? { seconds, rounding: 0 } : undefined,
      start: clock?.start ?? statedStart(own) ?? 0,
      jump: clock?.jump,
      get limits() {
        const scale = channel.scaling() ?? ((raw: number) => raw);
        return type?.limits && ([scale(type.limits[0]), scale(type.limits[1])] as const);
      },
      scaling: () =>
        scalingOf([own, properties.get(`/'${group}'`), properties.get('/')], (fault) =>
          file.refused('unsupported', `cannot be scaled: ${path} ${fault}.`),
        ),
    };
    return [channel];
  });
}

function* scaledBlocks(file: BinaryFile, channels: TdmsChannel[]): Generator<RecordBlock> {
  const [first] = channels;
  const other = channels.find(({ length }) => length !== first?.length);
  if (first && other) {
    throw file.refused(
      'truncated',
      `has ${first.length} samples of ${first.path} and ${other.length} of ${other.path}; expected as many of each.`,
    );
  }
  const scalings = channels.map(({ scaling }) => scaling());
  const runs = channels.map(({ path }) => runsOf(file, path));
  for (const block of blocksOfRuns(file, runs, first?.length ?? 0)) {
    block.channels.forEach((samples, channel) => {
      const scale = scalings[channel];
      if (scale) for (let at = 0; at < samples.length; at++) samples[at] = scale(samples[at] ?? NaN);
    });
    yield block;
  }
}

/** National Instruments' TDMS: its channels of numbers, scaled. */
export function tdmsRecord(file: BinaryFile): SampledRecord {
  const channels = channelsOf(file);
  return {
    channels,
    blocks: (chosen) =>
      scaledBlocks(
        file,
        chosen.flatMap((at) => channels[at] ?? []),
      ),
  };
}
