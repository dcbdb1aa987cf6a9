import type { EventSchemas, Fold } from '@hullmark/event-store';
import { type Directory, societyOf } from '@hullmark/identity';
import { type Letterhead, standardWording } from '@hullmark/letters';
import type { TurnDays } from '../inbox/due-dates';
import type { HotSpotThresholds } from '../monitoring/hot-spots/hot-spots';
import { type Act, actOf } from '../record/evolution';

export interface ConfirmedFigure {
  /** The id of the default, as sheets name it. */
  id: string;
  value: string;
  /** Where the society read it. */
  source: string;
}

/** The society's own choices, the same for every project. */
export interface Settings {
  letterhead?: Letterhead;
  approverMayRecommend: boolean;
  turnDays: TurnDays;
  hotSpotThresholds: HotSpotThresholds;
  confirmedFigures: Map<string, ConfirmedFigure & { confirmed: Act }>;
}

export type SettingsEvent =
  | { type: 'LetterheadSet'; data: Letterhead }
  | { type: 'ApprovalPolicySet'; data: { approverMayRecommend: boolean } }
  | { type: 'TurnDaysSet'; data: TurnDays }
  | { type: 'HotSpotThresholdsSet'; data: HotSpotThresholds }
  | { type: 'FigureConfirmed'; data: ConfirmedFigure }
  | { type: 'FigureConfirmationWithdrawn'; data: { id: string } };

export const settingsSchemas: EventSchemas<SettingsEvent> = {
  LetterheadSet: [],
  ApprovalPolicySet: [],
  TurnDaysSet: [],
  HotSpotThresholdsSet: [],
  FigureConfirmed: [],
  FigureConfirmationWithdrawn: [],
};

export const settingsFold: Fold<Settings, SettingsEvent> = {
  initial: () => ({
    approverMayRecommend: false,
    turnDays: { societyDays: 14, yardDays: 21 },
    hotSpotThresholds: { strengthUtilisation: 0.9, fatigueLifeFactor: 2 },
    confirmedFigures: new Map(),
  }),
  evolve(settings, event) {
    switch (event.type) {
      case 'LetterheadSet':
        settings.letterhead = event.data;
        break;
      case 'ApprovalPolicySet':
        Object.assign(settings, event.data);
        break;
      case 'TurnDaysSet':
        settings.turnDays = event.data;
        break;
      case 'HotSpotThresholdsSet':
        settings.hotSpotThresholds = event.data;
        break;
      case 'FigureConfirmed':
        settings.confirmedFigures.set(event.data.id, { ...event.data, confirmed: actOf(event) });
        break;
      case 'FigureConfirmationWithdrawn':
        settings.confirmedFigures.delete(event.data.id);
    }
  },
};

/** Until the society sets a letterhead, its name and address serve. */
export function letterheadOf(settings: Settings, directory: Directory): Letterhead {
  const society = societyOf(directory);
  return (
    settings.letterhead ?? {
      name: society?.name ?? '',
      addressLines: society?.addressLines ?? [],
      footer: '',
      wording: standardWording,
    }
  );
}
