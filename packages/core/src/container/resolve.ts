import { checkOptions } from '../keys.ts';
import { keyNeed } from '../needs.ts';
import type { Engine } from '../plans/engine.ts';
import type { Family } from '../plans/family.ts';
import { inline } from '../plans/inlining/inline.ts';
import { type Inlined, runInlined, unfolded } from '../plans/inlining/inlined.ts';
import { planNeed } from '../plans/link.ts';
import type { Plan } from '../plans/plan.ts';
import { askerIn } from '../plans/state/build.ts';
import {
  type Context,
  current,
  enter,
  type Handle,
  inScope,
  markOf,
  NOWHERE,
  type ScopeStore,
  scopeOf,
  storage,
} from '../plans/state/context.ts';
import { checkOpen } from '../plans/state/disposal.ts';
import { stack } from '../plans/state/stack.ts';
import { HOT } from '../plans/thresholds.ts';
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

/** Whether a plan is running, in the very context that this container or scope works in. */
export const isNested = (handle: Handle, here: Context): boolean =>
  stack.size > 0 && contextFor(handle, here) === here;

/** A key that is often the outermost one to be made earns inlined code, which runs only there. */
function inlinedAt(plan: Plan, here: Context): Inlined | undefined {
  if (stack.size > 0 || stack.inlined !== undefined || here.build !== undefined) return undefined;
  if (plan.runs < HOT && plan.worked && ++plan.runs === HOT) plan.inlined = inline(plan);
  return plan.inlined;
}

export function make(handle: Handle, plan: Plan, params: object | undefined, here: Context): unknown {
  const inlined = params === undefined ? inlinedAt(plan, here) : undefined;
  if (inlined !== undefined) return makeInlined(handle, plan, inlined, here);
  const given = toParams(handle.engine.family, params);
  if (stack.inlined !== undefined || contextFor(handle, here) !== here)
    return resolve(handle, plan, given, false);
  return plan.run(here, given, false, askerIn(here));
}

function makeInlined(handle: Handle, plan: Plan, inlined: Inlined, here: Context): unknown {
  const { engine, scope: asked } = handle;
  const scope = asked ?? scopeOf(engine, here);
  if (
    scope?.disposal !== undefined ||
    (inlined.scoped && scope?.engine !== plan.engine) ||
    handle.handedOutIn
  )
    return resolve(handle, plan, undefined, false);
  if (asked === undefined || asked === here.scope) return runInlined(inlined, here, scope);
  if (here === NOWHERE) return runAlone(inlined, asked);
  return runEntered(inlined, inScope(here, asked));
}

const runEntered = (inlined: Inlined, at: Context): unknown =>
  enter(at, false, () => runInlined(inlined, at, at.scope));

/** `enter` for when there is no context at all, and so none to put back. */
function runAlone(inlined: Inlined, scope: ScopeStore): unknown {
  stack.entered = scope;
  stack.enteredIn = markOf(storage?.getStore());
  try {
    return runInlined(inlined, scope, scope);
  } finally {
    stack.entered = undefined;
  }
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
