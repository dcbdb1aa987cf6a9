import { analysis, reviewer, Scenario, surveyor, yard } from '../record/project.fixture';
import { confirmInspection } from './inspections/inspection-deciders';
import { inspectionStatusAt } from './inspections/inspection-status';
import { recordInspections } from './inspections/record-inspections';
import { grantConcession, reportRepair } from './non-conformities/non-conformity-deciders';
import { governingPlanOf, PLAN_CHECK } from './plan/recorded-plan';

export const location = (more = {}) => ({
  id: 'CL-01',
  title: 'Lower hopper knuckle',
  reason: 'mandatory-detail',
  sources: [],
  joint: 'cruciform',
  thickness: 18,
  otherThickness: 14,
  weldLength: 2000,
  automaticWeld: false,
  places: [{ name: 'Fr 85 P' }, { name: 'Fr 85 S' }],
  tolerances: [
    { stage: 'fit-up', measure: 'misalignment', max: 4, remedy: 'Release and realign.' },
    { stage: 'fit-up', measure: 'gap', min: 1, max: 3, remedy: 'Build up the edge.' },
    { stage: 'after-welding', measure: 'undercut', max: 0.5, remedy: 'Grind smooth.' },
  ],
  ndt: [{ method: 'UT', extent: 50, level: 'B', extension: 25, delay: 24, operatorLevel: 2 }],
  procedure: 'Weld from the middle outwards.',
  repairPlan: 'Gouge and weld again.',
  ...more,
});

export const port = { hull: 'H1', locationId: 'CL-01', place: 'Fr 85 P' };

/** So many hours into 1 June 2026. A scenario's `now` is hour 100. */
export const hour = (hours) => new Date(Date.UTC(2026, 5, 1) + hours * 3_600_000).toISOString();

/** A project whose monitoring plan, "CMP A", is approved. */
export class MonitoringScenario extends Scenario {
  constructor(locations = [location()], details = {}) {
    super(details);
    this.approvePlan('A', locations);
    this.now = hour(100);
  }

  approvePlan(label, locations) {
    const name = `CMP ${label}`;
    this.submit(analysis('CMP', label, [], { input: { check: PLAN_CHECK, pack: 'pack' } }));
    const calculationId = this.sheet(name, 'pass').id;
    this.record(reviewer, [{ type: 'MonitoringPlanRead', data: { calculationId, plan: { locations } } }]);
    this.recommend(name);
    this.decide({ [name]: 'approved' });
  }

  get plan() {
    return governingPlanOf(this.project);
  }

  get nonConformities() {
    return [...this.project.monitoring.nonConformities.values()];
  }

  occasion(actor) {
    return { actor, now: this.now, newId: this.newId };
  }

  /** At fit-up on the port side, unless `more` says otherwise. `values` is as `{ gap: 2, misalignment: [1, 3] }`. */
  entry(hours, values, more = {}) {
    const measurements = Object.entries(values).flatMap(([measure, each]) =>
      [each].flat().map((value) => ({ measure, value })),
    );
    return { id: this.newId(), ...port, stage: 'fit-up', observedAt: hour(hours), measurements, ...more };
  }

  send(...entries) {
    return this.record(surveyor, recordInspections(this.project, entries, this.occasion(surveyor)));
  }

  /** Returns the entry's id. */
  inspect(hours, values, more = {}) {
    const entry = this.entry(hours, values, more);
    this.send(entry);
    return entry.id;
  }

  confirm(id) {
    return this.record(surveyor, confirmInspection(this.project, id, '', this.occasion(surveyor)));
  }

  repair(hours, method = 'grinding', { id } = this.nonConformities.at(-1)) {
    const repair = { method, description: 'Repaired', repairedAt: hour(hours) };
    return this.record(yard, reportRepair(this.project, id, repair, this.occasion(yard)));
  }

  concede({ id, changedAt } = this.nonConformities.at(-1)) {
    return this.record(reviewer, grantConcession(this.project, id, 'Acceptable', changedAt));
  }

  status(at = port) {
    return inspectionStatusAt(this.project, this.plan, at);
  }

  /** The status of each planned measure, by its name. */
  measures(at = port) {
    const all = this.status(at).stages.flatMap(({ measures }) => measures);
    return Object.fromEntries(all.map(({ measure, status }) => [measure, status]));
  }
}
