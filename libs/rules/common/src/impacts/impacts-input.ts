import { Choice, DataFile, Group, Quantity, Rule, Text, type InputFile } from '@hullmark/checks';
import {
  MOST_CHANNELS,
  RECORD_FORMATS,
  SAMPLE_TYPE_NAMES,
  type RecordOptions,
  type SampleTypeName,
} from '@hullmark/formats';

const MOST_SENSORS = 144;

class RecordFile implements RecordOptions {
  @Text({
    label: 'Channels',
    description: 'A name or a number from 1 for each sensor, in the order A1, B1, C1, A2, …',
    list: true,
    longest: 10_000,
    optional: true,
  })
  channels?: string;

  @Quantity({
    label: 'Pressure for a reading of one',
    description: 'For a record in volts or counts.',
    unit: '',
    optional: true,
  })
  gain?: number;

  @Choice({
    label: 'Format',
    description: 'Told from the file unless given.',
    options: RECORD_FORMATS,
    optional: true,
  })
  format?: (typeof RECORD_FORMATS)[number];

  @Choice({ label: 'Raw binary: type of a sample', options: SAMPLE_TYPE_NAMES, optional: true })
  type?: SampleTypeName;

  @Quantity({
    label: 'Raw binary: number of channels',
    unit: '',
    integer: true,
    min: 1,
    max: MOST_CHANNELS,
    optional: true,
  })
  channelCount?: number;

  @Choice({
    label: 'Raw binary: byte order',
    description: 'Little unless given.',
    options: ['little', 'big'],
    optional: true,
  })
  byteOrder?: 'little' | 'big';

  @Choice({
    label: 'Raw binary: layout',
    description: 'Interleaved unless given.',
    options: ['interleaved', 'sequential'],
    optional: true,
  })
  layout?: 'interleaved' | 'sequential';

  @Quantity({
    label: 'Raw binary: bytes before the samples',
    unit: '',
    integer: true,
    min: 0,
    optional: true,
  })
  headerBytes?: number;

  @Text({
    label: 'CSV: column of times',
    description: 'Its name or number, unless it is headed "time" or "t".',
    optional: true,
  })
  timeColumn?: string;

  @Text({ label: 'Text: encoding', optional: true })
  encoding?: string;

  @Choice({ label: 'CSV: decimal mark', options: ['.', ','], optional: true })
  decimal?: '.' | ',';
}

@Rule(
  'rows',
  ({ rows, columns }: SensorPanel) => rows * columns <= MOST_SENSORS,
  `a panel of at most ${MOST_SENSORS} sensors`,
)
@Rule(
  'pitch',
  ({ pitch, rowPitch }: SensorPanel) => pitch !== undefined || rowPitch === undefined,
  'given with rowPitch',
)
class SensorPanel {
  @Quantity({ label: 'Rows of sensors (1, 2, …)', unit: '', integer: true, min: 1, max: 26 })
  rows!: number;

  @Quantity({ label: 'Columns of sensors (A, B, …)', unit: '', integer: true, min: 1, max: 26 })
  columns!: number;

  @Quantity({
    label: 'Pitch of the sensors, on the model',
    symbol: 's_c',
    unit: 'mm',
    above: 0,
    plausible: [2, 100],
    optional: true,
  })
  pitch?: number;

  @Quantity({
    label: 'Pitch of the rows, if it differs',
    symbol: 's_r',
    unit: 'mm',
    above: 0,
    plausible: [2, 100],
    optional: true,
  })
  rowPitch?: number;
}

@Rule('lowPass', ({ highPass, lowPass = Infinity }: RecordFilter) => lowPass > highPass, 'above highPass')
class RecordFilter {
  @Quantity({ label: 'High-pass frequency', unit: 'Hz', above: 0, default: 4 })
  highPass!: number;

  @Quantity({ label: 'Low-pass frequency', unit: 'Hz', above: 0, optional: true })
  lowPass?: number;

  @Quantity({
    label: 'Order of each Butterworth filter',
    unit: '',
    integer: true,
    min: 1,
    max: 8,
    default: 4,
  })
  order!: number;
}

@Rule('record.gain', ({ record }: ImpactsInput) => record.options.gain !== 0, 'other than zero')
export class ImpactsInput {
  @DataFile(RecordFile, {
    label: 'Pressure record',
    description: 'NumPy, raw binary, CSV, LabVIEW .lvm or TDMS.',
  })
  record!: InputFile<RecordFile>;

  @Quantity({
    label: 'Sample rate',
    description: 'Needed unless the file gives it.',
    symbol: 'f_s',
    unit: 'Hz',
    above: 0,
    plausible: [500, 1e6],
    optional: true,
  })
  sampleRate?: number;

  @Group(SensorPanel, { label: 'Panel of sensors' })
  panel!: SensorPanel;

  @Text({
    label: 'Unit of pressure',
    description: "The file's own unless given. Nothing is converted.",
    longest: 20,
    optional: true,
  })
  pressureUnit?: string;

  @Quantity({ label: "Threshold, in the record's unit", unit: '', above: 0 })
  threshold!: number;

  @Quantity({
    label: 'Window, at model scale',
    description: 'A longer time under the threshold parts two impacts.',
    unit: 's',
    above: 0,
    plausible: [0.005, 2],
  })
  window!: number;

  @Group(RecordFilter, { label: 'Filter' })
  filter!: RecordFilter;

  @Quantity({ label: "Top of the sensors' range, in the record's unit", unit: '', above: 0, optional: true })
  sensorRange?: number;

  @Quantity({
    label: 'Scale: full size over model size',
    symbol: '\\lambda',
    unit: '',
    min: 1,
    plausible: [1, 100],
    optional: true,
  })
  scale?: number;

  @Quantity({
    label: 'Factor on rise and decay times',
    description: "To full scale. Froude's √λ unless given.",
    unit: '',
    above: 0,
    plausible: [1, 100],
    optional: true,
  })
  riseTimeFactor?: number;

  @Quantity({
    label: 'Factor on pressure',
    description: 'To full scale, for the pulses alone.',
    unit: '',
    above: 0,
    optional: true,
  })
  pressureFactor?: number;
}
