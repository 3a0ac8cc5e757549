import type { Need } from '../dependencies.ts';
import type { ErrorCode } from '../errors.ts';
import type { Recipe } from '../fast/recipe.ts';
import type { Binding, Engine, Entry, Gate, Hook } from '../registry/engine.ts';
import type { Cell, Use } from '../run/cell.ts';
import type { Frame } from '../run/frame.ts';
import type { Extender, Factory, Key, Lifetime } from '../types.ts';

/** What each kind of plan makes its value from. */
export interface Concretes {
  class: new (...args: unknown[]) => unknown;
  factory: Factory;
  /** Bound to another key. */
  link: Key;
  alias: Key;
  value: unknown;
  /** Computed by the engine from its dependencies: lists, configuration, `lazy`, the container. */
  derived: (args: unknown[], frame: Frame) => unknown;
  /** Cannot be made. It is a plan all the same, so that a swap can stand in and `validate` can go on. */
  fault: readonly [code: ErrorCode, reason: string];
  /** A scoped key whose value each scope is given. */
  supplied: undefined;
  /** Belongs to a provider that has not loaded. */
  deferred: undefined;
}

export type Kind = keyof Concretes;

/** What most plans do without. They share `NO_FEATURES`, so that one comparison rules all of it out. */
export interface Features {
  /** What `instance` stored. */
  readonly given?: Cell;
  readonly extenders?: readonly Extender[];
  readonly hooks?: readonly Hook[];
  readonly before?: readonly Hook[];
  readonly gate?: Gate;
  /** It stands for an array of `key`. */
  readonly many?: boolean;
  /** It comes from a contextual rule. */
  readonly contextual?: boolean;
  /** For `lazy`: the plan that a call would run now. */
  readonly lazyTarget?: () => Plan;
  /** Lists what it needs, where that changes with the registry. */
  readonly declare?: () => readonly Need[];
}

/** Every property is there, so that all copies have one shape. */
export const NO_FEATURES: Features = {
  given: undefined,
  extenders: undefined,
  hooks: undefined,
  before: undefined,
  gate: undefined,
  many: undefined,
  contextual: undefined,
  lazyTarget: undefined,
  declare: undefined,
};

/** How one container makes one key, or one dependency of one consumer. */
export class Plan {
  declare readonly engine: Engine;
  declare readonly kind: Kind;
  declare readonly concrete: unknown;
  /** Its name in error paths. Plumbing has none. */
  declare readonly label: Key | undefined;
  /** The key whose override replaces it. */
  key?: Key;
  lifetime: Lifetime = 'transient';
  binding?: Binding;
  /** Where its shared values are. */
  entry?: Entry;
  features = NO_FEATURES;

  /** Whose rules apply to its dependencies. */
  consumer?: Key;
  needs?: readonly Need[];
  /** One plan for each need, as of the registry's version `linkedAt`. */
  deps?: readonly Plan[];
  linkedAt: number | undefined = 0;

  /** It is a key's own plan, and not a part of another. */
  cached = false;
  stale = false;

  /** What a successful build used. Its presence shows that the plan works. */
  proof?: Use[];
  runs = 0;
  recipe?: Recipe;
  /** Its singleton, once `make` has nothing to do but return it. */
  settled?: Cell;

  constructor(engine: Engine, kind: Kind, concrete: unknown, label?: Key) {
    this.engine = engine;
    this.kind = kind;
    this.concrete = concrete;
    this.label = label;
  }
}

export function addFeatures(plan: Plan, features: Features): Plan {
  plan.features = { ...plan.features, ...features };
  return plan;
}

/** A hook or a deferred provider has to run before it. */
export const needsPreparing = ({ features }: Plan): boolean =>
  features.before !== undefined || features.gate !== undefined;

/** Narrows a plan's `concrete` by its kind. */
export const is = <K extends Kind>(plan: Plan, kind: K): plan is Plan & { concrete: Concretes[K] } =>
  plan.kind === kind;

/** It hands on another key's value. */
export const forwards = (plan: Plan): plan is Plan & { concrete: Key } =>
  plan.kind === 'link' || plan.kind === 'alias';

export const derived = (engine: Engine, derive: Concretes['derived'], label?: Key): Plan =>
  new Plan(engine, 'derived', derive, label);

export const unresolvable = (engine: Engine, reason: string, label?: Key): Plan =>
  new Plan(engine, 'fault', ['IOC_UNRESOLVABLE', reason], label);

/** A factory that runs once, outside any scope, and keeps its value in `entry` under no key. */
export function keylessSingleton(entry: Entry, factory: Factory): Plan {
  const plan = new Plan(entry.engine, 'factory', factory);
  plan.lifetime = 'singleton';
  plan.entry = entry;
  return plan;
}

/** Gives a plan dependencies that no change to the registry links again. */
export function fixDependencies(plan: Plan, deps: readonly Plan[]): Plan {
  plan.deps = deps;
  plan.linkedAt = undefined;
  return plan;
}

/** Whether two plans are one step of a path, even if the key was planned again in between. */
export const isSameStep = (a: Plan, b: Plan): boolean =>
  a.label === b.label && a.concrete === b.concrete && a.engine === b.engine;
