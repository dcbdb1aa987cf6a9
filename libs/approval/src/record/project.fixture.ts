import { recommend, decide } from '../decisions/decision-deciders';
import { versionOf } from '../decisions/evidence';
import { writeComment } from '../comments/comment-deciders';
import { submitTransmittal } from '../documents/submit-transmittal';
import { settingsFold } from '../settings/settings';
import { projectFold } from './project';

const person = (role, more = {}) => ({
  id: role,
  name: `The ${role}`,
  title: '',
  roles: [role],
  organisationId: 'society',
  active: true,
  ...more,
});

export const yard = person('yard', { organisationId: 'yard' });
export const reviewer = person('reviewer');
export const approver = person('approver');
export const surveyor = person('surveyor');

export const directory = {
  organisations: new Map([
    ['society', { id: 'society', kind: 'society', name: 'The society', addressLines: [] }],
    ['yard', { id: 'yard', kind: 'yard', name: 'The yard', addressLines: [] }],
  ]),
  people: new Map([yard, reviewer, approver, surveyor].map((each) => [each.id, each])),
};

export const file = (name, mediaType = 'application/pdf') => ({ sha256: name, name, size: 1, mediaType });

export const drawing = (number, revision, more = {}) => ({
  number,
  revision,
  title: number,
  kind: 'drawing',
  changeSummary: 'Changed',
  file: file(`${number}-${revision}.pdf`),
  attachments: [],
  ...more,
});

export const analysis = (number, revision, models = [], more = {}) =>
  drawing(number, revision, {
    kind: 'analysis',
    models,
    input: { check: 'pack/check', pack: 'pack' },
    ...more,
  });

/** The code of the refusal that `command` ends in, if it does. */
export function refusalOf(command) {
  try {
    command();
    return undefined;
  } catch (error) {
    if (!error.code) throw error;
    return error.code;
  }
}

/** A project held in memory, for given / when / then on the deciders. A revision is named as "D1 A". */
export class Scenario {
  project = projectFold.initial();
  settings = settingsFold.initial();
  now = '2026-06-01T00:00:00.000Z';
  ids = 0;
  newId = () => `id-${++this.ids}`;

  constructor(details = {}) {
    const data = {
      id: 'p',
      reference: 'P',
      name: 'Ship',
      yardId: 'yard',
      contractDate: '2026-01-01',
      particulars: { length: 266, breadth: 43.5, depth: 26, draught: 12.3, tankType: 'membrane' },
      rulePacks: [{ id: 'pack', title: 'Pack', edition: '1' }],
      notations: [],
      hulls: ['H1', 'H2'],
      ...details,
    };
    this.record(approver, [{ type: 'ProjectCreated', data }]);
  }

  record(actor, events) {
    for (const event of JSON.parse(JSON.stringify(events))) {
      const version = this.project.version + 1;
      projectFold.evolve(this.project, {
        ...event,
        id: this.newId(),
        version,
        actor,
        occurredAt: this.now,
        hash: `hash-${version}`,
      });
    }
    return events;
  }

  set(type, data) {
    settingsFold.evolve(this.settings, { type, data, actor: approver, occurredAt: this.now });
  }

  revision(name) {
    return [...this.project.revisions.values()].find(
      ({ document, label }) => `${document.number} ${label}` === name,
    );
  }

  submit(...documents) {
    return this.record(
      yard,
      submitTransmittal(this.project, { reference: 'Y-1', note: '', documents }, this.newId),
    );
  }

  sheet(name, verdict, more = {}) {
    const calculationId = this.revision(name).calculations.at(-1).id;
    const summary = {
      title: 'Sheet',
      checkRevision: 1,
      verdict,
      utilisation: null,
      unconfirmed: [],
      checklist: [],
      ...more,
    };
    this.record(reviewer, [
      { type: 'SheetProduced', data: { calculationId, file: file(calculationId), summary } },
    ]);
    return this.project.calculations.get(calculationId);
  }

  comment(name, more = {}) {
    const id = this.newId();
    this.record(
      reviewer,
      writeComment(this.project, {
        id,
        revisionId: this.revision(name).id,
        kind: 'design',
        text: 'Why?',
        ...more,
      }),
    );
    return this.project.comments.get(id);
  }

  version(...names) {
    return versionOf(names.map((name) => this.revision(name).document));
  }

  recommend(name, by = reviewer) {
    this.record(by, recommend(this.revision(name), { outcome: 'approved', note: '' }, this.version(name)));
  }

  /** `outcomes` maps revisions to their outcome. Returns the letter's content. */
  decide(
    outcomes,
    { justification, by = approver, seenVersion = this.version(...Object.keys(outcomes)), ...more } = {},
  ) {
    const decisions = Object.entries(outcomes).map(([name, outcome]) => ({
      revisionId: this.revision(name).id,
      outcome,
      justification,
    }));
    const verification = { code: 'code', url: 'https://approval.example/verify/code' };
    const command = { letterId: this.newId(), verification, decisions, remarks: '', seenVersion, ...more };
    this.record(by, decide(this.project, command, { approver: by, settings: this.settings, directory }));
    return this.project.letters.get(command.letterId).content;
  }
}
