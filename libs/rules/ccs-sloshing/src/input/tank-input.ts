import { Choice, Group, Quantity, Rule, Table } from '@hullmark/checks';
import { tankUses, type TankUse } from '../loading-conditions';
import type { Chamfer, Tank } from '../tank';
import { BottomMembersInput, MemberInput, OpeningInput } from './member-input';
import {
  chamfersCross,
  chamfersOverlap,
  containmentMisfit,
  memberMisfit,
  openingMisfit,
  type TankFault,
} from './tank-faults';

export const dimension = { unit: 'm', above: 0, plausible: [1, 80], clause: 'Table 1.3.1' } as const;

const tankUse = { label: 'Use of the tank', options: tankUses, clause: '2.5.4' } as const;

const designPressure = {
  label: 'Design pressure',
  description: 'Gauge. What exceeds 25 kN/m² is added to levels 1 and 2.',
  symbol: 'p_d',
  unit: 'kN/m²',
  min: 0,
  plausible: [0, 2000],
  clause: '2.5.5(1)',
} as const;

export class ChamferInput implements Chamfer {
  @Quantity({ label: 'Chamfer height', ...dimension, plausible: [0.2, 20] })
  height!: number;

  @Quantity({
    label: 'Chamfer angle',
    description: 'Inside the tank, between the chamfer and the flat bottom or top: 135 for a slope of 45°.',
    unit: 'deg',
    above: 90,
    below: 180,
    clause: 'Table 1.3.1',
  })
  angle!: number;
}

const Refuses = (path: keyof Tank, fault: TankFault) =>
  Rule<Tank>(
    path,
    (tank) => fault(tank) === undefined,
    (tank) => fault(tank) ?? '',
  );

const LowerThanTank = (path: 'bottomTransverses' | 'bottomLongitudinals') =>
  Rule<Tank>(
    `${path}.height`,
    (tank) => (tank[path]?.height ?? 0) < tank.height,
    "less than the tank's height",
  );

@Refuses('height', chamfersOverlap)
@Refuses('breadth', chamfersCross)
@Refuses('containmentThickness', containmentMisfit)
@Refuses('members', memberMisfit)
@Refuses('openings', openingMisfit)
@LowerThanTank('bottomTransverses')
@LowerThanTank('bottomLongitudinals')
export class TankInput implements Tank {
  @Choice({ ...tankUse, default: 'cargo' })
  use!: TankUse;

  @Quantity({ label: 'Tank length', symbol: 'l', ...dimension })
  length!: number;

  @Quantity({ label: 'Tank breadth', symbol: 'b', ...dimension })
  breadth!: number;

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
    clause: '2.4.1(3)',
  })
  containmentThickness?: number;

  @Quantity({ ...designPressure, default: 0 })
  designPressure!: number;

  @Table(MemberInput, {
    label: 'Wash bulkheads, web frames and girders',
    optional: true,
    judged: false,
    clause: '2.4.1',
  })
  members?: MemberInput[];

  @Table(OpeningInput, { label: 'Openings in the members', optional: true, judged: false, clause: '2.4.1' })
  openings?: OpeningInput[];

  @Group(BottomMembersInput, {
    label: 'Transverse members on the bottom',
    optional: true,
    clause: '2.4.2(1)',
  })
  bottomTransverses?: BottomMembersInput;

  @Group(BottomMembersInput, {
    label: 'Longitudinal members on the bottom',
    optional: true,
    clause: '2.4.2(2)',
  })
  bottomLongitudinals?: BottomMembersInput;
}

/** A tank whose scantlings are judged. Either default would be the lighter demand, so it has neither. */
export class JudgedTankInput extends TankInput {
  @Choice({ ...tankUse, clause: '2.5.4, Table 3.1.6' })
  declare use: TankUse;

  @Quantity(designPressure)
  declare designPressure: number;
}
