export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const region = (scope, name) => scope.getByRole('region', { name, exact: true });
export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const comment = (page, name) => page.getByRole('article', { name, exact: true });
export const row = (page, text) => page.getByRole('row').filter({ hasText: text });
export const shows = (scope, text) =>
  scope
    .getByText(text, { exact: typeof text === 'string' })
    .first()
    .waitFor();

export const upload = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
export const analysisFile = (name, input) => upload(name, JSON.stringify(input));
