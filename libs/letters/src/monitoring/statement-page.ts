import type { ReadStored } from '../letter';
import css from '../letter.css';
import { pictureUrl } from '../logo';
import type { Printable } from '../printer/page';
import { compile, longDate, qrCode } from '../stationery';
import type { Statement } from './statement';
import source from './statement.hbs';

const template = compile(source);

export async function printableStatement(statement: Statement, read: ReadStored): Promise<Printable> {
  const { number, hull, letterhead, issuedAt, recordHash, verificationUrl, locations, concessions } =
    statement;
  return {
    title: `CM notation statement ${number}: hull ${hull}`,
    body: template({
      ...statement,
      supersedes: statement.supersedes,
      logo: letterhead.logo && (await pictureUrl(letterhead.logo, read)),
      date: longDate.format(new Date(issuedAt)),
      issue: { recordHash, verificationUrl, qrCode: qrCode(verificationUrl) },
      places: locations.reduce((sum, { places }) => sum + places, 0),
      judgements: statement.judgements.map((each) => ({
        ...each,
        date: longDate.format(new Date(each.acceptedAt)),
      })),
      concessions: concessions.map((each) => ({ ...each, date: longDate.format(new Date(each.grantedAt)) })),
    }),
    css,
    reference: `Statement ${number}`,
    smallPrint: letterhead.footer,
  };
}
