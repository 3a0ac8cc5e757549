import type { Params } from '../../types.ts';
import { isLevel, isSameStep, type Plan } from '../plan.ts';
import type { Build } from './build.ts';
import type { Context } from './context.ts';
import { cycleFailure, depthFailure, MAX_DEPTH, through } from './failure.ts';
import { stack } from './stack.ts';

/**
 * Refuses a step that would go round a cycle, or too deep. Synchronous code cannot interleave, so the stack and the
 * records above `at` are exactly the path to here.
 */
export function checkStep(plan: Plan, at: Context, params: Params | undefined): void {
  if (plan.label === undefined) return;
  const mayRepeat = plan.running > 0 || !plan.worked || params !== undefined;
  for (let index = 0; mayRepeat && index < stack.size; index++) {
    if (isSameStep(stack.plans[index] as Plan, plan) && sameParams(stack.params[index], params))
      throw cycleFailure([plan]);
  }
  if (at.build !== undefined || stack.size >= MAX_DEPTH) checkRecords(plan, at.build, params);
}

function checkRecords(plan: Plan, nearest: Build | undefined, params: Params | undefined): void {
  let depth = isLevel(plan) ? 1 : 0;
  for (let build = nearest?.open ? nearest : undefined; build !== undefined; build = build.parent) {
    if (build.plan === undefined || build.index >= 0) continue;
    if (isSameStep(build.plan, plan) && sameParams(build.params, params)) throw cycleFailure([plan]);
    if (isLevel(build.plan)) depth++;
  }
  if (depth + stack.size <= MAX_DEPTH) return;
  for (const above of stack.plans) if (above && isLevel(above)) depth++;
  if (depth > MAX_DEPTH) throw through(depthFailure(), plan);
}

/** A factory may make its own key with other parameters, as one that builds a tree does. */
function sameParams(a: Params = {}, b: Params = {}): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]));
}
