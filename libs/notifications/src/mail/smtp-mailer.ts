import type { Person } from '@hullmark/identity';
import { createTransport, type NodemailerError } from 'nodemailer';
import type { MailSettings } from './mail-settings';

export interface Mail {
  to: Pick<Person, 'name' | 'email'>;
  subject: string;
  body: string;
  /** Its page in the web app. */
  path: string;
}

/** `waiting`: surely not delivered, and worth another try. `unknown`: the server may have it. */
export type Sending = { state: 'sent' } | { state: 'waiting' | 'failed' | 'unknown'; reason: string };

const TIME_LIMITS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 10_000,
  socketTimeout: 60_000,
};

/** A reader would decode "=?…?=" in a header, so a word joiner, which does not show, goes between its marks. */
const headerText = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('=?', '=\u2060?');

function stateAfter(
  { responseCode, command }: NodemailerError,
  begun: boolean,
): 'waiting' | 'failed' | 'unknown' {
  if (!responseCode || responseCode < 400) return begun ? 'unknown' : 'waiting';
  // A refused password or sender is the operator's to mend, and then the mail can go.
  return responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA') ? 'failed' : 'waiting';
}

/** Sends plain text, with no template and no HTML part, so nothing that people wrote can act as markup. */
export class SmtpMailer {
  constructor(
    private readonly settings: MailSettings,
    private readonly publicUrl?: string,
  ) {}

  async send({ to, subject, body, path }: Mail): Promise<Sending> {
    const transport = createTransport({ ...this.settings.server, ...TIME_LIMITS });
    let begun = false;
    // The message is first read once the server has greeted us and taken the password.
    transport.use('stream', ({ message }, done) => {
      message.processFunc((stream) => {
        begun = true;
        return stream;
      });
      done();
    });
    const link = this.publicUrl ? [this.publicUrl + path] : [];
    const footer =
      '-- \nSent by Hullmark. Replies are not recorded. You can turn mail off under Notifications.';
    try {
      await transport.sendMail({
        from: this.settings.from,
        to: { name: headerText(to.name), address: to.email },
        subject: headerText(subject),
        text: [subject, body, ...link, footer].join('\n\n'),
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
      return { state: 'sent' };
    } catch (error) {
      const failure = error as NodemailerError;
      // A server may echo what it was sent.
      const reason =
        failure.code === 'EAUTH' ? 'The server refused the user or password in SMTP_URL.' : failure.message;
      return { state: stateAfter(failure, begun), reason };
    } finally {
      transport.close();
    }
  }
}
