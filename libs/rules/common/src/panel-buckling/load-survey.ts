import type { SheetBuilder } from '@hullmark/checks';
import type { PanelLoad } from './stiffener-strength';

/** kN/m². Design pressures are tens or hundreds, and give less than this in N/mm² or bar. */
const LEAST_LIKELY_PRESSURE = 5;

/** Watches the whole table for a slip of sign or unit that no single row shows. */
export class LoadSurvey {
  private hasCompression = false;
  private hasTension = false;
  private greatestPressure = 0;

  add({ sx, sy, P }: PanelLoad): void {
    this.hasCompression ||= sx > 0 || sy > 0;
    this.hasTension ||= sx < 0 || sy < 0;
    this.greatestPressure = Math.max(this.greatestPressure, P * 1000);
  }

  record(sheet: SheetBuilder): void {
    if (this.hasTension && !this.hasCompression)
      sheet.incomplete(
        'Every direct stress is tensile. Check signConvention, or add the load cases that compress the panels.',
      );
    if (this.greatestPressure > 0 && this.greatestPressure < LEAST_LIKELY_PRESSURE)
      sheet.note({
        kind: 'warning',
        text: `No pressure reaches ${LEAST_LIKELY_PRESSURE} kN/m². Check that the pressures are not in N/mm² or bar.`,
      });
  }
}
