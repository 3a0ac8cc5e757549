import { dropAllPlans } from '../plan/cache.ts';
import { keylessSingleton } from '../plan/plan.ts';
import { type Deferrals, type Engine, Entry, type Gate } from '../registry/engine.ts';
import { findEntry } from '../registry/lookup.ts';
import { extend } from '../registry/register.ts';
import { currentFrame, Frame } from '../run/frame.ts';
import { after, toUser } from '../run/pending.ts';
import { resolve } from '../run/resolve.ts';
import type { Key, Tag } from '../types.ts';

export interface DeferredProvider {
  readonly keys: readonly Key[];
  readonly tags: readonly Tag[];
  register(): void;
  /** May return a `Pending`. */
  boot(): unknown;
}

interface Load extends DeferredProvider {
  readonly gate: Gate;
  /** What its `register` bound. Those keys wait for its `boot` too. */
  readonly written: Set<Key>;
  registered: boolean;
}

/** The providers that have not finished loading, by the keys and tags that load them. */
export class DeferredProviders implements Deferrals {
  readonly #engine: Engine;
  readonly #byKey = new Map<Key, Load>();
  readonly #loads = new Set<Load>();
  #registering: Load | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  add(provider: DeferredProvider): void {
    // Loading is a singleton with no key: it happens once, outside any scope, and is retried if it fails.
    const plan = keylessSingleton(new Entry(this.#engine), () => this.#load(load));
    const gate: Gate = (at) => {
      // What the provider boots with is no part of the service that happened to need it first.
      const frame = Object.assign(new Frame(at), { sharing: undefined });
      return this.#loads.has(load) ? resolve(plan, frame, undefined, true) : undefined;
    };
    const load: Load = { ...provider, gate, written: new Set(), registered: false };
    this.#loads.add(load);
    for (const key of load.keys) this.#byKey.set(key, load);
    dropAllPlans(this.#engine);
  }

  keys(): Iterable<Key> {
    return this.#byKey.keys();
  }

  provides(key: Key): boolean {
    const load = this.#byKey.get(key);
    return !!load && !load.registered && load !== this.#registering;
  }

  keyGate(key: Key): Gate | undefined {
    const load = this.#byKey.get(key);
    if (!load || load === this.#registering) return undefined;
    return load.written.has(key) || (!load.registered && !findEntry(this.#engine, key))
      ? load.gate
      : undefined;
  }

  tagGate(tag: Tag): Gate | undefined {
    const loads = [...this.#loads].filter(({ tags }) => tags.includes(tag));
    if (!loads.length) return undefined;
    return (at) => loads.reduce<unknown>((result, { gate }) => after(result, () => gate(at)), undefined);
  }

  protects(key: Key): boolean {
    const load = this.#registering;
    if (!load || load.written.has(key)) return false;
    if (findEntry(this.#engine, key)) return true;
    load.written.add(key);
    return false;
  }

  #load(load: Load): unknown {
    // The provider may use its own services while it loads.
    const { cell } = currentFrame();
    if (cell) cell.early = true;
    if (!load.registered) this.#register(load);
    return toUser(
      after(load.boot(), () => {
        this.#loads.delete(load);
        for (const key of [...load.keys, ...load.written])
          if (this.#byKey.get(key) === load) this.#byKey.delete(key);
        dropAllPlans(this.#engine);
      }),
    );
  }

  #register(load: Load): void {
    const engine = this.#engine;
    const outer = this.#registering;
    const earlierExtenders = load.keys.map((key) => [key, engine.entries.get(key)?.extenders ?? []] as const);
    this.#registering = load;
    dropAllPlans(engine);
    try {
      load.register();
      load.registered = true;
    } finally {
      this.#registering = outer;
      for (const key of load.written) this.#byKey.set(key, load);
      dropAllPlans(engine);
    }
    // Extenders wrap builds, so they would miss a service that turns out to be an instance or an alias.
    for (const [key, extenders] of earlierExtenders) {
      const entry = engine.entries.get(key);
      if (!load.written.has(key) || !(entry?.given || entry?.binding?.kind === 'alias')) continue;
      for (const extender of extenders) extend(engine, key, extender);
    }
  }
}
