import { Choice, Quantity, Text } from '@hullmark/checks';
import { type NdtMethod, ndtMethods } from '@hullmark/survey';

const A_DATE = 'A date, with the time if it is known: 2026-03-02 14:30.';
const millimetres = { unit: 'mm', min: 0, max: 1e6 };

/** One row of an import. Further indications in the same stretch take further rows, alike in all else. */
export class NdtRow {
  @Text({ label: 'Hull', aliases: ['hull no', 'hull number', 'ship no'] }) hull!: string;
  @Text({ label: 'Critical location', aliases: ['location id'], description: "The plan's mark for it." })
  location!: string;
  @Text({ label: 'Place', description: 'As the plan names it.' }) place!: string;
  @Choice({ label: 'Method', aliases: ['ndt method', 'test method'], options: ndtMethods })
  method!: NdtMethod;

  @Text({
    label: 'Report number',
    aliases: ['report', 'report no'],
    description: 'A re-test needs a number of its own.',
  })
  reportNumber!: string;

  @Text({
    label: 'Report file',
    aliases: ['file', 'file name'],
    optional: true,
    description: "The name of an attached file. Left empty, a file named as the report's number is taken.",
  })
  reportFile?: string;

  @Text({
    label: 'Welded',
    aliases: ['welded on', 'weld date', 'welding date', 'date welded'],
    description: A_DATE,
  })
  weldedAt!: string;

  @Text({
    label: 'Tested',
    aliases: ['tested on', 'test date', 'date tested', 'inspection date'],
    description: A_DATE,
  })
  testedAt!: string;

  @Text({
    label: 'Operator',
    aliases: ['performer', 'tested by', 'technician'],
    description: 'Who did the test.',
  })
  operator!: string;

  @Text({ label: "Operator's level", aliases: ['iso 9712 level'], description: '1, 2 or 3, of ISO 9712.' })
  operatorLevel!: string;

  @Text({
    label: 'Certificate expiry',
    aliases: ['certificate expires', 'cert expiry', 'expiry', 'expiry date'],
    description: 'The last day on which it holds.',
  })
  certificateExpiresOn!: string;

  @Quantity({ label: 'Start along the weld', aliases: ['from', 'position'], ...millimetres }) start!: number;

  @Quantity({
    label: 'Length tested',
    aliases: ['tested length', 'test length'],
    unit: 'mm',
    above: 0,
    max: 1e6,
    plausible: [20, 1e5],
  })
  length!: number;

  @Text({ label: "Operator's result", aliases: ['verdict'], description: 'accepted or rejected.' })
  result!: string;

  @Text({
    label: 'Kind of indication',
    aliases: ['indications', 'indication type', 'defect', 'defect type', 'imperfection'],
    optional: true,
    description: 'One of the kinds on the worksheet Limits. Empty where there is none.',
  })
  indication?: string;

  @Quantity({
    label: 'Indication size',
    aliases: ['defect size'],
    description: 'Its depth, height or diameter.',
    optional: true,
    ...millimetres,
  })
  size?: number;

  @Quantity({ label: 'Indication length', aliases: ['defect length'], optional: true, ...millimetres })
  indicationLength?: number;

  @Quantity({
    label: 'Weld width',
    description: 'Of the cap, fillet or root bead.',
    optional: true,
    ...millimetres,
    max: 200,
  })
  weldWidth?: number;

  @Quantity({ label: 'Projected area of porosity', unit: '%', min: 0, max: 100, optional: true })
  porosityArea?: number;
  @Quantity({ label: 'Toe angle', unit: 'deg', min: 0, max: 180, optional: true }) toeAngle?: number;
}
