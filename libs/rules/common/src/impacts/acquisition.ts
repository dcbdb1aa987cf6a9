import { conversionOf, unchanged } from '@hullmark/checks';
import { channelCalled, fileRefused, listOfChannels, type RecordChannel } from '@hullmark/formats';
import type { ImpactsInput } from './impacts-input';
import { sensorNames } from './loaded-areas';

/** What the file and the input say together about how the record was taken. */
export interface Acquisition {
  /** For each sensor, its channel and that channel's place in the file. */
  sensors: { name: string; place: number; channel: RecordChannel }[];
  sampleRate: number;
  pressureUnit?: string;
}

/** Two sample rates agree within this share. */
export const RATE_TOLERANCE = 1e-3;

export const rounded = (value: number): number => Number(value.toPrecision(6));

const refused = ({ record: { name } }: ImpactsInput, code: string, fault: string) =>
  fileRefused(name, code, `${name} ${fault}`);

function placesOf(input: ImpactsInput, channels: readonly RecordChannel[]): number[] {
  const { name, options } = input.record;
  const sensors = sensorNames(input.panel);
  const named = sensors.every((sensor) => channels.some((channel) => channel.name === sensor));
  const wanted = options.channels?.split(',').map((each) => each.trim()) ?? (named ? sensors : undefined);
  const places = wanted?.map((each) => channelCalled(name, channels, each)) ?? [...channels.keys()];
  if (places.length !== sensors.length) {
    const found = wanted
      ? `is given ${places.length} "channels"`
      : `has ${places.length} channels (${listOfChannels(channels)})`;
    throw refused(
      input,
      'channel',
      `${found}, and the panel has ${sensors.length} sensors. List one for each in "channels", beside "file".`,
    );
  }
  const twice = wanted?.find((_, at) => places.indexOf(places[at] ?? -1) < at);
  if (twice !== undefined)
    throw refused(input, 'channel', `has its channel ${JSON.stringify(twice)} chosen for two sensors.`);
  return places;
}

function sampleRateOf(input: ImpactsInput, channels: readonly RecordChannel[]): number {
  const steps = channels.flatMap(({ step }) => step ?? []);
  const rate = input.sampleRate ?? 1 / (steps[0]?.seconds ?? NaN);
  if (!Number.isFinite(rate))
    throw refused(input, 'sample-rate', 'does not give its sample rate. State "sampleRate".');
  const other = steps.find(
    ({ seconds, rounding }) => Math.abs(seconds * rate - 1) > RATE_TOLERANCE + rounding,
  );
  if (other) {
    const source = input.sampleRate === undefined ? "another channel's rate" : 'sampleRate';
    throw refused(
      input,
      'sample-rate',
      `is sampled at ${rounded(1 / other.seconds)} Hz, but ${source} is ${rounded(rate)} Hz.`,
    );
  }
  const { highPass, lowPass = highPass } = input.filter;
  if (2 * lowPass >= rate) {
    throw refused(
      input,
      'sample-rate',
      `is sampled at ${rounded(rate)} Hz; a filter at ${lowPass} Hz needs over ${2 * lowPass} Hz.`,
    );
  }
  return rate;
}

function pressureUnitOf(input: ImpactsInput, channels: readonly RecordChannel[]): string | undefined {
  const units = channels.flatMap(({ unit }) => unit?.slice(0, 20) ?? []);
  const differs = (unit: string | undefined) => (other: string) =>
    conversionOf(other, unit ?? other) !== unchanged;
  const [own] = units;
  const other = units.find(differs(own));
  if (other !== undefined)
    throw refused(input, 'wrong-unit', `has channels in ${own ?? ''} and in ${other}; expected one unit.`);
  if (input.record.options.gain !== undefined) return input.pressureUnit;
  if (own !== undefined && differs(input.pressureUnit)(own)) {
    throw refused(
      input,
      'wrong-unit',
      `is in ${own}, but pressureUnit is ${input.pressureUnit ?? ''}. Correct it, or state a "gain" beside "file".`,
    );
  }
  return input.pressureUnit ?? own;
}

/** Refuses a record that does not fit the input. */
export function acquisitionOf(input: ImpactsInput, all: readonly RecordChannel[]): Acquisition {
  const names = sensorNames(input.panel);
  const sensors = placesOf(input, all).flatMap((place, sensor) => {
    const channel = all[place];
    return channel ? [{ name: names[sensor] ?? '', place, channel }] : [];
  });
  const channels = sensors.map(({ channel }) => channel);
  return {
    sensors,
    sampleRate: sampleRateOf(input, channels),
    pressureUnit: pressureUnitOf(input, channels),
  };
}
