import { isFunction, isObject } from '../keys.ts';
import type { Plan } from '../plan/plan.ts';
import type { Hook } from '../registry/engine.ts';
import type { Params } from '../types.ts';
import { adopt } from './disposal.ts';
import { Frame } from './frame.ts';
import { callBack } from './handle.ts';
import { after, awaited, Pending, rescue } from './pending.ts';

/** As in Laravel: phase by phase, and in each the hooks for every key before those for one. */
const inOrder = (hooks: readonly Hook[]): Hook[] =>
  [...hooks].sort((a, b) => a.phase - b.phase || +(a.key !== undefined) - +(b.key !== undefined));

/** The frame of the link that is bound to this plan's key, if that is who asked. */
const linkTo = (plan: Plan, at: Frame | undefined): Frame | undefined =>
  at?.plan?.kind === 'link' && at.plan.concrete === plan.key ? at : undefined;

/** Loads a deferred provider and runs the `beforeResolving` hooks. Both may change what is bound. */
export function prepare(plan: Plan, at: Frame, params: Params | undefined, wait: boolean): unknown {
  if (plan.engine.root.overrides?.find(plan)) return undefined;
  let result = plan.gate?.(at);
  if (linkTo(plan, at)) return result;
  const frame = new Frame(at);
  frame.wait = wait;
  for (const { callback } of inOrder(plan.before ?? [])) {
    result = after(result, () => awaited(callBack(frame, callback, [plan.key, params ?? {}], plan.engine)));
  }
  return result;
}

/** Runs the `resolving` and `afterResolving` hooks on a new value, and gives it back. */
export function runHooks(frame: Frame, plan: Plan, value: unknown): unknown {
  const matching = (plan.hooks ?? []).filter(
    ({ key }) => key === undefined || key === plan.key || (isFunction(key) && value instanceof key),
  );
  const hooks = [...(frame.hooks ?? []), ...matching];
  const { cell } = frame;
  const link = linkTo(plan, frame.parent);
  frame.consumer = undefined;
  if (link && !cell && !link.plan?.extenders && !link.hooks) {
    link.hooks = hooks;
    return value;
  }
  frame.hooks = hooks;
  if (cell) {
    adopt(cell, value);
    cell.value = value;
    cell.early = true;
  }
  let result: unknown;
  for (const hook of inOrder(hooks)) result = after(result, () => runOnce(frame, hook, value));
  return after(result, () => value);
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
