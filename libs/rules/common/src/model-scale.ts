/** It goes along the chain with a model's pressures, which grow with the model's size. */
export const MODEL_SCALE = {
  label: 'Scale of the model',
  description: 'Full size over model size.',
  unit: '',
  min: 1,
  optional: true,
} as const;

export const modelScalesOf = (rows: readonly { modelScale?: number }[] = []): number[] =>
  [...new Set(rows.map(({ modelScale }) => modelScale))]
    .filter((scale) => scale !== undefined)
    .sort((a, b) => a - b);
