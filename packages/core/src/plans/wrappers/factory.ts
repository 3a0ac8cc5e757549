import { isAsyncFunction } from '../../keys.ts';
import { awaited } from '../../pending.ts';
import type { Container, Key } from '../../types.ts';
import { concreteOf, type Plan, type Run } from '../plan.ts';
import type { Build } from '../state/build.ts';
import {
  type Context,
  callIn,
  mustLast,
  NOWHERE,
  resolvingContainer,
  scopeOf,
  storage,
} from '../state/context.ts';

/** Calls a factory with the container, the parameters, and who asked. */
export function callFactory(plan: Plan): Run {
  const { engine, consumer } = plan;
  const factory = concreteOf(plan, 'factory');
  const ruledBy = consumer !== undefined && engine.family.rules?.has(engine, consumer) ? consumer : undefined;
  const isPlain = ruledBy === undefined && storage !== undefined;
  return (at, params, wait, asker) => {
    // Outside any scope and any record, there is nothing to look up or to take along.
    const container =
      at === NOWHERE && isPlain ? engine.front : containerFor(plan, at, wait, factory, ruledBy);
    if (at !== NOWHERE && mustLast(at))
      return awaited(callIn(at, factory, [container, params ?? {}, { consumer: asker }]));
    const returned = factory(container, params ?? {}, { consumer: asker });
    return awaited(returned);
  };
}

/**
 * The container to hand to user code. That is the real one, unless it has to remember the consumer's
 * rules, or, with no AsyncLocalStorage, which build is asking after an `await`.
 */
function containerFor(plan: Plan, at: Context, wait: boolean, callback: object, consumer?: Key): Container {
  const { engine } = plan;
  const container = resolvingContainer(engine, at);
  const isUntracked = !storage && (wait || plan.isAsync || isAsyncFunction(callback));
  if (consumer === undefined && !isUntracked) return container;
  const scope = container === engine.front ? undefined : scopeOf(engine, at);
  return engine.family.createFront({ engine, scope, consumer, handedOutIn: storage ? undefined : at });
}

/** Calls an extender or a hook, with the container as its last argument. */
export function callBack(
  build: Build,
  wait: boolean,
  callback: (...args: never) => unknown,
  args: unknown[],
): unknown {
  build.created = true;
  return callIn(build, callback, [...args, containerFor(build.plan as Plan, build, wait, callback)]);
}
