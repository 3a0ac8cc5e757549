import { extend } from '../container/register.ts';
import { after, toUser } from '../pending.ts';
import { keylessSingleton } from '../plans/compose.ts';
import type { Engine } from '../plans/engine.ts';
import type { Deferrals, Gate } from '../plans/family.ts';
import { Build } from '../plans/state/build.ts';
import { current } from '../plans/state/context.ts';
import { SharedBuild } from '../plans/wrappers/sharing.ts';
import { Entry } from '../registry/entry.ts';
import { addTo, type Groups, removeFrom } from '../registry/registry.ts';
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
  readonly #byTag: Groups<Tag, Load> = new Map();
  #registering: Load | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  add(provider: DeferredProvider): void {
    // Loading is a singleton with no key: it happens once, outside any scope, and is retried if it fails.
    const plan = keylessSingleton(new Entry(this.#engine), () => this.#load(load));
    const gate: Gate = (at) => {
      if (!this.#loads.has(load)) return undefined;
      // What the provider boots with is no part of the service that happened to need it first.
      const apart = Object.assign(new Build(at, undefined, undefined, false), { cell: undefined });
      return plan.run(apart, undefined, true, undefined);
    };
    const load: Load = { ...provider, gate, written: new Set(), registered: false };
    this.#loads.add(load);
    for (const key of load.keys) this.#byKey.set(key, load);
    for (const tag of load.tags) addTo(this.#byTag, tag, load);
    this.#engine.changed();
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
    return load.written.has(key) || (!load.registered && !this.#engine.find(key)) ? load.gate : undefined;
  }

  tagGate(tag: Tag): Gate | undefined {
    const loads = [...(this.#byTag.get(tag) ?? [])];
    if (!loads.length) return undefined;
    return (at) => loads.reduce<unknown>((result, { gate }) => after(result, () => gate(at)), undefined);
  }

  protects(key: Key): boolean {
    const load = this.#registering;
    if (!load || load.written.has(key)) return false;
    if (this.#engine.find(key)) return true;
    load.written.add(key);
    return false;
  }

  #load(load: Load): unknown {
    // The provider may use its own services while it loads.
    const { build } = current();
    if (build instanceof SharedBuild) build.expose(undefined);
    if (!load.registered) this.#register(load);
    return toUser(
      after(load.boot(), () => {
        this.#loads.delete(load);
        for (const tag of load.tags) removeFrom(this.#byTag, tag, load);
        for (const key of [...load.keys, ...load.written])
          if (this.#byKey.get(key) === load) this.#byKey.delete(key);
        this.#engine.changed();
      }),
    );
  }

  #register(load: Load): void {
    const engine = this.#engine;
    const outer = this.#registering;
    const earlierExtenders = load.keys.map(
      (key) => [key, [...(engine.entries.get(key)?.extenders ?? [])]] as const,
    );
    this.#registering = load;
    engine.changed();
    try {
      load.register();
      load.registered = true;
    } finally {
      this.#registering = outer;
      for (const key of load.written) this.#byKey.set(key, load);
      engine.changed();
    }
    // Extenders wrap builds, so they would miss a service that turns out to be an instance or an alias.
    for (const [key, extenders] of earlierExtenders) {
      const entry = engine.entries.get(key);
      if (!load.written.has(key) || !(entry?.given || entry?.binding?.kind === 'alias')) continue;
      for (const extender of extenders) extend(engine, key, extender);
    }
  }
}
