import { check } from '../errors.ts';
import { checkKey, checkTag, isFunction } from '../keys.ts';
import { call } from '../run/call.ts';
import type { Handle } from '../run/handle.ts';
import { after, awaited, ignore, Pending, toUser } from '../run/pending.ts';
import { createAsyncStorage, isPromise } from '../runtime.ts';
import type { Application } from './application.ts';
import { DeferredProviders } from './deferred.ts';
import { type ProviderClass, ServiceProvider } from './service-provider.ts';

export function checkProvider(Provider: ProviderClass): void {
  const valid = isFunction(Provider) && Provider.prototype instanceof ServiceProvider;
  check(valid, 'a class that extends ServiceProvider', Provider);
  const { provides = [], tags = [] } = Provider;
  check(Array.isArray(provides), '"static provides" to be an array', provides);
  check(Array.isArray(tags), '"static tags" to be an array', tags);
  provides.forEach(checkKey);
  tags.forEach(checkTag);
}

/** The `boot` that the running code was started by. */
const boots = /* @__PURE__ */ createAsyncStorage<{ providers: Providers; running: boolean }>();

/** An application's providers, and the order in which they register, boot and shut down. */
export class Providers {
  readonly #app: Application;
  readonly #handle: Handle;
  readonly #unregistered: ProviderClass[];
  /** Each provider that has been added, with its boot if that was started by adding it. */
  readonly #added = new Map<ProviderClass, unknown>();
  readonly #unbooted: ServiceProvider[] = [];
  readonly #booting = new Set<Promise<unknown>>();
  readonly #started: ServiceProvider[] = [];
  #registering = false;
  #phase: 'registering' | 'booting' | 'booted' = 'registering';

  constructor(app: Application, handle: Handle, listed: readonly ProviderClass[]) {
    this.#app = app;
    this.#handle = handle;
    this.#unregistered = [...listed];
    handle.engine.registerPending = () => this.#registerListed();
  }

  get booted(): boolean {
    return this.#phase === 'booted';
  }

  /** Whether the caller is a `boot` that has not finished. */
  get calledFromBoot(): boolean {
    const attempt = boots?.getStore();
    return attempt?.providers === this && attempt.running;
  }

  /** Adds a provider after those that were listed. Returns a promise if its boot is async. */
  add(Provider: ProviderClass): unknown {
    this.#registerListed();
    return toUser(this.#add(Provider));
  }

  async boot(): Promise<void> {
    this.#registerListed();
    this.#phase = 'booting';
    for (let provider = this.#unbooted.shift(); provider; provider = this.#unbooted.shift()) {
      await toUser(this.#boot(provider));
    }
    this.#phase = 'booted';
  }

  /** Shuts down every provider that started, even if some throw, and returns the errors. */
  async shutdown(): Promise<unknown[]> {
    const errors: unknown[] = [];
    await Promise.all(this.#booting);
    for (let provider = this.#started.pop(); provider; provider = this.#started.pop()) {
      try {
        await provider.shutdown?.();
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }

  #registerListed(): void {
    if (this.#registering) return;
    this.#registering = true;
    try {
      // Deferred ones first, so that the others can rely on them wherever they are in the list.
      const listed = this.#unregistered.splice(0);
      for (const Provider of [...listed.filter(isDeferred), ...listed]) this.#add(Provider);
    } finally {
      this.#registering = false;
    }
  }

  #add(Provider: ProviderClass): unknown {
    if (this.#added.has(Provider)) return this.#added.get(Provider);
    this.#added.set(Provider, undefined);
    if (isDeferred(Provider)) return this.#defer(Provider);
    try {
      const provider = this.#register(Provider);
      if (!this.booted) return void this.#unbooted.push(provider);
      const booting = this.#boot(provider);
      this.#added.set(Provider, booting);
      if (booting instanceof Pending) booting.promise.catch(() => this.#added.delete(Provider));
      return booting;
    } catch (error) {
      this.#added.delete(Provider);
      throw error;
    }
  }

  #defer(Provider: ProviderClass): void {
    const { engine } = this.#handle;
    const deferred =
      engine.deferrals instanceof DeferredProviders ? engine.deferrals : new DeferredProviders(engine);
    engine.deferrals = deferred;
    let provider: ServiceProvider;
    deferred.add({
      keys: Provider.provides ?? [],
      tags: Provider.tags ?? [],
      register: () => {
        provider = this.#register(Provider);
      },
      boot: () => (this.#phase === 'registering' ? this.#unbooted.push(provider) : this.#boot(provider)),
    });
  }

  #register(Provider: ProviderClass): ServiceProvider {
    const provider = new Provider(this.#app);
    const returned: unknown = provider.register();
    if (isPromise(returned)) returned.catch(ignore);
    check(
      !isPromise(returned),
      `${Provider.name}.register() to return nothing (async work goes in boot)`,
      returned,
    );
    return provider;
  }

  /** Synchronous if it can be, so that `make` can load a deferred provider. */
  #boot(provider: ServiceProvider): unknown {
    const boot = (): unknown => provider.boot && call(this.#handle, [provider, 'boot'], undefined, true);
    const attempt = { providers: this, running: true };
    const returned = boots ? boots.run(attempt, boot) : boot();
    const result = after(after(returned, awaited), () => void this.#started.push(provider));
    const end = (): void => {
      attempt.running = false;
    };
    if (result instanceof Pending) this.#booting.add(result.promise.then(end, end));
    else end();
    return result;
  }
}

const isDeferred = ({ provides, tags }: ProviderClass): boolean => !!(provides?.length || tags?.length);
