import { Id, Nested, Numeric, Text } from '@hullmark/http';

class PagePlace {
  @Numeric({ min: 1, max: 10_000, whole: true }) number!: number;
  @Numeric({ min: 0, max: 1, description: 'From the left of the page as shown, as a share of its width.' })
  x!: number;
  @Numeric({ min: 0, max: 1, description: 'From the top, as a share of its height.' }) y!: number;
}

class SheetPlace {
  @Id() calculationId!: string;
  @Text({ max: 200, optional: true }) criterionId?: string;
  @Text({ max: 200, optional: true }) table?: string;
  @Text({ max: 200, optional: true }) row?: string;
}

/** Where on its revision a comment points. */
export class Anchor {
  @Nested(PagePlace, { optional: true }) page?: PagePlace;
  @Nested(SheetPlace, { optional: true }) sheet?: SheetPlace;
}
