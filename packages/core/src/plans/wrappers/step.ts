import { appended } from '../../appended.ts';
import { isClass } from '../../keys.ts';
import { boxed, Pending } from '../../pending.ts';
import type { Params } from '../../types.ts';
import { unboundHint } from '../hints.ts';
import { isLevel, isSameStep, type Plan, type Run } from '../plan.ts';
import { Build } from '../state/build.ts';
import { noteUse } from '../state/cell.ts';
import { type Context, scopeOf, tryToEnter } from '../state/context.ts';
import { belongingsOf } from '../state/disposal.ts';
import { addHint, asyncFailure, cycleFailure, depthFailure, MAX_DEPTH, through } from '../state/failure.ts';
import { popTo, push, stack } from '../state/stack.ts';

/** Makes a build one step of a path: it refuses cycles and too great a depth, and adds its key to errors. */
export function step(plan: Plan): Run {
  const { create } = plan;
  const recorded = recordedStep(plan);
  if (plan.decorated) return recorded;
  const mayBeAsync = plan.kind === 'factory' || plan.kind === 'injected';
  return (at, params, wait, asker) => {
    if (wait === true) return recorded(at, params, wait, asker);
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
      if (mayBeAsync === true) refusePending(value);
      if (plan.worked === false) markWorked(plan, params);
      return value;
    } catch (error) {
      throw unwind(error, plan, params);
    } finally {
      popTo(size);
    }
  };
}

const recordedStep =
  (plan: Plan): Run =>
  (at, params, wait, asker) => {
    checkStep(plan, at, params);
    noteUse(at, plan);
    const build = new Build(at, plan, params, wait);
    let result: unknown;
    begin(build);
    try {
      result = plan.create(build, params, wait, asker);
    } catch (error) {
      throw fail(build, error);
    } finally {
      leave(build);
    }
    if (!(result instanceof Pending)) return succeed(build, result);
    const ended = result.chain(
      (value) => succeed(build, value),
      (error) => {
        throw fail(build, error);
      },
    );
    goOn(build, wait, ended);
    if (!wait) throw asyncFailure([plan]);
    return ended;
  };

export function refusePending(result: unknown): unknown {
  if (result instanceof Pending) throw asyncFailure();
  return result;
}

/** Synchronous code cannot interleave, so the stack and the records above `at` are exactly the path to here. */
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

// A record's life is in several calls and not one that takes a callback, as each level of a graph takes stack space.

/** Puts a build on the stack until `leave`. If this returns false, the caller must still `enter` it. */
export function begin(build: Build): boolean {
  build.index = stack.size;
  build.entered = stack.entered;
  build.enteredIn = stack.enteredIn;
  push(build.plan as Plan, build.params);
  return tryToEnter(build, false);
}

export function leave(build: Build): void {
  popTo(build.index);
  stack.entered = build.entered;
  stack.enteredIn = build.enteredIn;
  build.index = -1;
  build.entered = build.enteredIn = undefined;
}

/** Notes that a build goes on after an `await`, until `ended` settles. */
export function goOn(build: Build, wait: boolean, ended: Pending): void {
  const { parent } = build;
  if (wait && parent) parent.children = appended(parent.children, build);
  build.pending = ended;
}

export function succeed<T>(build: Build, result: T): T {
  if (build.plan?.worked === false) markWorked(build.plan, build.params);
  build.close();
  return result;
}

/** Ends a build that failed, and returns the error to throw. */
export function fail(build: Build, error: unknown): unknown {
  const { plan, params, parent, children = [] } = build;
  build.close();
  for (const child of children) {
    if (!child.plan || !child.pending) continue;
    const { engine } = child.plan;
    belongingsOf(child.owner ?? scopeOf(engine, child) ?? engine).waitFor(boxed(child.pending));
    // It stays on the child's path, or the children of a cycle could start it again for ever.
    Object.assign(build, { plan, params, parent });
  }
  return plan ? unwind(error, plan, params) : error;
}

function markWorked(plan: Plan, params: Params | undefined): void {
  if (params !== undefined) return;
  plan.worked = true;
  if (plan.role === 'own' && plan.kind !== 'alias' && plan.key !== undefined) plan.engine.markMade(plan.key);
}

export function unwind(error: unknown, plan: Plan, params?: Params): unknown {
  // In a shallow graph, an overflow is the user's own recursion, and so their own error.
  const cause = stack.size > 200 && isStackOverflow(error) ? depthFailure() : error;
  const { engine, key } = plan;
  if (!plan.worked) {
    // What has never worked is read afresh: a file that declares its types may load later.
    plan.needs = undefined;
    plan.linkedAt = -1;
    if (plan.role === 'own' && plan.kind === 'class' && isClass(key) && !engine.isBound(key))
      addHint(cause, () => unboundHint(engine, key));
  }
  return through(cause, plan, !!params && !plan.options?.by && plan.kind === 'factory');
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack size|too much recursion/.test(error.message);
