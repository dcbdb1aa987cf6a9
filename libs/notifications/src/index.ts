export { MailOutbox } from './mail/mail-outbox';
export { mailSettings } from './mail/mail-settings';
export { SmtpMailer } from './mail/smtp-mailer';
export { NotificationsModule } from './notifications.module';
export { Notifying } from './notifying';
