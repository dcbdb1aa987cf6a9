import { invalid } from '@hullmark/refusal';
import { isEmail } from 'class-validator';

export interface MailSettings {
  from: string;
  server: {
    host: string;
    port: number;
    secure: boolean;
    requireTLS: boolean;
    auth?: { user: string; pass: string };
  };
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

function serverAt(address: string): MailSettings['server'] | undefined {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(address);
    if (!/^smtps?:$/.test(protocol) || !hostname || pathname.length > 1 || search || hash) return undefined;
    const host = hostname.replace(/^\[|\]$/g, '');
    const secure = protocol === 'smtps:';
    const auth = username
      ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) }
      : undefined;
    // A password never crosses a network in the clear.
    const requireTLS = auth !== undefined && !LOOPBACK.test(host);
    return { host, port: Number(port || (secure ? 465 : 587)), secure, requireTLS, auth };
  } catch {
    // The error would repeat the address, with its password.
    return undefined;
  }
}

/** Mail is off unless SMTP_URL is set. */
export function readMailSettings(variables: NodeJS.ProcessEnv): MailSettings | undefined {
  const { SMTP_URL: address, HULLMARK_MAIL_FROM: from = '' } = variables;
  if (!address) return undefined;
  const server = serverAt(address);
  if (!server) {
    throw invalid(
      'setting-invalid',
      'SMTP_URL: expected smtp://user:password@host:port or smtps://…, with the password percent-encoded.',
    );
  }
  if (!isEmail(from, { allow_display_name: true, require_tld: false })) {
    throw invalid(
      'setting-invalid',
      `HULLMARK_MAIL_FROM: with SMTP_URL, expected an address such as "Plan approval <approval@society.example>", got "${from}".`,
    );
  }
  return { from, server };
}
