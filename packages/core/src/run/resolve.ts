import { run } from '../fast/tiers.ts';
import { isClass, nameOf } from '../keys.ts';
import { catchUp } from '../plan/cache.ts';
import { link } from '../plan/link.ts';
import { type Concretes, forwards, is, needsPreparing, type Plan } from '../plan/plan.ts';
import { planAsked } from '../plan/planner.ts';
import { propertyOf } from '../runtime.ts';
import type { Params } from '../types.ts';
import { begin, reuse } from './begin.ts';
import { asyncFailure, depthFailure, failure, through } from './failure.ts';
import { abandon, finish } from './finish.ts';
import { Frame, type Position, storage, switchTo } from './frame.ts';
import { containerFor } from './handle.ts';
import { prepare } from './hooks.ts';
import { after, afterAll, awaited, Pending, rescue } from './pending.ts';

/**
 * The interpreter: runs any plan. If `wait` is set it may return a `Pending`; otherwise reaching one is an
 * error. A deep graph has this function and the two below on the stack once for each level, so they leave
 * what they can to functions that return before the next level starts.
 */
export function resolve(
  planned: Plan,
  at: Position,
  params: Params | undefined,
  wait: boolean,
  prepared?: true,
): unknown {
  const plan = upToDate(planned);
  if (plan.settled !== undefined && params === undefined) return reuse(plan, plan.settled, at);
  if (needsPreparing(plan) && !prepared) return prepareAndResolve(plan, at, params, wait);
  let frame: Frame | undefined;
  try {
    let result = begin(plan, at, params, wait);
    if (result instanceof Frame) {
      frame = result;
      result = finish(frame, frame.plan?.kind === 'factory' ? callFactory(frame) : construct(frame));
      frame = undefined;
    }
    return result instanceof Pending ? handOver(result, plan, params, wait) : result;
  } catch (error) {
    // Not left to `abandon`: when the stack is full, no call may succeed.
    if (frame) frame.plan = undefined;
    throw unwind(error, plan, params, frame);
  }
}

const isCarried = (frame: Frame): unknown =>
  storage && (frame.wait || frame.sharing || frame.scope !== storage.getStore()?.scope);

function callFactory(frame: Frame): unknown {
  const call = factoryCall(frame);
  const outer = switchTo(isCarried(frame) ? undefined : frame);
  try {
    return awaited(storage && isCarried(frame) ? storage.run(frame, call) : call());
  } finally {
    switchTo(outer);
  }
}

function construct(frame: Frame): unknown {
  const plan = frame.plan as Plan;
  if (is(plan, 'class')) frame.consumer = plan.concrete;
  else if (isClass(plan.consumer)) frame.consumer = plan.consumer;
  let deps = link(plan);
  const args: unknown[] = new Array(deps.length);
  let waiting = false;
  let index = 0;
  while (index < deps.length) {
    const dep = deps[index] as Plan;
    const { params } = frame;
    if (dep.settled !== undefined && params === undefined) {
      args[index++] = reuse(dep, dep.settled, frame);
      continue;
    }
    const name = params && plan.needs?.[index]?.name;
    const value = isGiven(dep, params, name)
      ? params?.[name]
      : frame.sharing || frame.depth > 4 || forwards(plan)
        ? resolve(dep, frame, forwards(plan) ? params : undefined, frame.wait)
        : run(dep, frame, undefined, frame.wait);
    waiting ||= value instanceof Pending;
    args[index++] = value;
    // One dependency may load a provider that binds the next.
    deps = link(plan);
  }
  if (index < args.length) args.length = index;
  return waiting ? afterAll(args, create.bind(undefined, plan, frame)) : create(plan, frame, args);
}

/** Parameters beat rules and bindings, and only an override beats them. */
const isGiven = (dep: Plan, params: Params | undefined, name: string | undefined): name is string =>
  !!params && name !== undefined && Object.hasOwn(params, name) && !dep.engine.root.overrides?.find(dep);

function factoryCall(frame: Frame): () => unknown {
  const { concrete, consumer } = frame.plan as Plan & { concrete: Concretes['factory'] };
  const context = { consumer: frame.consumer };
  frame.consumer = isClass(consumer) ? consumer : undefined;
  return concrete.bind(undefined, containerFor(frame, concrete, consumer), frame.params ?? {}, context);
}

function create(plan: Plan, frame: Frame, values: unknown[]): unknown {
  frame.consumer = undefined;
  if (forwards(plan)) return values[0];
  const args = plan.needs?.at(-1)?.rest ? values.slice(0, -1).concat(values.at(-1) ?? []) : values;
  if (is(plan, 'class')) return instantiate(plan.concrete, frame, args);
  if (is(plan, 'derived')) return plan.concrete(args, frame);
  if (is(plan, 'fault')) throw failure(...plan.concrete);
  if (plan.kind === 'value') return plan.concrete;
  throw failure(
    'IOC_UNRESOLVABLE',
    `This scope has no value for it. Call scope.instance(${nameOf(plan.key ?? '')}, value).`,
  );
}

function instantiate(target: Concretes['class'], frame: Frame, args: unknown[]): unknown {
  // What a constructor starts must not belong to a request that merely happens to be running.
  const carried = storage && (storage.getStore()?.scope ?? frame.scope) !== frame.scope;
  const outer = switchTo(carried ? undefined : frame);
  try {
    return carried && storage ? storage.run(frame, Reflect.construct, target, args) : new target(...args);
  } finally {
    switchTo(outer);
  }
}

/** The registry may have changed since a plan was linked, even during this resolution. */
function upToDate(plan: Plan): Plan {
  catchUp(plan.engine);
  return plan.stale === true ? replan(plan) : plan;
}

const replan = (plan: Plan): Plan =>
  plan.cached && plan.key !== undefined ? planAsked(plan.engine, plan.key) : plan;

function prepareAndResolve(plan: Plan, at: Position, params: Params | undefined, wait: boolean): unknown {
  let preparing: unknown;
  try {
    preparing = prepare(plan, at, params, wait);
    if (preparing instanceof Pending) preparing = handOver(preparing, plan, params, wait);
  } catch (error) {
    throw through(error, plan);
  }
  return after(preparing, () => {
    const loaded = replan(plan);
    // Until its provider had loaded, nobody knew which hooks the key has.
    const hooksLeft = plan.kind === 'deferred' && loaded.kind !== 'deferred';
    return resolve(loaded, at, params, wait, hooksLeft ? undefined : true);
  });
}

function handOver(pending: Pending, plan: Plan, params: Params | undefined, wait: boolean): Pending {
  if (!wait) throw asyncFailure();
  return rescue(pending, (error) => {
    throw unwind(error, plan, params);
  });
}

function unwind(error: unknown, plan: Plan, params: Params | undefined, frame?: Frame): unknown {
  const cause = frame && isStackOverflow(error) && isDeep(frame) ? depthFailure() : error;
  if (frame) abandon(frame);
  // A class that has never worked is read afresh: a file that declares its types may load later.
  if (plan.kind === 'class' && !plan.proof) plan.needs = plan.deps = undefined;
  return through(cause, plan, !!params && !plan.binding?.by && plan.kind === 'factory');
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack size|too much recursion/.test(`${propertyOf(error, 'message')}`);

/** In a shallow graph, an overflow is the user's own recursion, and so their own error. */
function isDeep(frame: Frame): boolean {
  let levels = 0;
  for (let above = frame.parent; above; above = above.parent) levels++;
  return levels > 200;
}
