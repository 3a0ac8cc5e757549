import { contextFor } from '../container/resolve.ts';
import { HANDLE } from '../container/resolver.ts';
import { Container, type ContainerOptions } from '../container.ts';
import type { InjectedFunction } from '../dependencies.ts';
import { check } from '../errors.ts';
import { checkFunction } from '../keys.ts';
import { ignore } from '../pending.ts';
import { context, enter } from '../plans/state/context.ts';
import { attempt, host } from '../runtime.ts';
import type { Key } from '../types.ts';
import { Config } from './config.ts';
import { Providers } from './providers.ts';
import { checkProvider, type ProviderClass, type ServiceProvider } from './service-provider.ts';
import { Shutdown, type ShutdownOptions } from './shutdown.ts';

/** Options of `new Application`. */
export interface ApplicationOptions extends ContainerOptions {
  /** Registered and booted in this order by `boot`. */
  providers?: readonly (ProviderClass | ServiceProvider)[];
  /** Nested values, read through the `'config'` binding. */
  config?: object;
  /** Where the `'path.*'` bindings start. By default, the working directory. */
  basePath?: string;
  /** By default `NODE_ENV`, or else `'production'`. */
  environment?: string;
}

const FOLDERS = ['app', 'bootstrap', 'config', 'database', 'lang', 'public', 'resources', 'storage'];

/**
 * A container with configuration, paths and service providers.
 *
 * @example
 * const app = new Application({ providers: [MailProvider], config: { mail: { host: 'localhost' } } });
 * await app.boot();
 */
export class Application extends Container {
  readonly #providers: Providers;
  readonly #booting: (() => unknown)[] = [];
  readonly #booted: (() => unknown)[] = [];
  readonly #shutdown: Shutdown;
  #environment: string;
  #boot: Promise<void> | undefined;

  constructor(options?: ApplicationOptions) {
    super(options);
    const {
      providers = [],
      config = {},
      basePath = attempt(() => host.process?.cwd?.()) ?? '.',
      environment = attempt(() => host.process?.env?.NODE_ENV) ?? 'production',
    } = options ?? {};
    check(Array.isArray(providers), 'an array of providers', providers);
    providers.forEach(checkProvider);
    check(typeof basePath === 'string', '"basePath" to be a string', basePath);
    check(typeof environment === 'string', '"environment" to be a string', environment);
    this.#providers = new Providers(this, this[HANDLE], providers);
    this.#shutdown = new Shutdown(this[HANDLE].engine, this.#providers);
    this.#environment = environment;

    const separator = /^[a-z]:\\/i.test(basePath) ? '\\' : '/';
    const prefix = basePath.replace(/[\\/]*$/, basePath && separator);
    const builtIn: [Key, unknown][] = [
      ['app', this],
      [Application, this],
      [new.target, this],
      ['config', new Config(config)],
      ['env', environment],
      ['path.base', basePath],
      ...FOLDERS.map((folder): [Key, string] => [`path.${folder}`, prefix + folder]),
    ];
    for (const [key, value] of builtIn) {
      // The binding underneath is what `forgetInstances` leaves.
      this.bind(key, () => value);
      this.instance(key, value);
    }
    this.alias('config', Config);
  }

  /** The name of the environment, or whether it matches one of the patterns, in which `*` is any text. */
  environment(): string;
  environment(patterns: readonly string[]): boolean;
  environment(...patterns: [string, ...string[]]): boolean;
  environment(...patterns: (string | readonly string[])[]): string | boolean {
    for (const pattern of patterns.flat())
      check(typeof pattern === 'string', 'the name of an environment', pattern);
    // It must still answer after `flush` and while shutting down.
    const { engine } = this[HANDLE];
    const given = engine.entries.get('env')?.given;
    if (engine.isBound('env') && !engine.disposal) this.#environment = this.make('env');
    else if (given) this.#environment = String(given.value);
    const name = this.#environment;
    return patterns.length ? patterns.flat().some((pattern) => matches(pattern, name)) : name;
  }

  /** Runs a callback when all providers have registered, before the first one boots. */
  booting(callback: (app: this) => unknown): void {
    checkFunction(callback);
    this.#booting.push(() => callback(this));
  }

  /** Runs a callback when all providers have booted, or at once if they have. The promise is for that call. */
  booted(callback: (app: this) => unknown): Promise<void> {
    checkFunction(callback);
    if (this.isBooted()) return Promise.resolve(this.#outsideScopes(() => callback(this))).then(ignore);
    this.#booted.push(() => callback(this));
    return Promise.resolve();
  }

  /** Runs a callback at shutdown, before the providers shut down. One made by `injected` gets its dependencies. */
  terminating(callback: ((app: this) => unknown) | InjectedFunction): void {
    checkFunction(callback);
    this.#shutdown.terminating.push(() =>
      'inject' in callback ? this.callAsync(callback as InjectedFunction) : callback(this),
    );
  }

  /** Whether `boot` has finished. */
  isBooted(): boolean {
    return this.#providers.booted;
  }

  /**
   * Registers a provider at once, unless it is deferred or was added before, and boots it if the
   * application has booted. The promise is for that boot.
   */
  register(provider: ProviderClass | ServiceProvider): Promise<void> {
    checkProvider(provider);
    return Promise.resolve(this.#outsideScopes(() => this.#providers.add(provider))).then(ignore);
  }

  /** Becomes the process-wide container, registers all providers, then boots them in order. */
  async boot(): Promise<void> {
    this.#boot ??= this.#outsideScopes(() =>
      Container.setInstance(this).#providers.boot(this.#booting, this.#booted),
    );
    try {
      await this.#boot;
    } catch (error) {
      await this.shutdown().catch(({ errors }: AggregateError) => {
        throw new AggregateError([error, ...errors], 'Booting failed, and so did shutting down.');
      });
      throw error;
    }
  }

  /**
   * Shuts the providers down in reverse order, then disposes. All errors come as one `AggregateError`.
   * With a timeout, it first waits for the scopes that are running.
   */
  shutdown(options?: ShutdownOptions): Promise<void> {
    return this.#shutdown.run(options, () => this.#boot);
  }

  /** The same as `shutdown`. */
  override dispose(): Promise<void> {
    return this.shutdown();
  }

  /** What a provider starts must not belong to the request that happened to add it. */
  #outsideScopes<R>(callback: () => R): R {
    const at = contextFor(this[HANDLE]);
    return at.scope ? enter(context(undefined, undefined, at.build, at.closing), true, callback) : callback();
  }
}

function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 's').test(name);
}
