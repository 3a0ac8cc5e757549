import { checkOptions } from '../keys.ts';
import { keyNeed } from '../needs.ts';
import type { Engine } from '../plans/engine.ts';
import type { Family } from '../plans/family.ts';
import { unfolded } from '../plans/inlining/inlined.ts';
import { planNeed } from '../plans/link.ts';
import type { Plan } from '../plans/plan.ts';
import { askerIn } from '../plans/state/build.ts';
import type { Cell } from '../plans/state/cell.ts';
import { type Context, current, enter, type Handle, inScope, NOWHERE } from '../plans/state/context.ts';
import { checkOpen } from '../plans/state/disposal.ts';
import { stack } from '../plans/state/stack.ts';
import type { Key, Params } from '../types.ts';
import { mistake } from './mistake.ts';

// How a call on a container gets into the plans.

export const handleFor = (engine: Engine, consumer?: Key): Handle => ({ engine, scope: undefined, consumer });

export const planFor = ({ engine, consumer }: Handle, key: Key): Plan =>
  consumer === undefined ? engine.planOf(key) : planNeed(engine, keyNeed(key), consumer);

/** The context that a call on a container or scope works in. It refuses one that has been disposed. */
export function contextFor({ engine, scope, handedOutIn }: Handle, here: Context = current()): Context {
  const at = here === NOWHERE ? (handedOutIn ?? here) : here;
  if (engine.isDisposed()) for (const each of engine.lineage) checkOpen(each, at);
  if (scope === undefined) return at;
  checkOpen(scope, at);
  return inScope(at, scope);
}

/** Runs work that uses plans, in the context of a container or scope. */
export function within<R>(handle: Handle, work: (at: Context) => R): R {
  const here = current();
  const at = contextFor(handle, here);
  if (at === here) return unfolded(work, at);
  return enter(at, false, () => unfolded(work, at));
}

/** Whether a plan can run just as it is, in the context that the caller is in. */
export const isAtHome = (handle: Handle, here: Context): boolean =>
  stack.inlined === undefined && contextFor(handle, here) === here;

/** Runs a plan for a call on a container or scope. */
export function resolve(handle: Handle, plan: Plan, given?: object, wait = false): unknown {
  const params = toParams(handle.engine.family, given);
  const here = current();
  return isAtHome(handle, here)
    ? plan.run(here, params, wait, askerIn(here))
    : runWithin(handle, plan, params, wait);
}

const runWithin = (handle: Handle, plan: Plan, params: Params | undefined, wait: boolean): unknown =>
  within(handle, (at) => plan.run(at, params, wait, askerIn(at)));

/** Whether a stored value can just be handed over: a shared value that is being built has to hear of it. */
export const isUnobserved = ({ family }: Engine): boolean =>
  stack.inlined === undefined && (family.recording === 0 || current().build === undefined);

/** Whether all that making a key would come to is reading `plan.settled`. */
export const isSettled = (plan: Plan, { engine, scope }: Handle): plan is Plan & { settled: Cell } =>
  plan.settled !== undefined && scope?.disposal === undefined && isUnobserved(engine);

/** An empty object is no parameters, as in Laravel. */
export function toParams(family: Family, params: object | undefined): Params | undefined {
  if (params === undefined) return undefined;
  checkOptions(params);
  for (const name in params) if (Object.hasOwn(params, name)) return params as Params;
  if (params instanceof Map)
    mistake(family, 'Parameters in a Map are ignored. Pass Object.fromEntries(map).');
  return undefined;
}
