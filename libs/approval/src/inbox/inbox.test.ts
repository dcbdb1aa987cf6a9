import { closeComment, replyToComment } from '../comments/comment-deciders';
import {
  analysis,
  approver,
  drawing,
  refusalOf,
  reviewer,
  Scenario,
  surveyor,
  yard,
} from '../record/project.fixture';
import { audienceOf } from '../record/audience';
import { assign } from './assignment';
import { setDueDate } from './due-dates';
import { inboxOf } from './inbox';
import { turnView } from './inbox.dto';

const colleague = { ...reviewer, id: 'colleague', name: 'Second reviewer' };

/** Expected dates are counted by hand: 14 days for the society and 21 for the yard, from a day in June. */
class Desk extends Scenario {
  people = new Map([yard, reviewer, colleague, approver, surveyor].map((each) => [each.id, each]));

  constructor() {
    super();
    for (const { id, name } of this.people.values())
      this.record(approver, [{ type: 'MemberAdded', data: { personId: id, name } }]);
    this.submit(drawing('D1', 'A'));
    this.document = this.revision('D1 A').document;
  }

  on(day) {
    this.now = `2026-06-${String(day).padStart(2, '0')}T12:00:00.000Z`;
    return this;
  }

  views(person, query = {}) {
    const reader = { person, people: this.people, settings: this.settings, today: this.now.slice(0, 10) };
    return inboxOf([this.project], reader, query).map((turn) => turnView(turn, audienceOf(person)));
  }

  inbox = (person, query) =>
    this.views(person, query).map(({ task, revision, dueOn }) => `${task} ${revision.number} ${dueOn}`);
  everyones = () => this.inbox(approver, { whose: 'everyone' });
  reply = (comment, by) => this.record(by, replyToComment(comment, by, 'So.'));
  close = (comment, by, hull) =>
    this.record(by, closeComment(this.project, comment, by, { reason: 'Done.', hull }));
  assignTo = (person) => this.record(approver, assign(this.project, this.document, person));
  due = (task, dueOn) => this.record(reviewer, setDueDate(this.document, task, dueOn));
}

test('the turn passes from reviewer to yard to approver, and each is timed from its own start', () => {
  const desk = new Desk();
  expect(desk.inbox(reviewer)).toEqual(['review D1 2026-06-15']);
  const comment = desk.on(2).comment('D1 A');
  desk.on(3).reply(comment, reviewer);
  expect([desk.inbox(yard), desk.inbox(reviewer)]).toEqual([['answer D1 2026-06-23'], []]);
  desk.on(4).reply(comment, yard);
  expect(desk.everyones()).toEqual(['close D1 2026-06-18']);
  desk.on(5).close(comment, reviewer);
  expect(desk.everyones()).toEqual(['review D1 2026-06-19']);
  desk.on(6).recommend('D1 A');
  expect([desk.inbox(approver), desk.inbox(reviewer)]).toEqual([['decide D1 2026-06-20'], []]);
  desk.on(7).decide({ 'D1 A': 'not-approved' });
  expect(desk.everyones()).toEqual(['resubmit D1 2026-06-28']);
  desk.on(8).submit(drawing('D1', 'B'));
  expect(desk.everyones()).toEqual(['review D1 2026-06-22']);
});

test('a new revision is reviewed though a comment on the last is unanswered', () => {
  const desk = new Desk();
  desk.comment('D1 A');
  desk.on(2).submit(drawing('D1', 'B'));
  expect(desk.everyones()).toEqual(['review D1 2026-06-16', 'answer D1 2026-06-22']);
});

test('a stale approval goes back to the reviewer, from the day that it went stale', () => {
  const desk = new Desk();
  desk.submit(analysis('N1', 'A', [{ number: 'D1', revision: 'A' }]));
  expect(desk.inbox(reviewer, { q: 'N1' })).toEqual([]);
  desk.sheet('N1 A', 'pass');
  desk.recommend('N1 A');
  desk.on(2).decide({ 'N1 A': 'examined' });
  expect(desk.inbox(reviewer, { q: 'N1' })).toEqual([]);
  desk.on(10).submit(drawing('D1', 'B'));
  expect(desk.inbox(reviewer, { q: 'N1' })).toEqual(['reassess N1 2026-06-24']);
});

test('a survey comment waits, without a date, until it is closed on every hull', () => {
  const desk = new Desk();
  const comment = desk.comment('D1 A', { kind: 'survey' });
  desk.close(comment, surveyor, 'H1');
  expect(desk.everyones()).toEqual(['review D1 2026-06-15', 'survey D1 undefined']);
  desk.close(comment, surveyor, 'H2');
  expect(desk.inbox(surveyor)).toEqual([]);
});

test('nobody is asked to decide on their own recommendation, unless the policy allows it', () => {
  const desk = new Desk();
  const both = { ...reviewer, roles: ['reviewer', 'approver'] };
  desk.recommend('D1 A', both);
  expect(desk.inbox(both)).toEqual([]);
  desk.set('ApprovalPolicySet', { approverMayRecommend: true });
  expect(desk.inbox(both)).toEqual(['decide D1 2026-06-15']);
});

test("an assigned document is one reviewer's, until they leave or lose the role", () => {
  const desk = new Desk();
  expect(refusalOf(() => desk.assignTo(yard))).toBe('not-a-reviewer-here');
  expect(refusalOf(() => desk.assignTo({ ...reviewer, id: 'outsider' }))).toBe('not-a-reviewer-here');
  desk.assignTo(colleague);
  expect([desk.inbox(reviewer).length, desk.inbox(colleague).length]).toEqual([0, 1]);
  desk.people.set(colleague.id, { ...colleague, active: false });
  expect(desk.inbox(reviewer)).toHaveLength(1);
  desk.record(approver, [{ type: 'MemberRemoved', data: { personId: colleague.id } }]);
  expect(desk.inbox(reviewer, { assigned: 'nobody' })).toHaveLength(1);
});

test('a turn is overdue from the day after its date, and a chosen date ends with its turn', () => {
  const desk = new Desk();
  expect(desk.on(15).inbox(reviewer, { overdue: true })).toEqual([]);
  expect(desk.on(16).inbox(reviewer, { overdue: true })).toEqual(['review D1 2026-06-15']);
  expect(refusalOf(() => desk.due('review', '2026-05-31'))).toBe('due-before-turn');
  expect(refusalOf(() => desk.due('decide', '2026-07-20'))).toBe('no-such-turn');
  desk.due('review', '2026-07-20');
  expect(desk.inbox(reviewer, { overdue: false })).toEqual(['review D1 2026-07-20']);
  desk.set('TurnDaysSet', { societyDays: 5, yardDays: 10 });
  desk.on(17).submit(drawing('D1', 'B'));
  expect(desk.inbox(reviewer)).toEqual(['review D1 2026-06-22']);
});

test("nothing that the society does among itself changes the yard's inbox, under any filter", () => {
  const desk = new Desk();
  desk.comment('D1 A');
  const queries = [{}, { assigned: 'nobody' }, { assigned: 'others' }, { q: 'Second' }, { task: 'decide' }];
  const seen = () => queries.map((query) => desk.views(yard, { ...query, whose: 'everyone' }));
  const before = seen();
  expect(before[0]).toHaveLength(1);
  desk.on(2).assignTo(colleague);
  desk.comment('D1 A', { draft: true });
  desk.recommend('D1 A');
  desk.due('decide', '2026-06-03');
  expect(seen()).toEqual(before);
});
