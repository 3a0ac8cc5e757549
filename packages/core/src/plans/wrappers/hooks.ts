import { isConstructor, isFunction, isObject } from '../../keys.ts';
import { after, awaited, Pending, rejoin } from '../../pending.ts';
import { newId } from '../../registry/entry.ts';
import { BEFORE_RESOLVING, type Hook } from '../../registry/registry.ts';
import { propertyOf } from '../../runtime.ts';
import type { Key } from '../../types.ts';
import type { Engine } from '../engine.ts';
import type { Plan, Run } from '../plan.ts';
import type { Build } from '../state/build.ts';
import { callBack } from './factory.ts';
import { SharedBuild } from './sharing.ts';

export const hasHooks = (engine: Engine): boolean =>
  !!engine.hooks?.size || (!!engine.parent && hasHooks(engine.parent));

const hooksUnder = (engine: Engine, names: (Key | undefined)[]): Hook[] =>
  engine.lineage.flatMap(({ hooks }) => names.flatMap((name) => [...(hooks?.get(name) ?? [])]));

/** The hooks for every key, for this key, and for each class that `instance` is an instance of, beside those `known`. */
export function hooksFor(
  engine: Engine,
  key: Key | undefined,
  instance?: unknown,
  known: Hook[] = [],
): Hook[] {
  const keys = new Set(key === undefined ? [] : [key]);
  for (let at = instance; isObject(at); ) {
    at = Object.getPrototypeOf(at);
    const owner = propertyOf(at, 'constructor');
    if (isConstructor(owner)) keys.add(owner);
  }
  const general = hooksUnder(engine, [undefined]).filter(
    (hook) =>
      hook.key === undefined || hook.key === key || (isFunction(hook.key) && instance instanceof hook.key),
  );
  const names = [...keys].flatMap((each) => engine.namesOf(each));
  const all = new Set([...known, ...general, ...hooksUnder(engine, names)]);
  return [...all].sort((a, b) => a.depth - b.depth || a.id - b.id);
}

export const prototypeOf = (key: Key): unknown => (isFunction(key) ? key.prototype : undefined);

/** As in Laravel: phase by phase, and in each the hooks for every key before those for one. */
export const inTurn = (hooks: readonly Hook[], run: (hook: Hook) => unknown): unknown =>
  [...hooks]
    .sort((a, b) => a.phase - b.phase || +(a.key !== undefined) - +(b.key !== undefined))
    .reduce<unknown>((previous, hook) => after(previous, () => run(hook)), undefined);

const isAfter = ({ phase }: Hook): boolean => phase !== BEFORE_RESOLVING;

/** Runs the `resolving` and `afterResolving` hooks on each new value, if any can apply to it. */
export function withHooks(plan: Plan, key: Key, create: Run): Run {
  const { engine, kind, extenders } = plan;
  const addedBefore = newId();
  const isPlain = (wanted: string): boolean => kind === wanted && !extenders;
  // A plain link builds nothing, so it leaves the hooks for every key to its target.
  const applies = (hook: Hook): boolean =>
    isAfter(hook) && hook.id < addedBefore && (hook.key !== undefined || !isPlain('link'));
  const known = hooksFor(engine, key, isPlain('class') && prototypeOf(key)).filter(applies);
  // Otherwise the class of each value decides the rest.
  const isAll = isPlain('class') || isPlain('link') || !engine.family.mayHookClasses;
  if (isAll && !known.length && !(kind === 'link' && mayHandOver(engine, plan.concrete as Key)))
    return create;

  let seenPrototype: unknown;
  let matching = known;
  const hooksOn = (value: unknown): Hook[] => {
    const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
    if (prototype !== seenPrototype) matching = hooksFor(engine, undefined, value, known).filter(applies);
    seenPrototype = prototype;
    return matching;
  };
  return (at, params, wait, asker) =>
    after(create(at, params, wait, asker), (value) =>
      runHooks(plan, at as Build, wait, isAll ? known : hooksOn(value), value),
    );
}

/** Whether a link's target may have hooks to hand to it. */
const mayHandOver = (engine: Engine, target: Key): boolean =>
  !isFunction(target) ||
  (engine.find(target)?.binding?.kind ?? 'class') !== 'class' ||
  engine.lineage.some(({ entries }) => entries.get(target)?.extenders) ||
  hooksFor(engine, target, prototypeOf(target)).some(isAfter);

function runHooks(plan: Plan, build: Build, wait: boolean, own: Hook[], value: unknown): unknown {
  const hooks = build.hooks ? [...build.hooks, ...own] : own;
  const { parent } = build;
  const isShared = build instanceof SharedBuild;
  const link = parent?.plan;
  if (
    parent &&
    !isShared &&
    !parent.hooks &&
    link?.kind === 'link' &&
    link.concrete === plan.key &&
    link.decorated &&
    !link.extenders
  ) {
    parent.hooks = hooks;
    return value;
  }
  build.hooks = hooks;
  if (hooks.length === 0) return value;
  build.adopt(value);
  if (isShared) build.expose(value);
  const call = ({ callback }: Hook): unknown => awaited(callBack(build, wait, callback, [value]));
  return after(
    inTurn(hooks, (hook) => (isObject(value) ? runOnce(hook, value, call) : call(hook))),
    () => value,
  );
}

function runOnce(hook: Hook, value: object, call: (hook: Hook) => unknown): unknown {
  const { seen } = hook;
  const known = seen.get(value);
  if (seen.has(value)) return known instanceof Pending ? rejoin(known) : undefined;
  const retryLater = (error: unknown): never => {
    seen.delete(value);
    throw error;
  };
  try {
    seen.set(value, undefined);
    const result = call(hook);
    if (!(result instanceof Pending)) return undefined;
    const running = result.chain(() => void seen.set(value, undefined), retryLater);
    seen.set(value, running);
    return running;
  } catch (error) {
    return retryLater(error);
  }
}
