import type { Container } from '../container.ts';
import { checkOptions } from '../keys.ts';
import { keyNeed, planNeed } from '../plan/link.ts';
import type { Plan } from '../plan/plan.ts';
import { planAsked } from '../plan/planner.ts';
import type { Engine, Entry } from '../registry/engine.ts';
import { propertyOf } from '../runtime.ts';
import type { Key, Params } from '../types.ts';
import { checkOpen } from './disposal.ts';
import {
  currentFrame,
  enter,
  type Frame,
  NOWHERE,
  type Position,
  resolvingContainer,
  storage,
  withScope,
} from './frame.ts';
import type { ScopeStore } from './store.ts';

/** What a `Container` object stands for: an engine, maybe in a scope, maybe on behalf of a factory. */
export interface Handle {
  readonly engine: Engine;
  readonly scope: ScopeStore | undefined;
  /** The engine's entries, where `make` may use their plans with no other check. */
  readonly entries: Map<Key, Entry> | undefined;
  /** Whose contextual rules apply to what is made from here. */
  readonly consumer?: Key;
  /** Where there is no AsyncLocalStorage, the build that was handed this container. */
  readonly frame?: Frame;
}

export function createHandle(engine: Engine, scope?: ScopeStore, consumer?: Key, frame?: Frame): Handle {
  const plain = !scope && !frame && consumer === undefined && !engine.parent;
  return { engine, scope, entries: plain ? engine.entries : undefined, consumer, frame };
}

/** The position that a call on a container or scope starts from. */
export function frameFor(handle: Handle): Position {
  const { engine, scope } = handle;
  const at = currentFrame(handle.frame);
  if (engine.parent === undefined && engine.disposal === undefined && scope?.disposal === undefined) {
    if (at === NOWHERE) return scope ?? at;
    if (scope === undefined ? at.scope?.engine === engine : at.scope === scope) return at;
  }
  return checkedFrame(handle, at);
}

function checkedFrame({ engine, scope }: Handle, at: Position): Position {
  for (const store of engine.lineage) checkOpen(store, at);
  if (scope) {
    checkOpen(scope, at);
    return at.scope === scope ? at : withScope(at, engine, scope);
  }
  if (at.scope ? at.scope.engine.root === engine.root : !at.otherScopes) return at;
  const ours = at.otherScopes?.find((other) => other.engine.root === engine.root);
  return withScope(at, engine, ours);
}

export const planFor = ({ engine, consumer }: Handle, key: Key): Plan =>
  consumer === undefined ? planAsked(engine, key) : planNeed(engine, keyNeed(key), consumer);

/** An empty object is no parameters, as in Laravel. */
export function toParams(params: object | undefined): Params | undefined {
  if (params === undefined) return undefined;
  checkOptions(params);
  return params && Object.keys(params).length ? (params as Params) : undefined;
}

/**
 * The container to hand to user code. That is the real one, unless it has to remember the consumer's
 * rules, or, with no AsyncLocalStorage, which build is asking after an `await`.
 */
export function containerFor(frame: Frame, callback: object, consumer?: Key): Container {
  const { engine } = frame.plan as Plan;
  const container = resolvingContainer(engine, frame);
  const ruled = consumer !== undefined && engine.root.rules?.has(engine, consumer);
  const untracked = !storage && (frame.wait || propertyOf(callback, Symbol.toStringTag) === 'AsyncFunction');
  if (!ruled && !untracked) return container;
  const scope = container === engine.front ? undefined : frame.scope;
  return engine.createFront(
    createHandle(engine, scope, ruled ? consumer : undefined, storage ? undefined : frame),
  );
}

/** Calls an extender or a hook in a frame, with the container as its last argument. */
export function callBack(frame: Frame, callback: (...args: never) => unknown, args: unknown[]): unknown {
  const container = containerFor(frame, callback);
  return enter(frame, frame.wait || !!frame.sharing, () =>
    Reflect.apply(callback, undefined, [...args, container]),
  );
}
