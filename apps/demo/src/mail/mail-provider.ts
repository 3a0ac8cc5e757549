import { contextual } from '@ioc/contextual';
import { ServiceProvider } from '@ioc/core';
import { Mailer } from './mailer.ts';
import { OutboxMailer } from './outbox-mailer.ts';

/** Deferred: it is registered when something first needs a `Mailer`. */
export class MailProvider extends ServiceProvider {
  static provides = [Mailer];

  override register(): void {
    this.app.singleton(Mailer, OutboxMailer);

    const { when } = contextual(this.app);
    when(OutboxMailer).needs('$from').giveConfig('mail.from');
    when(OutboxMailer).needs('$folder').giveConfig('mail.outbox');
  }
}
