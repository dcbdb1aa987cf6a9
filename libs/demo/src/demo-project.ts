import { stringify } from 'yaml';
import { type Account, type Accounts, YARD } from './accounts';
import type { Identified } from './api-client';
import { type DrawingKind, generateDrawing } from './drawings';

interface Entry {
  number: string;
  title: string;
  revision: string;
  changeSummary?: string;
}

export type Submission = Entry &
  (
    | { drawing: DrawingKind }
    | {
        analysis: object;
        models: Pick<Entry, 'number' | 'revision'>[];
        attachments?: Record<string, Uint8Array | string>;
      }
  );

export interface Submitted extends Identified {
  documentId: string;
  number: string;
}

export interface Verdict {
  on: Submitted;
  outcome: string;
  note?: string;
}

/** The steps of plan approval, each taken by the person whose step it is. */
export class DemoProject {
  private constructor(
    readonly accounts: Accounts,
    readonly path: string,
    private readonly name: string,
  ) {}

  static async create(
    accounts: Accounts,
    yard: Account,
    details: { name: string } & Record<string, unknown>,
  ): Promise<DemoProject> {
    const { admin, reviewer, approver, surveyor } = accounts;
    const { id } = await admin.client.command('POST', 'projects', {
      ...details,
      yardId: yard.organisationId,
    });
    const project = new DemoProject({ ...accounts, yard }, `projects/${id}`, details.name);
    for (const member of [yard, reviewer, approver, surveyor]) await project.addMember(member);
    return project;
  }

  async addMember({ id }: Account): Promise<void> {
    await this.accounts.admin.client.command('PUT', `${this.path}/members/${id}`);
  }

  /** Waits for the sheets, and returns the way from a submission to its revision. */
  async submit(
    reference: string,
    note: string,
    submissions: Submission[],
  ): Promise<(submission: Pick<Entry, 'number'>) => Submitted> {
    const { client } = this.accounts.yard;
    const documents = await Promise.all(submissions.map((submission) => this.upload(submission)));
    const { revisions } = await client.command<{ revisions: Submitted[] }>(
      'POST',
      `${this.path}/transmittals`,
      { reference, note, documents },
    );
    await client.until(`${this.path}/calculations`, 'the sheets', ({ items = [] }) =>
      items.every(({ status }) => status !== 'pending'),
    );
    return ({ number }) => {
      const revision = revisions.find((each) => each.number === number);
      if (!revision) throw new Error(`${number} is not in ${reference}.`);
      return revision;
    };
  }

  /** What the demo dates its entries from, so that it says the same when it is played again. */
  async createdAt(): Promise<number> {
    const { items } = await this.accounts.yard.client.get<{ items: [{ occurredAt: string }] }>(
      `${this.path}/events?limit=1`,
    );
    return Date.parse(items[0].occurredAt);
  }

  async link(
    requirement: string,
    { documentId }: Pick<Submitted, 'documentId'>,
    { client } = this.accounts.yard,
  ): Promise<void> {
    await client.command('PUT', `${this.path}/requirements/${requirement}/documents/${documentId}`);
  }

  async assign({ documentId }: Submitted, { id: personId }: Account): Promise<void> {
    const path = `${this.path}/documents/${documentId}/assignee`;
    await this.accounts.approver.client.command('PUT', path, { personId });
  }

  comment(
    on: Submitted,
    comment: { kind: string; text: string; anchor?: object; draft?: boolean },
  ): Promise<Identified> {
    return this.accounts.reviewer.client.command('POST', `${this.path}/comments`, {
      revisionId: on.id,
      ...comment,
    });
  }

  async answer({ id }: Identified, text: string): Promise<void> {
    await this.accounts.yard.client.command('POST', `${this.path}/comments/${id}/replies`, { text });
  }

  async close({ id }: Identified, reason: string): Promise<void> {
    await this.accounts.reviewer.client.command('POST', `${this.path}/comments/${id}/close`, { reason });
  }

  /** Answers every question on a revision's first sheet as satisfied. */
  async agree({ documentId }: Submitted, note: string): Promise<void> {
    const { client } = this.accounts.reviewer;
    const { items } = await client.get<{ items: (Identified & { checklist: Identified[] })[] }>(
      `${this.path}/calculations?documentId=${documentId}`,
    );
    for (const { id, checklist } of items.slice(-1)) {
      const answers = checklist.map(({ id: itemId }) => ({ itemId, finding: 'satisfied', note }));
      await client.command('POST', `${this.path}/calculations/${id}/checklist-answers`, { answers });
    }
  }

  async recommend({ on, outcome, note }: Verdict): Promise<void> {
    const { client } = this.accounts.reviewer;
    const { version } = await client.get<{ version: number }>(`${this.path}/documents/${on.documentId}`);
    await client.command(
      'POST',
      `${this.path}/recommendations`,
      { revisionId: on.id, outcome, note },
      version,
    );
  }

  async issueLetter(verdicts: Verdict[], remarks: string): Promise<void> {
    for (const verdict of verdicts) await this.recommend(verdict);
    const { client } = this.accounts.approver;
    const letter = {
      decisions: verdicts.map(({ on, outcome }) => ({ revisionId: on.id, outcome })),
      remarks,
    };
    const { version } = await client.command<{ version: number }>(
      'POST',
      `${this.path}/letters/assessment`,
      letter,
    );
    const { id } = await client.command('POST', `${this.path}/letters`, letter, version);
    await client.until(`${this.path}/letters/${id}`, "the letter's PDF", ({ file }) => file !== undefined);
  }

  private async upload(submission: Submission): Promise<object> {
    const { client } = this.accounts.yard;
    const { number, title, revision, changeSummary } = submission;
    const entry = { number, title, revision, changeSummary };
    if ('drawing' in submission) {
      const pdf = await generateDrawing({
        kind: submission.drawing,
        number,
        title,
        revision,
        yard: YARD,
        project: this.name,
      });
      return {
        ...entry,
        kind: 'drawing',
        file: await client.upload(this.path, `${number}_${revision}.pdf`, pdf),
      };
    }
    const file = await client.upload(this.path, `${number}_${revision}.yaml`, stringify(submission.analysis));
    const attachments = await Promise.all(
      Object.entries(submission.attachments ?? {}).map(([name, content]) =>
        client.upload(this.path, name, content),
      ),
    );
    return {
      ...entry,
      kind: 'analysis',
      file,
      ...(attachments.length > 0 && { attachments }),
      models: submission.models.map((model) => ({ number: model.number, revision: model.revision })),
    };
  }
}
