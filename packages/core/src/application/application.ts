import { Container, type ContainerOptions } from '../container.ts';
import { check } from '../errors.ts';
import { HANDLE } from '../resolver.ts';
import { currentFrame, enter, Frame } from '../run/frame.ts';
import { frameFor } from '../run/handle.ts';
import { ignore } from '../run/pending.ts';
import { attempt, host } from '../runtime.ts';
import type { Key } from '../types.ts';
import { Config } from './config.ts';
import { checkProvider, Providers } from './providers.ts';
import type { ProviderClass } from './service-provider.ts';

/** Options of `new Application`. */
export interface ApplicationOptions extends ContainerOptions {
  /** Registered and booted in this order by `boot`. */
  providers?: readonly ProviderClass[];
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
  readonly #environment: string;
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

  /** The name of the environment, or whether it is one of `names`. */
  environment(): string;
  environment(...names: [string, ...string[]]): boolean;
  environment(...names: string[]): string | boolean {
    return names.length ? names.includes(this.#environment) : this.#environment;
  }

  /** Whether `boot` has finished. */
  isBooted(): boolean {
    return this.#providers.booted;
  }

  /**
   * Registers a provider at once, unless it is deferred or was added before, and boots it if the
   * application has booted. The promise is for that boot.
   */
  register(Provider: ProviderClass): Promise<void> {
    checkProvider(Provider);
    return Promise.resolve(this.#outsideScopes(() => this.#providers.add(Provider))).then(ignore);
  }

  /** Becomes the process-wide container, registers all providers, then boots them in order. */
  async boot(): Promise<void> {
    this.#boot ??= this.#outsideScopes(() => Container.setInstance(this).#providers.boot());
    try {
      await this.#boot;
    } catch (error) {
      await this.shutdown().catch(({ errors }: AggregateError) => {
        throw new AggregateError([error, ...errors], 'Booting failed, and so did shutting down.');
      });
      throw error;
    }
  }

  /** Shuts the providers down in reverse order, then disposes. All errors come as one `AggregateError`. */
  shutdown(): Promise<void> {
    // Shutting down waits for boots and disposers, so they cannot wait for it.
    const mayWait = !this.#providers.calledFromBoot;
    if (this.#shutdown) return mayWait && !currentFrame().closing ? this.#shutdown : Promise.resolve();
    const stopping = enter(Object.assign(new Frame(), { closing: true }), true, () => this.#stop());
    this.#shutdown = stopping.catch(ignore);
    const outcome = stopping.then();
    return mayWait ? outcome : Promise.resolve();
  }

  /** The same as `shutdown`. */
  override dispose(): Promise<void> {
    return this.shutdown();
  }

  async #stop(): Promise<void> {
    // Yields first, because a provider may call this before `boot` has stored its promise.
    await undefined;
    await this.#boot?.catch(ignore);
    const errors = await this.#providers.shutdown();
    await super.dispose().catch((error: AggregateError) => errors.push(...error.errors));
    if (errors.length) throw new AggregateError(errors, `${errors.length} step(s) of shutting down failed.`);
  }

  /** What a provider starts must not belong to the request that happened to add it. */
  #outsideScopes<R>(callback: () => R): R {
    const at = frameFor(this[HANDLE]);
    return at.scope ? enter(Object.assign(new Frame(at), { scope: undefined }), true, callback) : callback();
  }
}
