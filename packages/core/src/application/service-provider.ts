import { isFromAnyCopy, OfThisCopy } from '../copies.ts';
import { check } from '../errors.ts';
import { checkKey, checkTag, isFunction, isObject } from '../keys.ts';
import { propertyOf } from '../runtime.ts';
import type { Key, Tag } from '../types.ts';
import type { Application } from './application.ts';
import { withDefaults } from './config.ts';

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
export class ServiceProvider extends OfThisCopy {
  readonly app: Application;

  /** A provider that is added as an instance need not be given the application: it has it by `register`. */
  constructor(app?: Application) {
    super();
    this.app = app as Application;
  }

  /** Binds things. Other providers may not have registered yet, so leave making to `boot`. */
  register(): void {}

  /** Puts a package's defaults at a path of the configuration, under what the application has set there. */
  mergeConfig(path: string, defaults: object): void {
    check(isObject(defaults) && !isFunction(defaults), 'an object of defaults', defaults);
    const config = this.app.make('config');
    check(isFunction(propertyOf(config, 'set')), "'config' to be a Config", config);
    config.set(path, withDefaults(config.get(path), defaults));
  }
}

/** A subclass of `ServiceProvider`. */
export interface ProviderClass {
  new (app: Application): ServiceProvider;
  readonly provides?: readonly Key[];
  readonly tags?: readonly Tag[];
}

/** What can be added to an application. An instance is how a provider gets options. */
export type Provider = ProviderClass | ServiceProvider;

export const classOf = (provider: Provider): ProviderClass =>
  typeof provider === 'function' ? provider : (provider.constructor as ProviderClass);

export function checkProvider(provider: Provider): void {
  const prototype: unknown = isFunction(provider) ? provider.prototype : provider;
  const valid = isFromAnyCopy(prototype) && 'mergeConfig' in prototype && provider !== ServiceProvider;
  check(valid, 'a class that extends ServiceProvider, or an instance of one', provider);
  const { provides = [], tags = [] } = classOf(provider);
  check(Array.isArray(provides), '"static provides" to be an array', provides);
  check(Array.isArray(tags), '"static tags" to be an array', tags);
  provides.forEach(checkKey);
  tags.forEach(checkTag);
}

/** Says what a provider has that Laravel would read and we do not, and what to write instead. */
export function laravelHabit(provider: ServiceProvider): string | undefined {
  const { name, provides } = classOf(provider);
  if (propertyOf(provider, 'provides') !== undefined && !provides)
    return `${name}.provides is ignored. To defer the provider, write "static provides = [...]".`;
  for (const [field, verb] of [
    ['singletons', 'singleton'],
    ['bindings', 'bind'],
  ] as const) {
    if (isObject(propertyOf(provider, field) ?? propertyOf(provider.constructor, field)))
      return `${name}.${field} is ignored. Call this.app.${verb}(key, concrete) in register().`;
  }
  return undefined;
}
