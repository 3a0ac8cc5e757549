import type { Shelf } from '../../registry/entry.ts';
import { type AsyncStorage, findAsyncStorage, findExecutionId } from '../../runtime.ts';
import type { Container, Key } from '../../types.ts';
import type { Engine } from '../engine.ts';
import type { Build } from './build.ts';
import type { Cell } from './cell.ts';
import type { Belongings, Owner } from './disposal.ts';
import { emptyStack, type Mark, stack } from './stack.ts';

/** Where code stands. AsyncLocalStorage carries it across `await`. */
export interface Context {
  /** The innermost running scope. */
  readonly scope: ScopeStore | undefined;
  /** The running scopes of unrelated containers. */
  readonly otherScopes?: readonly ScopeStore[];
  /** The nearest build that has a record. */
  readonly build?: Build;
  /** Inside a disposer. */
  readonly closing?: boolean;
}

/** What a `Container` object stands for: an engine, maybe in a scope, maybe on behalf of a factory. */
export interface Handle {
  readonly engine: Engine;
  readonly scope: ScopeStore | undefined;
  /** Whose contextual rules apply to what is made from here. */
  readonly consumer?: Key;
  /** Where there is no AsyncLocalStorage, the context in which this container was handed out. */
  readonly handedOutIn?: Context;
}

/** Growing an array is slow, but so is clearing a large one that a request hardly uses. */
const PREPARED_SLOTS = 64;

/**
 * A scope is only a shelf of values. So that a request allocates little, this one object is also the scope's
 * handle, and the context of code that runs in it outside any build.
 */
export class ScopeStore implements Owner, Handle, Context {
  declare readonly engine: Engine;
  declare readonly scope: ScopeStore;
  declare front: Container;
  declare shelf: Shelf<Cell>;
  declare disposal: Promise<void> | undefined;
  declare belongings: Belongings | undefined;
  /** It is counted in `busyScopes`. */
  declare busy: boolean;

  constructor(engine: Engine) {
    this.engine = engine;
    this.scope = this;
    this.shelf = new Array(Math.min(engine.family.slots, PREPARED_SLOTS));
    this.disposal = this.belongings = undefined;
    this.busy = false;
  }
}

export let storage: AsyncStorage<Context> | undefined = findAsyncStorage<Context>((late) => {
  storage = late;
});

export const context = (
  scope?: ScopeStore,
  otherScopes?: readonly ScopeStore[],
  build?: Build,
  closing?: boolean,
): Context => ({ scope, otherScopes, build, closing });

/** Where the async context carries nothing: outside any scope and any build. */
export const NOWHERE = context();

const executionId = findExecutionId();

/** Tells one async context from another, even if neither carries anything. */
export const markOf = (stored: Context | undefined): Mark => stored ?? executionId?.();

/** The async context decides. A callback that is bound to another one does not see `stack.entered`. */
export function current(): Context {
  const stored = storage?.getStore();
  return stack.entered !== undefined && markOf(stored) === stack.enteredIn
    ? stack.entered
    : (stored ?? NOWHERE);
}

/**
 * Makes a context current, if a variable can: what is started in it must not fall back to another scope.
 * Otherwise the caller has to use `storage.run`. The caller also puts the two members of `stack` back.
 */
export function tryToEnter(at: Context, lasting: boolean): boolean {
  const stored = storage?.getStore();
  const enough = !storage || stored === at || (!lasting && (stored?.scope ?? at.scope) === at.scope);
  stack.entered = enough ? at : undefined;
  if (enough) stack.enteredIn = markOf(stored);
  return enough;
}

/** Runs a callback in a context; if `lasting`, whatever it starts stays in that context after `await`. */
export function enter<A, R>(at: Context, lasting: boolean, callback: (argument: A) => R, argument?: A): R {
  const { entered, enteredIn } = stack;
  try {
    return tryToEnter(at, lasting) || !storage
      ? callback(argument as A)
      : storage.run(at, callback, argument as A);
  } finally {
    stack.entered = entered;
    stack.enteredIn = enteredIn;
  }
}

/** Whether user code has to take this context along after an `await`, and would not by itself. */
export function mustLast(at: Context): boolean {
  if (at.scope === undefined && at.build?.mayGoOn !== true) return false;
  const stored = storage ? storage.getStore() : stack.entered;
  return at.build?.mayGoOn === true ? stored !== at : stored?.scope !== at.scope;
}

/** Calls user code in a context. What a scope or an async build calls stays in that, also after an `await`. */
export const callIn = (
  at: Context,
  callback: (...args: never) => unknown,
  args: unknown[],
  self?: unknown,
): unknown => enter(at, mustLast(at), () => Reflect.apply(callback, self, args));

/** Runs a callback, and all that it starts, outside any scope and any build. */
export function detach<R>(callback: () => R): R {
  const outer = { ...stack, disturbed: true };
  Object.assign(stack, emptyStack());
  try {
    return enter(context(), true, callback);
  } finally {
    Object.assign(stack, outer);
  }
}

/** The running scope of an engine's family. */
export const scopeOf = ({ family }: Engine, { scope, otherScopes }: Context): ScopeStore | undefined =>
  scope === undefined || scope.engine.family === family ? scope : findScope(otherScopes, family);

const findScope = (scopes: Context['otherScopes'], family: object): ScopeStore | undefined =>
  scopes?.find(({ engine }) => engine.family === family);

/** A context like `at`, in which `scope` is the running scope of its family. */
export function inScope(at: Context, scope: ScopeStore): Context {
  if (at.scope === scope) return at;
  if (at === NOWHERE) return scope;
  const others = [at.scope ?? [], at.otherScopes ?? []]
    .flat()
    .filter((it) => it.engine.family !== scope.engine.family);
  return context(scope, others, at.build, at.closing);
}

/** What the key `Container` gives, and what factories are handed. */
export function resolvingContainer(engine: Engine, at: Context): Container {
  const scope = scopeOf(engine, at);
  return scope?.engine === engine && !scope.disposal ? scope.front : engine.front;
}
