import { checkOptions } from '../keys.ts';
import { keyNeed } from '../needs.ts';
import type { Engine } from '../plans/engine.ts';
import type { Family } from '../plans/family.ts';
import { unfolded } from '../plans/inlining/inlined.ts';
import { planNeed } from '../plans/link.ts';
import type { Plan } from '../plans/plan.ts';
import { askerIn } from '../plans/state/build.ts';
import { type Context, current, enter, type Handle, inScope, NOWHERE } from '../plans/state/context.ts';
import { checkOpen, type Owner } from '../plans/state/disposal.ts';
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
  if (engine.isDisposed() || scope?.disposal !== undefined)
    checkAllOpen([...engine.lineage, scope ?? engine], at);
  return scope === undefined ? at : inScope(at, scope);
}

function checkAllOpen(owners: Owner[], at: Context): void {
  for (const owner of owners) checkOpen(owner, at);
}

/** Runs work that uses plans, in the context of a container or scope. */
export function within<R>(handle: Handle, work: (at: Context) => R): R {
  const here = current();
  const at = contextFor(handle, here);
  if (at === here) return unfolded(work, at);
  return enter(at, false, () => unfolded(work, at));
}

export const resolve = (handle: Handle, plan: Plan, params: Params | undefined, wait: boolean): unknown =>
  within(handle, (at) => plan.run(at, params, wait, askerIn(at)));

/** Whether a stored value can just be handed over: a shared value that is being built has to hear of it. */
export const isUnobserved = ({ engine, scope }: Handle): boolean =>
  scope?.disposal === undefined &&
  stack.inlined === undefined &&
  (engine.family.recording === 0 || current().build === undefined);

export function makeAsync(handle: Handle, key: Key, params: object | undefined): unknown {
  const plan = planFor(handle, key);
  if (params === undefined && plan.settled !== undefined && isUnobserved(handle)) return plan.settled.value;
  return resolve(handle, plan, toParams(handle.engine.family, params), true);
}

/** Whether a plan can run just as it is, in the context that the caller is in. */
export const isAtHome = (handle: Handle, here: Context): boolean =>
  stack.inlined === undefined && contextFor(handle, here) === here;

export function make(handle: Handle, plan: Plan, params: object | undefined, here: Context): unknown {
  const given = toParams(handle.engine.family, params);
  return isAtHome(handle, here)
    ? plan.run(here, given, false, askerIn(here))
    : resolve(handle, plan, given, false);
}

/** An empty object is no parameters, as in Laravel. */
export function toParams(family: Family, params: object | undefined): Params | undefined {
  if (params === undefined) return undefined;
  checkOptions(params);
  for (const name in params) if (Object.hasOwn(params, name)) return params as Params;
  if (params instanceof Map)
    mistake(family, 'Parameters in a Map are ignored. Pass Object.fromEntries(map).');
  return undefined;
}
