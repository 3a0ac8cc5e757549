import type { Need } from '../needs.ts';
import type { Shelf } from '../registry/entry.ts';
import type { Container, Key, Tag } from '../types.ts';
import type { Engine } from './engine.ts';
import type { Plan, Run } from './plan.ts';
import type { Cell } from './state/cell.ts';
import type { Context, Handle } from './state/context.ts';
import type { SharedBuild } from './wrappers/sharing.ts';

/** Work that must be done before a key is looked up. It may return a `Pending`. */
export type Gate = (at: Context) => unknown;

/** Contextual rules: see `extension/rules.ts`. */
export interface Rules {
  has(engine: Engine, consumer: Key): boolean;
  plan(engine: Engine, need: Need, consumer: Key): Plan | undefined;
  /** Names a rule that may have been meant for a parameter. */
  hint(engine: Engine, consumer: Key, name: string): string | undefined;
}

/** Swaps: see `extension/overrides.ts`. */
export interface Overrides {
  /** Some override is in force, for someone. */
  readonly active: boolean;
  find(engine: Engine, key: Key | undefined): object | undefined;
  /** Lets an override stand in for a plan; for a `list`, as its only item. */
  wrap(plan: Plan, list: boolean): Run | undefined;
  /** Of the cells that are chained in a place, the one that was built under today's overrides. */
  pick(shelf: Shelf<Cell>, slot: number): Cell | undefined;
  /** Waits for another caller's build, and runs the plan again if that turns out to rest on other overrides. */
  join(plan: Plan, cell: Cell, args: Parameters<Run>): unknown;
  /** Is told of a new build, and of the cells whose place it takes. */
  begin(build: SharedBuild, others: Cell | undefined): void;
  /** Is told when the registry has changed, or a finished value has used more. */
  reconsider(): void;
}

/** An application's providers that have not loaded: see `application/deferred.ts`. */
export interface Deferrals {
  keys(): Iterable<Key>;
  provides(key: Key): boolean;
  keyGate(key: Key): Gate | undefined;
  tagGate(tag: Tag): Gate | undefined;
  /** Asked before each write: true if a provider is loading and the key was bound before it began. */
  protects(key: Key): boolean;
}

/** An application whose listed providers have not registered: see `application/providers.ts`. */
export interface Unbooted {
  readonly hint: string;
  register(): void;
  keyGate(key: Key): Gate | undefined;
}

/** What a container shares with its children and scopes, and with no other. */
export interface Family {
  /** `Container` passes these two in, so that imports point one way. */
  readonly containerKey: Key;
  createFront(handle: Handle): Container;
  readonly compile: boolean;
  readonly strict: boolean;
  /** How many slots scoped keys have taken. */
  slots: number;
  /** How many shared values are being built, and so need to hear what they use. */
  recording: number;
  /** Counts the overrides that were placed or removed. */
  swaps: number;
  /** How many calls of `withScope` have not finished. */
  callsInFlight: number;
  /** How many scopes have run code and are not yet disposed. */
  busyScopes: number;
  hasOpenedScopes?: boolean;
  onScopeEnd?: () => void;
  /** A singleton may have been built after its dependant. */
  outOfOrder?: boolean;
  /** A class has had a hook or an alias, so which hooks a factory's value gets can depend on its class. */
  mayHookClasses?: boolean;
  warned?: Set<unknown>;
  rules?: Rules;
  overrides?: Overrides;
  deferrals?: Deferrals;
  unbooted?: Unbooted;
}
