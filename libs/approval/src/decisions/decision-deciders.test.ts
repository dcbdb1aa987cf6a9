import { acceptDefault, recordResult, runAgain } from '../calculations/calculation-deciders';
import { closeComment, replyToComment } from '../comments/comment-deciders';
import { analysis, approver, drawing, refusalOf, reviewer, Scenario, yard } from '../record/project.fixture';

const D1A = { number: 'D1', revision: 'A' };

let given;
beforeEach(() => {
  given = new Scenario();
  given.submit(drawing('D1', 'A'), analysis('N1', 'A', [D1A]), drawing('D2', 'A'));
  for (const name of ['D1 A', 'N1 A', 'D2 A']) given.recommend(name);
});

const refusal = (outcomes, options) => refusalOf(() => given.decide(outcomes, options));

describe('comments', () => {
  test('a design comment bars a plain approval until it is closed, whatever the justification', () => {
    const comment = given.comment('D2 A');
    expect(refusal({ 'D2 A': 'approved' }, { justification: 'Urgent' })).toBe('design-comment-open');
    given.record(yard, replyToComment(comment, yard, 'Done'));
    expect(refusal({ 'D2 A': 'approved' })).toBe('design-comment-open');
    given.record(reviewer, closeComment(given.project, comment, reviewer, { reason: 'Seen' }));
    expect(given.decide({ 'D2 A': 'approved' }).comments).toMatchObject([{ number: 1, status: 'closed' }]);
  });

  test('it outlives the revision that it was raised on', () => {
    given.comment('D2 A');
    given.submit(drawing('D2', 'B'));
    given.recommend('D2 B');
    expect(refusal({ 'D2 B': 'approved' })).toBe('design-comment-open');
    expect(given.decide({ 'D2 B': 'approved-with-comments' }).comments).toMatchObject([{ status: 'open' }]);
  });

  test('survey comments and notes bar nothing, and a drafted one is not printed', () => {
    given.comment('D2 A', { kind: 'survey' });
    given.comment('D2 A', { kind: 'note', draft: true });
    expect(given.decide({ 'D2 A': 'approved' }).comments).toMatchObject([{ kind: 'survey' }]);
  });

  test('a forgotten draft, and "with comments" over none, are refused', () => {
    expect(refusal({ 'D2 A': 'approved-with-comments' })).toBe('no-comment-to-approve-with');
    given.comment('D2 A', { draft: true });
    expect(refusal({ 'D2 A': 'approved' })).toBe('design-comment-in-draft');
  });
});

test('a superseded revision is neither recommended nor decided', () => {
  given.submit(drawing('D2', '1'));
  expect(refusalOf(() => given.recommend('D2 A'))).toBe('revision-superseded');
  expect(refusal({ 'D2 A': 'approved' }, { justification: 'Urgent' })).toBe('revision-superseded');
});

