/** Has the browser download what was made on the page. The address is kept: a phone may ask before it reads it. */
export function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
}
