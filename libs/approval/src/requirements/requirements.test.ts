import { closeComment } from '../comments/comment-deciders';
import { changeProject } from '../projects/project-deciders';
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
import { deriveRequirements } from './derive-requirements';
import { progressOf, statusOf } from './progress';
import {
  addRequirement,
  linkDocument,
  reinstateRequirement,
  unlinkDocument,
  waiveRequirement,
} from './requirement-deciders';

const item = (id, notation) => ({
  id,
  clause: '1',
  title: id,
  contents: [],
  notations: [notation],
  applies: { forNotation: true },
});
const pack = (id, ...requirements) => ({
  id,
  title: id,
  edition: '1',
  appliesFrom: '2020-01-01',
  checks: [],
  requirements,
});
const packs = [pack('pack', item('model', 'DSA'), item('plan', 'CM')), pack('other', item('loads', 'DSA'))];

class Listed extends Scenario {
  constructor() {
    super({ notations: ['DSA', 'FDA'] });
    this.record(approver, deriveRequirements(this.project.details, packs));
    this.submit(drawing('D1', 'A'), drawing('D2', 'A'));
  }
  get model() {
    return this.project.requirements.get('pack.model');
  }
  get listed() {
    return [...this.project.requirements].filter(([, { dropped }]) => !dropped).map(([id]) => id);
  }
  link(name, by = yard) {
    return this.record(by, linkDocument(this.model, this.revision(name).document, by));
  }
  unlink(name, by) {
    this.record(by, unlinkDocument(this.model, this.revision(name).document.id, by));
  }
  settle(name, outcome = 'approved') {
    this.recommend(name);
    this.decide({ [name]: outcome });
  }
  waive(ground) {
    this.record(reviewer, waiveRequirement(this.model, { ground, reason: 'As H1' }));
  }
  change(command, known = packs) {
    return this.record(approver, changeProject(this.project, command, known));
  }
}

let given;
beforeEach(() => (given = new Listed()));

describe('a requirement', () => {
  test('that is answered with one of its checks needs the others too', () => {
    given.model.content.checks = ['pack/check', 'pack/details'];
    given.submit(
      analysis('N1', 'A'),
      analysis('N2', 'A', [], { input: { check: 'pack/details', pack: 'pack' } }),
    );
    const statuses = ['N1 A', 'N2 A'].map((name) => {
      given.sheet(name, 'pass');
      given.link(name);
      given.settle(name);
      return statusOf(given.model);
    });
    expect(statuses).toEqual(['outstanding', 'met']);
  });

  test.each([
    [[['pack/frame']], 'met'],
    [[['pack/frame', 'pack/basis']], 'outstanding'],
    [[['pack/frame', 'pack/basis'], ['pack/frame']], 'met'],
  ])('with the alternatives %j is %s by the frame alone', (alternatives, status) => {
    Object.assign(given.model.content, { checks: ['pack/check', 'pack/details'], alternatives });
    given.submit(analysis('N1', 'A', [], { input: { check: 'pack/frame', pack: 'pack' } }));
    given.sheet('N1 A', 'pass');
    given.link('N1 A');
    given.settle('N1 A');
    expect(statusOf(given.model)).toBe(status);
  });

  test('is met only while the current revision of every linked document is accepted', () => {
    expect(statusOf(given.model)).toBe('outstanding');
    given.link('D1 A');
    given.link('D2 A');
    given.settle('D1 A');
    expect(statusOf(given.model)).toBe('in-review');
    given.settle('D2 A');
    expect(progressOf(given.project, 'DSA')).toEqual({ total: 1, met: 1, waived: 0, ready: true });
    given.submit(drawing('D2', 'B'));
    expect(statusOf(given.model)).toBe('in-review');
    expect(progressOf(given.project, 'DSA').ready).toBe(false);
  });

  test.each(['not-approved', 'for-information'])('is not met by a document that is %s', (outcome) => {
    given.link('D1 A');
    given.settle('D1 A', outcome);
    expect(statusOf(given.model)).toBe('not-accepted');
    expect(refusalOf(() => given.unlink('D1 A', yard))).toBe('link-held-by-society');
    given.unlink('D1 A', reviewer);
    expect(statusOf(given.model)).toBe('outstanding');
  });

  test('is no longer met once the decision is stale', () => {
    given.submit(analysis('A1', 'A', [{ number: 'D1', revision: 'A' }]));
    given.sheet('A1 A', 'pass');
    given.link('A1 A');
    given.settle('A1 A', 'examined');
    expect(statusOf(given.model)).toBe('met');
    given.submit(drawing('D1', 'B'));
    expect(statusOf(given.model)).toBe('stale');
  });

  test("is not met by the yard's link to an earlier approval until the reviewer confirms it", () => {
    given.settle('D1 A');
    given.link('D1 A');
    expect(given.link('D1 A')).toEqual([]);
    expect(statusOf(given.model)).toBe('to-confirm');
    given.link('D1 A', reviewer);
    expect(statusOf(given.model)).toBe('met');
    expect(refusalOf(() => given.unlink('D1 A', yard))).toBe('link-held-by-society');
  });

  test('is waived once, and counts again when reinstated', () => {
    expect(refusalOf(() => reinstateRequirement(given.model, 'Why'))).toBe('requirement-not-waived');
    given.waive('sister-ship');
    expect(progressOf(given.project, 'DSA')).toEqual({ total: 1, met: 0, waived: 1, ready: true });
    expect(refusalOf(() => given.waive('equivalence'))).toBe('requirement-already-waived');
    given.record(reviewer, reinstateRequirement(given.model, 'The tanks differ'));
    expect(statusOf(given.model)).toBe('outstanding');
  });
});

