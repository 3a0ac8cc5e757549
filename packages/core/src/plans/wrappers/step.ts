import { Pending } from '../../pending.ts';
import type { Params } from '../../types.ts';
import type { Plan, Run } from '../plan.ts';
import { Build } from '../state/build.ts';
import { noteUse } from '../state/cell.ts';
import type { Context } from '../state/context.ts';
import { checkStep } from '../state/cycles.ts';
import { asyncFailure, MAX_DEPTH, unwind } from '../state/failure.ts';
import { popTo, push, stack } from '../state/stack.ts';

/** Makes a build one step of a path: it refuses cycles and too great a depth, and adds its key to errors. */
export function step(plan: Plan): Run {
  const { create } = plan;
  const recorded = Build.wrapper(plan, beginStep);
  if (plan.decorated) return recorded;
  const mayBeAsync = plan.kind === 'factory' || plan.kind === 'injected';
  return (at, params, wait, asker) => {
    if (wait === true || plan.isAsync === true) return recorded(at, params, wait, asker);
    // The flag rules a cycle out, unless the key was planned again or is made with other parameters.
    const { size } = stack;
    if (
      plan.running > 0 ||
      plan.worked === false ||
      params !== undefined ||
      at.build !== undefined ||
      size >= MAX_DEPTH
    ) {
      checkStep(plan, at, params);
      noteUse(at, plan);
    }
    push(plan, params);
    try {
      const value = create(at, params, wait, asker);
      if (mayBeAsync === true) refusePending(value, plan, params);
      if (plan.worked === false) plan.noteWorked(params);
      return value;
    } catch (error) {
      throw unwind(error, plan, params);
    } finally {
      popTo(size);
    }
  };
}

export function beginStep(plan: Plan, at: Context, params: Params | undefined, wait: boolean): Build {
  checkStep(plan, at, params);
  noteUse(at, plan);
  return new Build(at, plan, params, wait || plan.isAsync);
}

/** The build goes on, and counts if it succeeds. */
export function refusePending(result: unknown, plan: Plan, params?: Params): unknown {
  if (!(result instanceof Pending)) return result;
  plan.isAsync = true;
  result.chain(plan.noteWorked.bind(plan, params));
  throw asyncFailure();
}
