import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { describeWithOwnKafka } from '../support/kafka';
import { useSmtpServer } from '../support/smtp';
import { audit } from './audit';
import { storeEvidence } from './evidence';
import { KINDS, runFaults } from './fault-run';
import { WITHOUT_KAFKA } from './faults';
import { Installation } from './installation';
import { reportOf } from './report';

// scripts/faults.js sets these for a long run.
const seed = process.env.FAULT_SEED ?? '1';
const count = Number(process.env.FAULT_COUNT ?? KINDS.length);
const say = (text) => process.env.FAULT_COUNT && process.stdout.write(`${text}\n`);

const LIMIT_MS = 300_000 + count * 60_000;

const UNDONE = `SELECT subscription, event_type, state, attempts, due_at, error FROM deliveries
  WHERE state IN ('waiting', 'parked')`;

function survives(broker) {
  const smtp = useSmtpServer();
  let installation, run;

  beforeAll(async () => {
    installation = new Installation(broker(), smtp.env);
    const begun = Date.now();
    const seconds = () => Math.round((Date.now() - begun) / 1000);
    const onFault = (index, kind) => say(`${seconds()} s: fault ${index + 1} of ${count}, ${kind}`);
    try {
      run = await runFaults(installation, { seed, count, mails: smtp.mails, onFault });
    } catch (error) {
      process.stderr.write(`${installation.lastWords()}\n`);
      const undone = await installation.query(UNDONE).catch(() => 'unknown');
      process.stderr.write(`Deliveries not done: ${JSON.stringify(undone, null, 2)}\n`);
      throw error;
    }
    say(`\nSeed ${seed}, ${seconds()} s\n${reportOf(run, audit(run.evidence))}\n`);
  }, LIMIT_MS);

  afterAll(() => installation?.close());

  test('nothing is lost, repeated or left undone', () => {
    expect(audit(run.evidence)).toEqual({});
    expect(run.plan).toEqual(expect.arrayContaining(KINDS));
    expect(Object.keys(run.evidence.printed).length).toBeGreaterThan(count / 2);
    expect(run.evidence.mails.length).toBeGreaterThan(count);
  });

  test('commands are acknowledged while Kafka is down', () => {
    expect(run.withoutKafka).toHaveLength(run.plan.filter((kind) => kind === 'kill broker').length);
    expect(Math.min(...run.withoutKafka)).toBeGreaterThanOrEqual(WITHOUT_KAFKA);
  });

  describe('the audit of a doctored record', () => {
    const first = ({ events }, wanted) => events.find(({ type }) => type === wanted);
    const lose = (type) => (record) => record.events.splice(record.events.indexOf(first(record, type)), 1);
    const repeat = (type) => (record) => record.events.push(first(record, type));

    function repeatUnacknowledged({ commands, events }) {
      const { key, type } = commands.find(({ acknowledged }) => !acknowledged);
      events.push(...Array(2).fill({ type, data: { text: key } }));
    }

    const DOCTORINGS = [
      ['a lost command', 'commands', lose('CommentClosed')],
      ['a repeated command', 'commands', repeat('TransmittalSubmitted')],
      ['an unacknowledged command twice', 'commands', repeatUnacknowledged],
      ['an analysis never calculated', 'sheets', lose('CalculationRequested')],
      ['a second sheet', 'sheets', repeat('SheetProduced')],
      [
        'a failure for a sheet',
        'sheets',
        (record) => (first(record, 'SheetProduced').type = 'CalculationFailedToRun'),
      ],
      ['a second decision', 'letters', repeat('DecisionMade')],
      ['a letter never printed', 'letters', lose('LetterRendered')],
      ['a letter printed twice', 'letters', repeat('LetterRendered')],
      ['a PDF that does not open', 'letters', ({ printed }) => delete printed[Object.keys(printed)[0]]],
      ['a drawing stamped twice', 'stamps', repeat('RevisionStamped')],
      [
        'a gap in the numbers',
        'numbers',
        (record) => (first(record, 'LetterIssued').data.content.number += '0'),
      ],
      ['a second notification', 'notifications', ({ notifications }) => notifications.push(notifications[0])],
      ['a second mail', 'notifications', ({ mails }) => mails.push(mails[0])],
      ['a yard that was not told', 'notifications', (record) => (record.notifications = [])],
      ['parked work', 'parked', ({ unfinished }) => unfinished.push({ state: 'parked' })],
    ];

    test('finds each loss and each repeat', () => {
      const missed = DOCTORINGS.filter(([, rule, doctor]) => {
        const record = structuredClone(run.evidence);
        doctor(record);
        return !(rule in audit(record));
      });
      expect(missed.map(([name]) => name)).toEqual([]);
    });

    test('finds a read model that has drifted, and a file that has gone', async () => {
      const { sha256 } = first(run.evidence, 'LetterRendered').data.file;
      await rm(join(installation.folder, 'files', sha256.slice(0, 2), sha256));
      await installation.query(`UPDATE projects SET name = 'Drifted'`);

      expect(audit({ ...run.evidence, ...(await storeEvidence(installation)) })).toEqual({
        'read models': ['projects differs once rebuilt'],
        verify: [expect.stringContaining(sha256)],
      });
    });
  });
}

// Browsers are found through /proc.
if (process.platform === 'linux') describeWithOwnKafka('two copies of each service, under faults', survives);
else test.skip('two copies of each service, under faults (Linux only)', () => {});
