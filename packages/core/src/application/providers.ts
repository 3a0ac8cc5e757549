import { call } from '../container/call.ts';
import { mistake } from '../container/mistake.ts';
import { check } from '../errors.ts';
import { isFunction } from '../keys.ts';
import { after, awaited, boxed, ignore, Pending, toUser } from '../pending.ts';
import type { Handle } from '../plans/state/context.ts';
import { type AsyncStorage, findAsyncStorage, isPromise } from '../runtime.ts';
import type { Application } from './application.ts';
import { DeferredProviders } from './deferred.ts';
import { classOf, laravelHabit, type Provider, type ServiceProvider } from './service-provider.ts';
import { unbooted } from './unbooted.ts';

/** Runs one step of shutting down. It never rejects. */
export type Attempt = (step: () => unknown, name: () => string) => Promise<void>;

/** The `boot` that the running code was started by. */
let boots: AsyncStorage<{ providers: Providers; running: boolean }> | undefined =
  /* @__PURE__ */ findAsyncStorage((late) => {
    boots = late;
  });

/** An application's providers, and the order in which they register, boot and shut down. */
export class Providers {
  readonly #app: Application;
  readonly #handle: Handle;
  readonly #unregistered: Provider[];
  /** Each provider that has been added, with its boot if that was started by adding it. */
  readonly #added = new Map<Provider, unknown>();
  /** The classes of the instances among them. Adding such a class afterwards does nothing. */
  readonly #instanceOf = new Map<Provider, Provider>();
  readonly #unbooted: ServiceProvider[] = [];
  /** The boots and callbacks that are running, with their names. */
  readonly #running = new Map<Promise<unknown>, string>();
  readonly #started: ServiceProvider[] = [];
  #registering = false;
  #phase: 'registering' | 'booting' | 'booted' = 'registering';
  #isStopping = false;

  constructor(app: Application, handle: Handle, listed: readonly Provider[]) {
    this.#app = app;
    this.#handle = handle;
    this.#unregistered = [...listed];
    if (listed.length) handle.engine.family.unbooted = unbooted(handle.engine, () => this.#registerListed());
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
  add(provider: Provider): unknown {
    this.#registerListed();
    return toUser(this.#add(provider));
  }

  /** Registers and boots them all, between two lists of callbacks. A callback may add to either list. */
  async boot(before: (() => unknown)[], afterwards: (() => unknown)[]): Promise<void> {
    this.#registerListed();
    if (before.length) await this.#callAll(before, 'a booting callback');
    this.#phase = 'booting';
    for (const provider of this.#unbooted) {
      if (this.#isStopping) return;
      await toUser(this.#boot(provider));
    }
    if (this.#isStopping) return;
    this.#phase = 'booted';
    if (afterwards.length) await this.#callAll(afterwards, 'a booted callback');
  }

  /** Waits for the first boot and for later ones. If one has to be passed over, no more are started. */
  async finishBooting(first: Promise<unknown> | undefined, attempt: Attempt): Promise<void> {
    const names = (): string => [...this.#running.values()].join(', ');
    await attempt(async () => {
      await first?.catch(ignore);
      await Promise.all(this.#running.keys());
    }, names);
    this.#isStopping = true;
  }

  /** Shuts down every provider that started, the latest first. */
  async shutdown(attempt: Attempt): Promise<void> {
    for (let provider = this.#started.pop(); provider; provider = this.#started.pop()) {
      const started = provider;
      await attempt(
        () => started.shutdown?.(),
        () => `${classOf(started).name}.shutdown()`,
      );
    }
  }

  async #callAll(callbacks: (() => unknown)[], name: string): Promise<void> {
    for (const callback of callbacks) if (!this.#isStopping) await toUser(this.#track(name, callback));
  }

  #registerListed(): void {
    if (this.#registering) return;
    const { engine } = this.#handle;
    if (engine.family.unbooted) engine.changed();
    engine.family.unbooted = undefined;
    this.#registering = true;
    try {
      const listed = this.#unregistered.splice(0);
      // Deferred ones first, so that the others can rely on them wherever they are in the list.
      for (const provider of [...listed.filter(isDeferred), ...listed]) this.#add(provider);
    } finally {
      this.#registering = false;
    }
  }

  #add(given: Provider): unknown {
    const known = this.#instanceOf.get(given) ?? given;
    if (this.#added.has(known)) return this.#added.get(known);
    this.#added.set(given, undefined);
    if (!isFunction(given)) this.#instanceOf.set(classOf(given), given);
    try {
      if (isDeferred(given)) return this.#defer(given);
      const provider = this.#register(given);
      if (!this.booted) return void this.#unbooted.push(provider);
      const booting = this.#boot(provider);
      this.#added.set(given, booting);
      if (booting instanceof Pending) booting.chain(undefined, () => this.#added.delete(given));
      return booting;
    } catch (error) {
      this.#added.delete(given);
      throw error;
    }
  }

  #defer(given: Provider): void {
    const { engine } = this.#handle;
    const { family } = engine;
    const deferred =
      family.deferrals instanceof DeferredProviders ? family.deferrals : new DeferredProviders(engine);
    family.deferrals = deferred;
    const { provides = [], tags = [] } = classOf(given);
    let provider: ServiceProvider;
    deferred.add({
      keys: provides,
      tags,
      register: () => {
        provider = this.#register(given);
      },
      boot: () => (this.#phase === 'registering' ? this.#unbooted.push(provider) : this.#boot(provider)),
    });
  }

  #register(given: Provider): ServiceProvider {
    const provider =
      typeof given === 'function' ? new given(this.#app) : Object.assign(given, { app: this.#app });
    const habit = laravelHabit(provider);
    if (habit) mistake(this.#handle.engine.family, habit);
    const returned: unknown = provider.register();
    if (isPromise(returned)) returned.catch(ignore);
    check(
      !isPromise(returned),
      `${classOf(given).name}.register() to return nothing (async work goes in boot)`,
      returned,
    );
    return provider;
  }

  #boot(provider: ServiceProvider): unknown {
    const boot = (): unknown => provider.boot && call(this.#handle, [provider, 'boot'], undefined, true);
    return this.#track(`${classOf(provider).name}.boot()`, boot, () => void this.#started.push(provider));
  }

  /** Runs a step that shutting down has to wait for. Synchronous if it can be, so that `make` can load a deferred provider. */
  #track(name: string, step: () => unknown, then: () => void = ignore): unknown {
    const attempt = { providers: this, running: true };
    const result = after(after(boots ? boots.run(attempt, step) : step(), awaited), then);
    if (result instanceof Pending) {
      const end = (): void => {
        attempt.running = false;
        this.#running.delete(ended);
      };
      const ended: Promise<unknown> = boxed(result.chain(end, end));
      this.#running.set(ended, name);
    } else attempt.running = false;
    return result;
  }
}

function isDeferred(provider: Provider): boolean {
  const { provides, tags } = classOf(provider);
  return !!(provides?.length || tags?.length);
}
