import { Refusal } from '@hullmark/refusal';

/** Lets each person have only so much under way, so that one script cannot fill everyone's queue. */
export class Allowance {
  private readonly underWay = new Map<string, number>();

  constructor(private readonly most: number) {}

  async spend<Result>(personId: string, work: () => Promise<Result>): Promise<Result> {
    const count = () => this.underWay.get(personId) ?? 0;
    if (count() >= this.most) {
      const message = `You have ${this.most} pre-checks under way. Wait for one to end, or stop it.`;
      throw new Refusal('too-many', 'too-many-pre-checks', message);
    }
    this.underWay.set(personId, count() + 1);
    try {
      return await work();
    } finally {
      this.underWay.set(personId, count() - 1);
    }
  }
}
