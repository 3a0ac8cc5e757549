import type { Key, Tag } from '../types.ts';
import type { Application } from './application.ts';

/** The optional steps of a provider. */
export interface ServiceProvider {
  /** Runs when all providers have registered, with method injection. It may be async. */
  boot?(...dependencies: never[]): unknown;
  /** Runs at shutdown, in the reverse order of booting. It may be async. */
  shutdown?(): unknown;
}

/**
 * Registers and starts one part of an application. With `static provides` (and `static tags`) it is
 * deferred: it loads when one of those is first needed.
 *
 * @example
 * class MailProvider extends ServiceProvider {
 *   register() { this.app.singleton(Mailer, SmtpMailer); }
 * }
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged members are optional
export class ServiceProvider {
  readonly app: Application;

  constructor(app: Application) {
    this.app = app;
  }

  /** Binds things. Other providers may not have registered yet, so leave making to `boot`. */
  register(): void {}
}

/** A subclass of `ServiceProvider`. */
export interface ProviderClass {
  new (app: Application): ServiceProvider;
  readonly provides?: readonly Key[];
  readonly tags?: readonly Tag[];
}
