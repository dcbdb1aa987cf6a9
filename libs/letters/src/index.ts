export * from './letter';
export { Printer, type PrinterOptions } from './printer/printer';
export { renderLetter, renderSheetPdf } from './render';
export { outcomeWording } from './wording';
export { signLetter } from './signing/sign-letter';
export { SigningKeys, type SigningSettings } from './signing/signing-keys';
