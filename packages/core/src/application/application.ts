import { contextFor } from '../container/resolve.ts';
import { HANDLE } from '../container/resolver.ts';
import { Container, type ContainerOptions } from '../container.ts';
import type { InjectedFunction } from '../dependencies.ts';
import { check } from '../errors.ts';
import { checkFunction, checkOptions, nameOf } from '../keys.ts';
import { ignore } from '../pending.ts';
import type { Engine } from '../plans/engine.ts';
import type { Cell } from '../plans/state/cell.ts';
import { context, current, enter, type ScopeStore, scopeOf } from '../plans/state/context.ts';
import { dispose } from '../plans/state/disposal.ts';
import { attempt, host } from '../runtime.ts';
import type { Key } from '../types.ts';
import { Config } from './config.ts';
import { Deadline } from './deadline.ts';
import { type Attempt, Providers } from './providers.ts';
import { checkProvider, type ProviderClass, type ServiceProvider } from './service-provider.ts';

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

/** Options of `shutdown`. */
export interface ShutdownOptions {
  /** Milliseconds to wait for running scopes and for each step, after which what is stuck is passed over. */
  timeout?: number;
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
  readonly #terminating: (() => unknown)[] = [];
  readonly #deadline = new Deadline();
  #environment: string;
  #boot: Promise<void> | undefined;
  #shutdown: Promise<void> | undefined;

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
    this.#terminating.push(() =>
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
    if (!isSignal(options)) checkOptions(options);
    const timeout = options?.timeout;
    check(
      timeout === undefined || (typeof timeout === 'number' && timeout >= 0),
      '"timeout" to be milliseconds',
      timeout,
    );
    this.#deadline.start(timeout);
    // Shutting down waits for boots and disposers, so they cannot wait for it.
    const mayWait = !this.#providers.calledFromBoot;
    if (this.#shutdown) return mayWait && !current().closing ? this.#shutdown : Promise.resolve();
    const caller = scopeOf(this[HANDLE].engine, current());
    const closing = context(undefined, undefined, undefined, true);
    const stopping = enter(closing, true, () => this.#stop(timeout !== undefined, caller));
    this.#shutdown = stopping.catch(ignore);
    const outcome = stopping.then();
    return mayWait ? outcome : Promise.resolve();
  }

  /** The same as `shutdown`. */
  override dispose(): Promise<void> {
    return this.shutdown();
  }

  async #stop(waitsForScopes: boolean, caller: ScopeStore | undefined): Promise<void> {
    const { engine } = this[HANDLE];
    const errors: unknown[] = [];
    const attempt: Attempt = async (step, name) => {
      try {
        await this.#deadline.wait(step(), name);
      } catch (error) {
        errors.push(error);
      }
    };
    // Yields first, because a provider may call this before `boot` has stored its promise.
    await undefined;
    if (waitsForScopes) await this.#waitForScopes(caller, attempt);
    await this.#providers.finishBooting(this.#boot, attempt);
    for (const callback of this.#terminating) await attempt(callback, () => 'a terminating callback');
    await this.#providers.shutdown(attempt);
    await dispose(engine, (step, cell) => this.#deadline.wait(step, () => disposalOf(engine, cell))).catch(
      (error: AggregateError) => errors.push(...error.errors),
    );
    this.#deadline.end();
    if (!errors.length) return;
    const reasons = errors.flatMap((error) => (error instanceof Error ? error.message : [])).slice(0, 8);
    throw new AggregateError(
      errors,
      [`${errors.length} step(s) of shutting down failed.`, ...reasons].join(' '),
    );
  }

  /** The scope that asked for the shutdown cannot end before it. */
  #waitForScopes(caller: ScopeStore | undefined, attempt: Attempt): Promise<void> {
    const { family } = this[HANDLE].engine;
    const others = (): number => family.busyScopes - (caller?.busy ? 1 : 0);
    const idle = new Promise<void>((resolve) => {
      family.onScopeEnd = () => others() > 0 || resolve();
      family.onScopeEnd();
    });
    return attempt(
      () => idle,
      () => `${others()} running scope(s)`,
    );
  }

  /** What a provider starts must not belong to the request that happened to add it. */
  #outsideScopes<R>(callback: () => R): R {
    const at = contextFor(this[HANDLE]);
    return at.scope ? enter(context(undefined, undefined, at.build, at.closing), true, callback) : callback();
  }
}

/** `shutdown` may itself be a signal handler, and is then passed the signal's name. */
const isSignal = (value: unknown): boolean => typeof value === 'string' && value.startsWith('SIG');

function disposalOf({ entries }: Engine, cell: Cell | undefined): string {
  const key = cell?.plan?.key ?? [...entries].find(([, { given }]) => given === cell)?.[0];
  return cell ? `the disposer of ${key === undefined ? 'a value' : nameOf(key)}` : 'an unfinished build';
}

function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 's').test(name);
}
