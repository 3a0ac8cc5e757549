import { isFunction, isObject } from '../keys.ts';
import { Plan } from '../plan/plan.ts';
import type { Hook } from '../registry/engine.ts';
import type { Params } from '../types.ts';
import { open } from './begin.ts';
import { adopt } from './disposal.ts';
import { close, type Frame, type Position } from './frame.ts';
import { callBack } from './handle.ts';
import { after, awaited, Pending, rescue } from './pending.ts';

/** As in Laravel: phase by phase, and in each the hooks for every key before those for one. */
const inTurn = (hooks: readonly Hook[], run: (hook: Hook) => unknown): unknown =>
  [...hooks]
    .sort((a, b) => a.phase - b.phase || +(a.key !== undefined) - +(b.key !== undefined))
    .reduce<unknown>((previous, hook) => after(previous, () => run(hook)), undefined);

/** The frame of the link that is bound to this plan's key, if that is who asked. */
const linkTo = (plan: Plan, at: Position | undefined): Frame | undefined =>
  at?.plan && at.plan.kind === 'link' && at.plan.concrete === plan.key ? at : undefined;

/** Loads a deferred provider and runs the `beforeResolving` hooks. Both may change what is bound. */
export function prepare(plan: Plan, at: Position, params: Params | undefined, wait: boolean): unknown {
  if (plan.engine.root.overrides?.find(plan)) return undefined;
  const result = plan.features.gate?.(at);
  const { engine, key } = plan;
  const { before } = plan.features;
  if (!before || linkTo(plan, at)) return result;
  return after(result, () => {
    // A step of its own, so that a hook which makes its own key is seen as a cycle.
    const frame = open(new Plan(engine, 'value', before[0]?.callback, key), at, params, wait);
    frame.consumer = undefined;
    return closeAfter(frame, () =>
      inTurn(before, ({ callback }) => awaited(callBack(frame, callback, [key, params ?? {}]))),
    );
  });
}

function closeAfter(frame: Frame, work: () => unknown): unknown {
  let result: unknown;
  try {
    result = work();
    return result instanceof Pending ? new Pending(result.promise.finally(() => close(frame))) : result;
  } finally {
    if (!(result instanceof Pending)) close(frame);
  }
}

/** Runs the `resolving` and `afterResolving` hooks on a new value, and gives it back. */
export function runHooks(frame: Frame, plan: Plan, value: unknown): unknown {
  const matching = (plan.features.hooks ?? []).filter(
    ({ key }) => key === undefined || key === plan.key || (isFunction(key) && value instanceof key),
  );
  const hooks = [...(frame.hooks ?? []), ...matching];
  const { cell } = frame;
  const link = linkTo(plan, frame.parent);
  frame.consumer = undefined;
  if (link && !cell && !link.plan?.features.extenders && !link.hooks) {
    link.hooks = hooks;
    return value;
  }
  frame.hooks = hooks;
  if (cell) {
    adopt(cell, value);
    cell.value = value;
    cell.early = true;
  }
  return after(
    inTurn(hooks, (hook) => runOnce(frame, hook, value)),
    () => value,
  );
}

function runOnce(frame: Frame, { callback, seen }: Hook, value: unknown): unknown {
  if (!isObject(value)) return awaited(callBack(frame, callback, [value]));
  if (seen.has(value)) return seen.get(value);
  const retryLater = (error: unknown): never => {
    seen.delete(value);
    throw error;
  };
  try {
    seen.set(value, undefined);
    const result = awaited(callBack(frame, callback, [value]));
    if (!(result instanceof Pending)) return undefined;
    const running = after(rescue(result, retryLater), () => void seen.set(value, undefined));
    seen.set(value, running);
    return running;
  } catch (error) {
    return retryLater(error);
  }
}
