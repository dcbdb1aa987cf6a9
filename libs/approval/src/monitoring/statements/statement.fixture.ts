import { approver, directory, yard } from '../../record/project.fixture';
import { location, MonitoringScenario, port } from '../monitoring.fixture';
import { blockersOf } from './blockers';
import { versionOfHull } from './hull-version';
import { issueStatement } from './statement-deciders';

export const starboard = { ...port, place: 'Fr 85 S' };

/** A project that seeks CM. The plan asks for UT of half of each 2000 mm weld. */
export class StatementScenario extends MonitoringScenario {
  constructor(locations = [location()], details = {}) {
    super(locations, { notations: ['CM'], ...details });
  }

  measure(at) {
    this.inspect(1, { misalignment: 3, gap: 2 }, at);
    this.inspect(2, { undercut: 0.2 }, { ...at, stage: 'after-welding' });
  }

  testWeld(at, length = 1000) {
    const record = {
      ...at,
      recordId: this.newId(),
      reportNumber: 'UT-1',
      operator: 'The operator',
      operatorLevel: 2,
      certificateExpiresOn: '2030-01-01',
      method: 'UT',
      weldedAt: '2026-06-01T02:00:00+00:00',
      testedAt: '2026-06-03T02:00:00+00:00',
      start: 0,
      length,
      result: 'accepted',
      indications: [],
      verdictOnReceipt: 'accepted',
    };
    const data = { judgedRevisionId: this.plan.revision.id, reportedAs: 'yard', records: [record] };
    this.record(yard, [{ type: 'NdtRecorded', data }]);
  }

  /** Inspects and tests both places of a hull. */
  build(hull = 'H1') {
    for (const at of [port, starboard]) {
      this.measure({ ...at, hull });
      this.testWeld({ ...at, hull });
    }
    return this;
  }

  blockers(hull = 'H1') {
    return blockersOf(this.project, hull, this.settings);
  }

  issue(hull = 'H1', seenVersion = versionOfHull(this.project, hull)) {
    const command = {
      statementId: this.newId(),
      hull,
      remarks: '',
      verification: { code: 'c', url: 'u' },
      seenVersion,
    };
    this.record(
      approver,
      issueStatement(this.project, command, { approver, settings: this.settings, directory }),
    );
    return this.project.monitoring.statements.get(command.statementId);
  }
}
