import { Group, Id, Quantity, Rule } from '@hullmark/checks';
import { BottomMembersInput } from '../input/member-input';
import { chamfersCross, chamfersOverlap, containmentMisfit, type TankFault } from '../input/tank-faults';
import { ChamferInput, dimension } from '../input/tank-input';
import type { Tank } from '../tank';

/** A section never reaches along the dimension that is left out. */
export const tankOf = (tank: SectionTankInput): Tank => ({
  ...(tank as Omit<Tank, 'length' | 'breadth'>),
  length: tank.length ?? Infinity,
  breadth: tank.breadth ?? Infinity,
});

const Refuses = (path: keyof SectionTankInput, fault: TankFault) =>
  Rule<SectionTankInput>(
    path,
    (tank) => (path === 'breadth' && tank.breadth === undefined) || fault(tankOf(tank)) === undefined,
    (tank) => fault(tankOf(tank)) ?? '',
  );

@Refuses('height', chamfersOverlap)
@Refuses('breadth', chamfersCross)
@Refuses('containmentThickness', containmentMisfit)
export class SectionTankInput {
  @Quantity({
    label: 'Tank length',
    description: 'Needed for a longitudinal section.',
    symbol: 'l',
    ...dimension,
    optional: true,
  })
  length?: number;

  @Quantity({
    label: 'Tank breadth',
    description: 'Needed for a transverse section.',
    symbol: 'b',
    ...dimension,
    optional: true,
  })
  breadth?: number;

  @Quantity({ label: 'Tank height', symbol: 'h', ...dimension, plausible: [1, 40] })
  height!: number;

  @Group(ChamferInput, { label: 'Lower chamfer', optional: true })
  lowerChamfer?: ChamferInput;

  @Group(ChamferInput, { label: 'Upper chamfer', optional: true })
  upperChamfer?: ChamferInput;

  @Quantity({
    label: 'Containment thickness to deduct',
    description: 'For a smooth tank whose dimensions are given to the steel.',
    symbol: 't',
    unit: 'm',
    min: 0,
    plausible: [0, 0.8],
    optional: true,
  })
  containmentThickness?: number;

  @Group(BottomMembersInput, {
    label: 'Transverse members on the bottom',
    description: 'Evenly spaced.',
    optional: true,
  })
  bottomTransverses?: BottomMembersInput;

  @Group(BottomMembersInput, {
    label: 'Longitudinal members on the bottom',
    description: 'Evenly spaced over the flat bottom.',
    optional: true,
  })
  bottomLongitudinals?: BottomMembersInput;
}

const across = { description: "Forward or to port of the tank's middle.", unit: 'm' };

@Rule(
  'toHeight',
  (each: BaffleInput) => (each.fromAcross === each.toAcross) !== (each.fromHeight === each.toHeight),
  'an end straight above, below or beside the other: a member is upright or level',
)
export class BaffleInput {
  @Id({ label: 'Member' })
  name!: string;

  @Quantity({ label: 'First end, across', ...across })
  fromAcross!: number;

  @Quantity({ label: 'First end, above the bottom', unit: 'm', min: 0 })
  fromHeight!: number;

  @Quantity({ label: 'Second end, across', ...across })
  toAcross!: number;

  @Quantity({ label: 'Second end, above the bottom', unit: 'm', min: 0 })
  toHeight!: number;
}
