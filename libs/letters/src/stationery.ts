import Handlebars from 'handlebars';
import qrcode from 'qrcode-generator';
import letterhead from './letterhead.hbs';
import signature from './signature.hbs';

const options = { strict: true, knownHelpersOnly: true };

const partials = {
  letterhead: Handlebars.compile(letterhead, options),
  signature: Handlebars.compile(signature, options),
};

/** A template that may use the society's `letterhead` and `signature`. */
export function compile(source: string): (view: object) => string {
  // An indented partial would have its users' text indented too.
  const template = Handlebars.compile(source, { ...options, preventIndent: true });
  return (view) => template(view, { partials });
}

export const longDate = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export function qrCode(url: string): string {
  const code = qrcode(0, 'M');
  // The library takes one byte a character, so a host name outside ASCII goes in as Punycode.
  code.addData(new URL(url).href);
  code.make();
  return code.createSvgTag({ cellSize: 1, margin: 4, scalable: true });
}
