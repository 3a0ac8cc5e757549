import type { ContainerError } from '../errors.ts';
import type { Need } from '../needs.ts';
import type { Binding } from '../registry/binding.ts';
import type { Class, Extender, Factory, Key, Lifetime, Params } from '../types.ts';
import type { Engine, EngineEntry } from './engine.ts';
import type { Inlined } from './inlining/inlined.ts';
import type { Cell } from './state/cell.ts';
import type { Context } from './state/context.ts';

/**
 * Makes a value. `at` is always the current context. With `wait` the result may be a `Pending`; without it,
 * reaching one is `IOC_ASYNC`. `asker` is the class that wants the value, which a factory is told.
 */
export type Run = (
  at: Context,
  params: Params | undefined,
  wait: boolean,
  asker: Class | undefined,
) => unknown;

/** What each kind of plan makes its value from. */
export interface Concretes {
  class: new (...args: unknown[]) => unknown;
  factory: Factory;
  injected: ((...args: unknown[]) => unknown) & { inject: unknown };
  link: Key;
  alias: Key;
  value: unknown;
  supplied: undefined;
  /** Computed by the engine from its dependencies: lists, configuration, `lazy`, the container. */
  derived: (args: unknown[], at: Context, wait: boolean) => unknown;
  /** Cannot be made. It is a plan all the same, so that a swap can stand in and `validate` can go on. */
  fault: () => ContainerError;
  /** Belongs to a provider that has not loaded. */
  deferred: () => ContainerError;
}

/**
 * How one container makes one key, or one dependency of one consumer. The planner fills it in and puts `run`
 * together; after that, only the last group of members changes.
 */
export class Plan {
  declare readonly engine: Engine;
  declare readonly kind: keyof Concretes;
  declare readonly concrete: unknown;
  /** Its name in error paths. Plumbing has none. */
  declare readonly label: Key | undefined;
  /** The key whose override replaces it. */
  key?: Key;
  /** Whether it is the plan of `key` itself, or what a contextual rule gives for it. Otherwise it is plumbing. */
  role?: 'own' | 'contextual';
  lifetime: Lifetime = 'transient';
  options?: Binding['options'];
  /** Where its shared values are. */
  entry?: EngineEntry;
  /** What `instance` stored. */
  given?: Cell;
  extenders?: readonly Extender[];
  /** Whose rules apply to its dependencies. */
  consumer?: Key;
  /** The class that it asks for its dependencies as. */
  asker?: Class;
  /** Lists what it needs, where that is not read from a class. */
  declare declare?: () => readonly Need[];
  /** For `lazy`: the plan that a call would run now. */
  declare lazyTarget?: () => Plan;

  run!: Run;
  /** `run` without what precedes resolving, if anything does. */
  prepared?: Run;
  /** Builds a new value, with its extenders and hooks. */
  create!: Run;
  /** It has extenders or hooks, which need a `Build` even when nothing is async. */
  decorated = false;

  needs?: readonly Need[];
  /** One plan for each need, as of the registry's version `linkedAt`. */
  deps?: readonly Plan[];
  linkedAt = -1;
  /** How many times it is on the stack. */
  running = 0;
  /**
   * It may go on after an `await` even if its caller cannot wait, and needs a record then, or a cycle through it
   * would never end. An async factory shows that at once, and anything else by being refused.
   */
  isAsync = false;
  /** It has built a value. */
  worked = false;
  /** Its singleton or instance, once `run` has nothing to do but return that. */
  settled?: Cell;
  runs = 0;
  inlined?: Inlined;

  constructor(engine: Engine, kind: keyof Concretes, concrete: unknown, label?: Key) {
    this.engine = engine;
    this.kind = kind;
    this.concrete = concrete;
    this.label = label;
  }

  /** Whether it is linked, and the registry has not changed since. */
  isCurrent(): boolean {
    return this.linkedAt === this.engine.version();
  }

  unlink(): void {
    this.needs = undefined;
    this.linkedAt = -1;
  }

  noteWorked(params: Params | undefined): void {
    if (this.worked || params !== undefined) return;
    this.worked = true;
    if (this.role === 'own' && this.kind !== 'alias') this.engine.markMade(this.key as Key);
  }
}

export const concreteOf = <K extends keyof Concretes>(plan: Plan, _kind: K): Concretes[K] =>
  plan.concrete as Concretes[K];

/** It hands on another key's value. */
export const forwards = (plan: Plan): plan is Plan & { concrete: Key } =>
  plan.kind === 'link' || plan.kind === 'alias';

/** It runs a constructor or a factory, and so counts towards the depth of a graph. */
export const isLevel = ({ kind }: Plan): boolean =>
  kind === 'class' || kind === 'factory' || kind === 'injected';

/** Whether two plans are one step of a path, even if the key was planned again in between. */
export const isSameStep = (a: Plan, b: Plan): boolean =>
  a.concrete === b.concrete && a.label === b.label && a.engine === b.engine;
