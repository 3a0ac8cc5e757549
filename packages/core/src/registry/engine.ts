import type { Container } from '../container.ts';
import type { Need } from '../dependencies.ts';
import type { Rule } from '../extension/rules.ts';
import type { Recipe } from '../fast/recipe.ts';
import type { Plan } from '../plan/plan.ts';
import type { Cell } from '../run/cell.ts';
import type { Position } from '../run/frame.ts';
import type { Handle } from '../run/handle.ts';
import type { Pending } from '../run/pending.ts';
import type { Store } from '../run/store.ts';
import type { Extender, Key, Lifetime, SingletonOptions, Tag } from '../types.ts';

export interface Binding extends SingletonOptions {
  readonly kind: 'class' | 'factory' | 'link' | 'alias' | 'value' | 'supplied';
  readonly concrete: unknown;
  readonly lifetime: Lifetime;
}

let revisions = 0;

export const newRevision = (): number => ++revisions;

/** Where one shared value is kept. */
export interface Holder {
  cell?: Cell;
}

/** What one container has recorded about one key. */
export class Entry implements Holder {
  declare readonly engine: Engine;
  binding?: Binding;
  /** What `instance` stored. It hides the binding. */
  given?: Cell;
  /** The built singleton; with `options.by`, each is in `byId`. */
  cell?: Cell;
  byId?: Map<unknown, Holder>;
  /** New whenever the key is bound, extended or forgotten. No two entries share one. */
  revision = newRevision();
  /** In a child that extends an ancestor's singleton: the ancestor's revision that its own was built on. */
  builtOn?: number;
  /** This container's current plan for the key. */
  plan?: Plan;
  /** The singleton that the plan has settled on, here so that `make` need look no further. */
  value: unknown;
  /** The plan's final recipe, here for the same reason, until the registry next changes. */
  recipe?: Recipe;
  /** A plan that has been dropped since made the key. */
  made = false;
  /** Where scopes keep this key's value. */
  slot = -1;
  /** The plan whose recipe leaves bare values in that slot. */
  recipePlan?: Plan;
  extenders?: Extender[];
  /** Extenders that went straight to the stored singleton. A copy that is built under a swap gets them too. */
  applied?: Extender[];
  listeners?: ((container: Container, value: unknown) => unknown)[];

  constructor(engine: Engine) {
    this.engine = engine;
  }
}

export const BEFORE_RESOLVING = 0;
export const RESOLVING = 1;
export const AFTER_RESOLVING = 2;

export interface Hook {
  readonly phase: number;
  readonly key: Key | undefined;
  readonly callback: (...args: unknown[]) => unknown;
  /** The outcome for each object that it has seen, so that it runs once however many keys hand one on. */
  readonly seen: WeakMap<object, unknown>;
}

/** Contextual rules: see `extension/rules.ts`. */
export interface Rules {
  has(engine: Engine, consumer: Key): boolean;
  plan(engine: Engine, need: Need, consumer: Key): Plan | undefined;
}

/** The override layer: see `extension/overrides.ts`. */
export interface Overrides {
  find(plan: Plan): Override | undefined;
  /** Of the cells chained to `head`, the one that was built under today's overrides. */
  pick(head: Cell | undefined): Cell | undefined;
  /** Waits for another caller's build, and retries if that turns out to rest on other overrides. */
  join(cell: Cell, result: Pending, retry: () => unknown): unknown;
}

export interface Override {
  readonly value: unknown;
}

/** Work that must be done before a key is looked up. It may return a `Pending`. */
export type Gate = (at: Position) => unknown;

/** Deferred providers: see `application/deferred.ts`. */
export interface Deferrals {
  keys(): Iterable<Key>;
  provides(key: Key): boolean;
  keyGate(key: Key): Gate | undefined;
  tagGate(tag: Tag): Gate | undefined;
  /** Asked before each write: true if a provider is loading and the key was bound before it began. */
  protects(key: Key): boolean;
}

/** The state behind one container: what was registered, the plans made of that, and the singletons. */
export class Engine implements Store {
  declare front: Container;
  declare readonly parent: Engine | undefined;
  declare readonly root: Engine;
  /** This engine and its ancestors, the root first. */
  declare readonly lineage: readonly Engine[];
  declare readonly compile: boolean;
  declare readonly createFront: (handle: Handle) => Container;

  readonly entries = new Map<Key, Entry>();
  readonly tags = new Map<Tag, Set<Key>>();
  readonly methods = new Map<Key, Map<string, (...args: unknown[]) => unknown>>();
  hooks: Hook[] = [];
  ownRules?: Rule[];

  owned?: Set<Cell>;
  disposal?: Promise<void>;
  draining = false;
  builtOutOfOrder = false;

  /** The entries that have a `recipe`. */
  hot?: Entry[];
  /** Some entry may have a plan. */
  planned = false;
  /** The plans of the arguments of what has been called. */
  argumentPlans?: WeakMap<object, Plan>;
  /** Counts changes. Parents do not know their children, so children watch this. */
  version = 0;
  parentVersion = 0;
  /** Counts the times that all plans were dropped. */
  generation = 0;

  // The rest is shared by a family of containers, and only set on the root.
  slots = 0;
  hasOpenedScopes = false;
  /** How many calls of `withScope` have not finished. */
  scopesInFlight = 0;
  warned?: Set<Key>;
  /** Registers what an application has been told of but has not registered yet. */
  registerPending?: () => void;
  containerKey?: Key;
  rules?: Rules;
  overrides?: Overrides;
  deferrals?: Deferrals;

  constructor(parent: Engine | undefined, compile: boolean, createFront: (handle: Handle) => Container) {
    this.parent = parent;
    this.root = parent?.root ?? this;
    this.lineage = parent ? [...parent.lineage, this] : [this];
    this.compile = compile;
    this.createFront = createFront;
  }
}
