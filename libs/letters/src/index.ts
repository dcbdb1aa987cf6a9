export * from './letter';
export { Printer, type PrinterOptions } from './printer/printer';
export { renderLetter, renderPreview, renderSheetPdf } from './render';
export { outcomeWording, standardWording } from './wording';
export { logoUrl, readLogo } from './logo';
export { sampleContent } from './sample-content';
export { signLetter } from './signing/sign-letter';
export { SigningKeys, type SigningSettings } from './signing/signing-keys';
