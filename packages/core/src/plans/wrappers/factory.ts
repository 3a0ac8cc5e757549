import { awaited } from '../../pending.ts';
import { propertyOf } from '../../runtime.ts';
import type { Container, Key } from '../../types.ts';
import type { Engine } from '../engine.ts';
import { concreteOf, type Plan, type Run } from '../plan.ts';
import {
  type Context,
  enter,
  mustLast,
  NOWHERE,
  resolvingContainer,
  scopeOf,
  storage,
} from '../state/context.ts';
import { stack } from '../state/stack.ts';

/** Calls a factory with the container, the parameters, and who asked. */
export function callFactory(plan: Plan): Run {
  const { engine, consumer } = plan;
  const factory = concreteOf(plan, 'factory');
  const ruledBy = consumer !== undefined && engine.family.rules?.has(engine, consumer) ? consumer : undefined;
  const isPlain = ruledBy === undefined && storage !== undefined;
  return (at, params, wait, asker) => {
    // Outside any scope and any record, there is nothing to look up or to take along.
    if (at === NOWHERE && isPlain) return awaited(factory(engine.front, params ?? {}, { consumer: asker }));
    const container = containerFor(engine, at, wait, factory, ruledBy);
    if (!storage || !mustLast(at) || storage.getStore() === at)
      return awaited(factory(container, params ?? {}, { consumer: asker }));
    // This is `enter`, written out because a chain of singleton factories has no room on the stack for it.
    const { entered } = stack;
    stack.entered = undefined;
    try {
      return awaited(storage.run(at, factory, container, params ?? {}, { consumer: asker }));
    } finally {
      stack.entered = entered;
    }
  };
}

/**
 * The container to hand to user code. That is the real one, unless it has to remember the consumer's
 * rules, or, with no AsyncLocalStorage, which build is asking after an `await`.
 */
function containerFor(
  engine: Engine,
  at: Context,
  wait: boolean,
  callback: object,
  consumer?: Key,
): Container {
  const container = resolvingContainer(engine, at);
  const untracked = !storage && (wait || propertyOf(callback, Symbol.toStringTag) === 'AsyncFunction');
  if (consumer === undefined && !untracked) return container;
  const scope = container === engine.front ? undefined : scopeOf(engine, at);
  return engine.family.wiring.createFront({ engine, scope, consumer, handedOutIn: storage ? undefined : at });
}

/** Calls an extender or a hook, with the container as its last argument. */
export function callBack(
  engine: Engine,
  at: Context,
  wait: boolean,
  callback: (...args: never) => unknown,
  args: unknown[],
): unknown {
  if (at.build) at.build.created = true;
  const container = containerFor(engine, at, wait, callback);
  return enter(at, mustLast(at), () => Reflect.apply(callback, undefined, [...args, container]));
}
