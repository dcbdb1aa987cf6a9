import { standingDecisionOf } from '../decisions/standing';
import { analysis, approver, drawing, refusalOf, Scenario } from '../record/project.fixture';
import { currencyOf } from './currency';
import { withdrawLetter } from './letter-deciders';

let given;
const letter = (place) => [...given.project.letters.values()][place - 1];
const standing = (name) => standingDecisionOf(given.revision(name))?.outcome;

function issue(outcomes, more) {
  for (const name of Object.keys(outcomes)) given.recommend(name);
  return given.decide(outcomes, more);
}

const withdraw = (place, seen = given.version('D1 A', 'D2 A')) =>
  given.record(approver, withdrawLetter(letter(place), 'Issued in error', seen));

beforeEach(() => {
  given = new Scenario();
  given.submit(drawing('D1', 'A'), drawing('D2', 'A'));
  issue({ 'D1 A': 'approved', 'D2 A': 'approved' });
});

describe('withdrawing', () => {
  test('ends every decision of the letter, once', () => {
    withdraw(1);
    expect([standing('D1 A'), standing('D2 A')]).toEqual([undefined, undefined]);
    expect(currencyOf(letter(1)).status).toBe('withdrawn');
    expect(refusalOf(() => withdraw(1))).toBe('letter-withdrawn');
  });

  test('does not bring an older decision back', () => {
    issue({ 'D1 A': 'not-approved' });
    withdraw(2);
    expect([standing('D1 A'), standing('D2 A')]).toEqual([undefined, 'approved']);
    expect(currencyOf(letter(1))).toEqual({ status: 'overtaken', overtakenBy: ['later-decision'] });
  });

  test("leaves a later letter's decision standing", () => {
    issue({ 'D1 A': 'examined' });
    withdraw(1);
    expect(standing('D1 A')).toBe('examined');
  });

  test('is refused after a change unseen, and is itself such a change', () => {
    const seen = given.version('D1 A', 'D2 A');
    given.recommend('D2 A');
    expect(refusalOf(() => withdraw(1, seen))).toBe('changed-since-seen');
    const seenVersion = given.version('D2 A');
    withdraw(1);
    expect(refusalOf(() => given.decide({ 'D2 A': 'approved' }, { seenVersion }))).toBe('changed-since-seen');
  });
});

describe('superseding', () => {
  const supersede = (outcomes, more) => issue(outcomes, { supersedes: [letter(1).id], ...more });

  test('is refused while a decision is neither replaced nor said to lapse', () => {
    expect(refusalOf(() => supersede({ 'D1 A': 'examined' }))).toBe('decision-left-out');
  });

  test('prints what becomes of each decision', () => {
    given.submit(drawing('D1', 'B'));
    const { supersedes } = supersede({ 'D1 B': 'approved' }, { lapses: [given.revision('D2 A').id] });
    expect(supersedes).toEqual([
      {
        number: 'P/L001',
        issuedAt: given.now,
        decisions: [
          { number: 'D1', revision: 'A', outcome: 'approved', replacedBy: { revision: 'B' } },
          { number: 'D2', revision: 'A', outcome: 'approved' },
        ],
      },
    ]);
    expect(['D1 A', 'D2 A', 'D1 B'].map(standing)).toEqual([undefined, undefined, 'approved']);
    expect(letter(1).ended).toMatchObject({ how: 'superseded', byLetterNumber: 'P/L002' });
    expect(refusalOf(() => supersede({ 'D1 B': 'examined' }))).toBe('letter-superseded');
  });

  test('leaves alone what another letter has already replaced', () => {
    issue({ 'D2 A': 'examined' });
    const { supersedes } = supersede({ 'D1 A': 'examined' });
    expect(supersedes[0].decisions[1].replacedBy).toEqual({ revision: 'A', letter: 'P/L002' });
    expect(standing('D2 A')).toBe('examined');
  });

  test('is refused if a document of the old letter has changed unseen', () => {
    given.recommend('D1 A');
    given.comment('D2 A');
    const more = { supersedes: [letter(1).id], lapses: [given.revision('D2 A').id] };
    expect(refusalOf(() => given.decide({ 'D1 A': 'examined' }, more))).toBe('changed-since-seen');
  });

  test('is the only way for a decision to lapse', () => {
    const lapses = [given.revision('D2 A').id];
    expect(refusalOf(() => issue({ 'D1 A': 'examined' }, { lapses }))).toBe('nothing-to-lapse');
  });
});

describe('a letter that rests on a sheet', () => {
  beforeEach(() => {
    given.submit(analysis('C1', 'A', [{ number: 'D1', revision: 'A' }]));
    given.sheet('C1 A', 'pass');
  });

  test('annexes it once, unless the approver leaves it out', () => {
    const { sha256 } = given.revision('C1 A').calculations[0].sheet.file;
    expect(issue({ 'C1 A': 'approved', 'D1 A': 'approved' }).annex).toMatchObject([
      { document: 'C1', sha256 },
    ]);
    expect(issue({ 'C1 A': 'approved' }, { annex: false }).annex).toEqual([]);
  });

  test('is overtaken when the sheet goes stale', () => {
    issue({ 'C1 A': 'approved' });
    expect(currencyOf(letter(2))).toEqual({ status: 'current', overtakenBy: [] });
    given.submit(drawing('D1', 'B'));
    expect(currencyOf(letter(2))).toEqual({ status: 'overtaken', overtakenBy: ['stale-sheet'] });
    expect(currencyOf(letter(1))).toEqual({ status: 'overtaken', overtakenBy: ['later-revision'] });
  });
});