test('a notation is not ready with no requirements, or with none that applies', () => {
  given.waive('not-applicable');
  expect(progressOf(given.project, 'FDA')).toEqual({ total: 0, met: 0, waived: 0, ready: false });
  expect(progressOf(given.project, 'DSA').ready).toBe(false);
});

describe('changing a project', () => {
  test("moves the list, and loses no link, waiver or item of the society's", () => {
    given.record(reviewer, addRequirement({ id: 'own', title: 'Ice', reason: 'Route' }));
    given.link('D1 A');
    given.waive('sister-ship');
    given.change({ notations: ['CM'] });
    expect(given.listed).toEqual(['own', 'pack.plan']);
    expect(refusalOf(() => given.link('D2 A'))).toBe('requirement-dropped');
    given.change({ notations: ['DSA'], rulePacks: ['pack', 'other'] });
    expect(given.listed).toEqual(['pack.model', 'own', 'other.loads']);
    expect([statusOf(given.model), given.model.links.size]).toEqual(['waived', 1]);
  });

  test('under a later release keeps the edition and the recorded items', () => {
    const later = [{ ...pack('pack', item('new', 'DSA')), edition: '2' }];
    given.change({ name: 'Renamed', notations: ['FDA', 'DSA'], rulePacks: ['pack'] }, later);
    expect(given.listed).toEqual(['pack.model']);
    given.change({ notations: ['DSA'] }, later);
    expect(given.listed).toContain('pack.model');
    expect(given.project.details).toMatchObject({ name: 'Renamed', rulePacks: [{ edition: '1' }] });
  });

  test('refuses a repeated hull, a pack not yet in force, and the removal of a pack in use', () => {
    given.submit(analysis('A1', 'A'));
    const future = [{ ...pack('other'), appliesFrom: '2030-01-01' }];
    expect(refusalOf(() => given.change({ addedHulls: ['H2'] }))).toBe('hull-repeated');
    expect(refusalOf(() => given.change({ rulePacks: ['pack', 'other'] }, future))).toBe(
      'rule-pack-not-in-force',
    );
    expect(refusalOf(() => given.change({ rulePacks: ['other'] }))).toBe('rule-pack-in-use');
    expect(given.change({ name: 'Ship' })).toEqual([]);
  });

  test('reopens a closed survey comment for the added hull alone', () => {
    const [survey, design] = [given.comment('D1 A', { kind: 'survey' }), given.comment('D1 A')];
    const close = (comment, by, hull) =>
      given.record(by, closeComment(given.project, comment, by, { reason: 'Seen', hull }));
    close(design, reviewer);
    for (const hull of ['H1', 'H2']) close(survey, surveyor, hull);
    given.change({ addedHulls: ['H3'] });
    expect([survey.status, survey.closedHulls, design.status]).toEqual(['open', ['H1', 'H2'], 'closed']);
    close(survey, surveyor, 'H3');
    expect(survey.status).toBe('closed');
  });
});