describe.each(['N1 A', 'D1 A'])('the sheet behind %s', (name) => {
  const failToRun = () => {
    const [calculation] = given.revision('N1 A').calculations;
    given.record(
      reviewer,
      recordResult(calculation, {
        type: 'CalculationFailedToRun',
        data: { calculationId: calculation.id, reason: 'Slow' },
      }),
    );
  };
  const passThenRunAgain = () => {
    given.sheet('N1 A', 'pass');
    given.record(reviewer, runAgain(given.revision('N1 A'), reviewer, given.newId));
  };

  test.each([
    ['sheet-pending', () => undefined],
    ['sheet-pending', passThenRunAgain],
    ['sheet-failed', () => given.sheet('N1 A', 'fail')],
    ['sheet-incomplete', () => given.sheet('N1 A', 'incomplete')],
    ['sheet-failed-to-run', failToRun],
  ])('%s needs a justification, which the letter carries', (code, arrange) => {
    arrange();
    given.comment(name, { kind: 'note' });
    for (const outcome of ['approved', 'approved-with-comments', 'examined']) {
      expect(refusal({ [name]: outcome }, { justification: '' })).toBe(code);
    }
    const { documents } = given.decide(
      { [name]: 'approved' },
      { justification: 'Model tests show otherwise.' },
    );
    expect(documents[0].override).toEqual({
      grounds: [expect.stringContaining('N1 rev. A')],
      justification: 'Model tests show otherwise.',
    });
  });

  test.each(['pass', 'calculated', 'not-applicable'])('%s needs none', (verdict) => {
    given.sheet('N1 A', verdict);
    const letter = given.decide({ [name]: 'approved' });
    expect(letter.documents[0].override).toBeUndefined();
    expect(letter.calculations).toMatchObject([{ document: 'N1', result: verdict, stale: false }]);
  });

  test('a failure does not stand in the way of a refusal', () => {
    given.sheet('N1 A', 'fail');
    expect(given.decide({ [name]: 'not-approved' }).calculations).toMatchObject([{ result: 'fail' }]);
  });

  describe('with an unconfirmed default', () => {
    let calculation;
    beforeEach(() => {
      calculation = given.sheet('N1 A', 'pass', {
        unconfirmed: [{ id: 'cw', label: 'Cw', value: 0.5, unit: '', source: 'IGC' }],
      });
    });

    test("needs the reviewer's acceptance, and no justification will do", () => {
      expect(refusal({ [name]: 'approved' }, { justification: 'Urgent' })).toBe('default-not-accepted');
      given.record(reviewer, acceptDefault(calculation, 'cw', 'As the Code'));
      expect(given.decide({ [name]: 'approved' }).calculations[0].acceptedDefaults).toEqual([
        { label: 'Cw', value: '0.5', acceptedBy: 'The reviewer' },
      ]);
    });

    test("or the society's confirmation of that very value", () => {
      given.set('FigureConfirmed', { id: 'cw', value: '0.1', source: 'The Code' });
      expect(refusal({ [name]: 'approved' })).toBe('default-not-accepted');
      given.set('FigureConfirmed', { id: 'cw', value: '0.5', source: 'The Code' });
      expect(refusal({ [name]: 'approved' })).toBeUndefined();
    });
  });
});

describe('a drawing and its analysis', () => {
  test('a pass on an older revision of the drawing is stale for both', () => {
    given.sheet('N1 A', 'pass');
    given.submit(drawing('D1', 'B'));
    given.recommend('D1 B');
    expect([refusal({ 'D1 B': 'approved' }), refusal({ 'N1 A': 'examined' })]).toEqual([
      'sheet-stale',
      'sheet-stale',
    ]);
  });

  test('a failed sheet is not shed by ceasing to model the drawing', () => {
    given.sheet('N1 A', 'fail');
    given.submit(analysis('N1', 'B', []));
    given.sheet('N1 B', 'pass');
    expect(refusal({ 'D1 A': 'approved' })).toBe('drawing-no-longer-modelled');
  });

  test('a pass counts for nothing where the analysis is not approved, in this letter or an earlier one', () => {
    given.sheet('N1 A', 'pass');
    expect(refusal({ 'D1 A': 'approved', 'N1 A': 'not-approved' })).toBe('analysis-not-approved');
    given.decide({ 'N1 A': 'not-approved' });
    expect(refusal({ 'D1 A': 'approved' })).toBe('analysis-not-approved');
  });

  test('a justification written for a pending sheet does not carry over to a failed one', () => {
    const seenVersion = given.version('D1 A');
    given.sheet('N1 A', 'fail');
    expect(refusal({ 'D1 A': 'approved' }, { justification: 'It will pass.', seenVersion })).toBe(
      'changed-since-seen',
    );
  });

  test('work on another document does not put a decision out of date', () => {
    const seenVersion = given.version('D2 A');
    given.sheet('N1 A', 'fail');
    expect(refusal({ 'D2 A': 'approved' }, { seenVersion })).toBeUndefined();
  });
});

describe('two people', () => {
  test('each decision needs a recommendation of its own', () => {
    given.decide({ 'D2 A': 'not-approved' });
    expect(refusal({ 'D2 A': 'approved' })).toBe('not-recommended');
  });

  test('whoever recommends does not decide, unless the society allows it', () => {
    given.recommend('D2 A', approver);
    expect(refusal({ 'D2 A': 'approved' })).toBe('own-recommendation');
    given.set('ApprovalPolicySet', { approverMayRecommend: true });
    expect(refusal({ 'D2 A': 'approved' })).toBeUndefined();
  });
});

test('a refused letter decides nothing and uses no number', () => {
  expect(refusal({ 'D2 A': 'approved', 'D1 A': 'approved' })).toBe('sheet-pending');
  expect([
    given.decide({ 'D2 A': 'approved' }).number,
    given.decide({ 'D1 A': 'not-approved' }).number,
  ]).toEqual(['P/L001', 'P/L002']);
});
