import type { SheetBuilder } from '@hullmark/checks';
import type { SloshingInput } from '../input/sloshing-input';
import type { Exemption } from '../load-application';
import { fillingsFrom, type Filling, type SloshingLoads } from '../sloshing-loads';
import { hasInternalMembers } from '../tank';

export interface Reading {
  clause: string;
  reliedOn: boolean;
  text: string;
}

const exemptionTexts: Record<Exemption, string> = {
  '2.5.5(2)':
    'The liquid is no higher than the bottom members, or has no effective height: sloshing need not be assessed. Without an effective height it has no period, and only its level 1 load is kept.',
  '2.5.5(3)':
    "Up to 20 % in a tank with internal members, level 3 may be left out, and level 2 acts no higher than the bulkhead's top edge.",
  '2.5.5(4)':
    "Up to 10 % in a smooth tank, level 3 may be left out, and level 2 acts no higher than the bulkhead's top edge.",
};

function readingsFor({ ship, tank, barredFillings }: SloshingInput, both: SloshingLoads[]): Reading[] {
  const fillings = both.flatMap((loads) => loads.fillings);
  const any = (holds: (filling: Filling) => unknown) => fillings.some(holds);
  const level2 = any((filling) => filling.level2);
  return [
    {
      clause: '1.2.3',
      reliedOn: barredFillings !== undefined,
      text: 'The fillings inside a barred range are left out, and its two ends are assessed. The loads hold only while the loading manual bars that range.',
    },
    {
      clause: 'Table 1.3.1',
      reliedOn: [tank.lowerChamfer, tank.upperChamfer].some((chamfer) => chamfer && chamfer.angle !== 135),
      text: "A chamfer's angle is taken inside the tank, between the chamfer and the flat bottom or top. Hold the breadths of the bottom and top against the drawing.",
    },
    {
      clause: 'Table 2.2.1',
      reliedOn: ship.capBallastDraught && ship.ballastDraught > 0.6 * ship.draught,
      text: "The ballast draught is capped at 0.6 d, as note 4 asks. The guideline's example in Appendix 2 does not cap it, so its ballast pitch period is longer.",
    },
    {
      clause: '2.2.2',
      reliedOn: both.some(({ excitation }) => excitation.reversed),
      text: 'A period at full load is shorter than in ballast, which the guideline does not foresee. The shorter period stands for T_bal and the longer for T_full, so that the resonance range covers both.',
    },
    {
      clause: '2.2.3, 2.5.5',
      reliedOn: any((filling) => filling.exemption),
      text: "A filling's level is that of Table 2.2.3. An exemption stands beside it, and lowers neither the level nor the pressures.",
    },
    {
      clause: '2.3.5, 2.3.6',
      reliedOn: level2,
      text: "F1 to F4 are taken as the fillings at which the tank's period is 0.7 T_bal, T_bal, T_full and 1.2 T_full. The ship's period for level 2 is thus the tank's, held between T_bal and T_full; for a large tank in resonance it is the tank's own. The angle stays that of 2.3.3 or 2.3.4.",
    },
    {
      clause: '2.4.1, 2.4.2',
      reliedOn: tank.members !== undefined,
      text: "Wash bulkheads or girders that differ take the mean of their opening ratios, as web frames do, and the lowest opening of any wash bulkhead counts. An opening's area is spread evenly over its height.",
    },
    {
      clause: '2.4.3',
      reliedOn: hasInternalMembers(tank) || Boolean(tank.containmentThickness),
      text: 'The natural period takes the effective filling height of 2.4.2 for h_f. The loads of 2.5 take the true filling height.',
    },
    {
      clause: '2.5.1',
      reliedOn: true,
      text: "The level 1 head takes the tank's full length and breadth, not the effective ones. The least pressure of 20 kN/m² holds up to the tank's top.",
    },
    {
      clause: '2.5.3',
      reliedOn: level2,
      text: 'The dynamic pressure of level 2 acts over the whole height of the tank, above the still surface too. Level 3 fillings carry it as well (3.1.5).',
    },
    {
      clause: '2.5.4',
      reliedOn: both.some((loads) => loads.direction === 'transverse' && fillingsFrom(loads, 3).length > 0),
      text: "The roll amplitude for level 3 is that of the partial condition. The guideline's LNG carrier example takes the ballast condition's instead, and gives a wider level 3 range (10 to 70 %) than its default GM and k_r do (5 to 35 %).",
    },
  ];
}

/** Each reading of a doubtful place that these loads rest on, and the meaning of each exemption shown. */
export function writeReadings(sheet: SheetBuilder, input: SloshingInput, both: SloshingLoads[]): void {
  for (const { clause, reliedOn, text } of readingsFor(input, both)) {
    if (reliedOn) sheet.note({ kind: 'reading', clause, text });
  }
  for (const { exemption } of both.flatMap(({ fillings }) => fillings)) {
    if (exemption) sheet.note({ kind: 'information', clause: exemption, text: exemptionTexts[exemption] });
  }
}
