import { ContainerError, check } from '../errors.ts';
import { checkConcrete, checkFunction, checkKey, checkOptions, checkTag, nameOf } from '../keys.ts';
import { changed, dropAllPlans, dropPlan, wasMade } from '../plan/cache.ts';
import { bindingOf, defaultBinding, planOf } from '../plan/planner.ts';
import { givenCell } from '../run/cell.ts';
import { markOwned } from '../run/disposal.ts';
import { extendStored } from '../run/finish.ts';
import { createHandle, frameFor } from '../run/handle.ts';
import { ignore, Pending } from '../run/pending.ts';
import { resolve } from '../run/resolve.ts';
import { scopedCell } from '../run/scope.ts';
import type { DisposeOptions, Extender, Key, Lifetime, SingletonOptions, Tag } from '../types.ts';
import { type Binding, type Engine, type Entry, type Hook, newRevision } from './engine.ts';
import { aliasChain, aliasTarget, canonical, cellsOf, findEntry, ownEntry } from './lookup.ts';

export function checkBindingOptions(options: SingletonOptions | undefined): void {
  if (options === undefined) return;
  checkOptions(options);
  if (options?.by !== undefined) checkFunction(options.by);
  if (options?.dispose !== undefined) checkFunction(options.dispose);
}

export function createBinding(
  key: Key,
  concrete: unknown,
  lifetime: Lifetime,
  options?: SingletonOptions,
): Binding {
  checkKey(key);
  checkBindingOptions(options);
  if (lifetime !== 'singleton') check(!options?.by, '"by" on a singleton only', options?.by);
  if (concrete != null && concrete !== key) {
    checkConcrete(concrete);
    return bindingOf(concrete, lifetime, options);
  }
  const binding = defaultBinding(key, lifetime, options);
  if (!binding && lifetime === 'scoped')
    return { kind: 'supplied', concrete: undefined, lifetime, dispose: options?.dispose };
  // Guarded, so that a valid binding does not pay for the message.
  if (!binding) check(binding, `a class, key or factory to bind ${nameOf(key)} to`, concrete);
  return binding;
}

export function setBinding(engine: Engine, key: Key, binding: Binding): void {
  const entry = ownEntry(engine, key);
  if (engine.root.deferrals?.protects(key)) {
    if (binding.kind === 'alias' || entry.binding) return;
    // It goes underneath the instance, for when that is forgotten.
    entry.binding = binding;
    dropPlan(entry);
    return;
  }
  const wasAlias = entry.binding?.kind === 'alias';
  if (binding.kind === 'value') markOwned(binding.concrete);
  entry.binding = binding;
  entry.slot = -1;
  entry.recipePlan = undefined;
  forget(entry, key);
  if (wasAlias || binding.kind === 'alias') namesChanged(engine);
  // As in Laravel, the instance that was just dropped does not count.
  if (entry.listeners && binding.kind !== 'alias' && wasMade(engine, key)) rebound(engine, key);
}

export function setAlias(engine: Engine, key: Key, name: Key): void {
  checkKey(key);
  checkKey(name);
  const chain = aliasChain(engine, key);
  if (chain.includes(name)) {
    const path = [name, ...chain.slice(0, chain.indexOf(name) + 1)].map(nameOf);
    throw new ContainerError('IOC_CYCLE', `An alias cannot lead to itself: ${path.join(' → ')}`, path);
  }
  setBinding(engine, name, { kind: 'alias', concrete: key, lifetime: 'transient' });
}

export function setInstance(engine: Engine, key: Key, value: unknown, options?: DisposeOptions): void {
  const wasBound = findEntry(engine, key);
  const entry = ownEntry(engine, key);
  markOwned(value);
  const cell = givenCell(engine, value, options?.dispose);
  if (engine.root.deferrals?.protects(key)) return;
  if (wasBound?.binding?.kind === 'alias') {
    entry.binding = undefined;
    namesChanged(engine);
  }
  forget(entry, key);
  entry.given = cell;
  if (wasBound) rebound(engine, key);
}

export function extend(engine: Engine, name: Key, extender: Extender): void {
  checkFunction(extender);
  const key = canonical(engine, name);
  const entry = ownEntry(engine, key);
  const inScope = scopedCell(createHandle(engine), key);
  const stored = entry.given ? [entry.given] : cellsOf(entry);
  const wrapsLaterBuilds = !entry.given && (entry.builtOn !== undefined || !entry.cell?.ready);
  for (const head of [...stored, inScope?.ready ? inScope : undefined]) {
    for (let cell = head; cell; cell = cell.next) extendStored(planOf(engine, key), cell, extender);
  }
  if (wrapsLaterBuilds) entry.extenders = [...(entry.extenders ?? []), extender];
  else if (!entry.given) entry.applied = [...(entry.applied ?? []), extender];
  // Whoever waits for a build that is running gets the extended value, and so is not out of date.
  if (cellsOf(entry).every(({ ready }) => ready)) entry.revision = newRevision();
  dropPlan(entry);
  if (isResolved(engine, key)) rebound(engine, key);
}

export function forgetExtenders(engine: Engine, key: Key): void {
  const entry = engine.entries.get(key);
  if (!entry) return;
  entry.extenders = undefined;
  dropPlan(entry);
}

export function addTags(engine: Engine, keys: readonly Key[], tags: readonly Tag[]): void {
  keys.forEach(checkKey);
  tags.forEach(checkTag);
  changed(engine);
  for (const tag of tags) {
    const members = engine.tags.get(tag) ?? new Set();
    for (const key of keys) members.add(key);
    engine.tags.set(tag, members);
  }
}

export function addHook(engine: Engine, phase: number, args: unknown[]): () => void {
  const callback = args.at(-1);
  const key = args.length > 1 ? args[0] : undefined;
  if (args.length > 1) checkKey(key);
  checkFunction(callback);
  check(!/^class\b/.test(`${callback}`), 'a callback after the key', args[1]);
  const hook: Hook = { phase, key: key as Key | undefined, callback, seen: new WeakMap() };
  engine.hooks.push(hook);
  dropAllPlans(engine);
  return () => {
    engine.hooks = engine.hooks.filter((other) => other !== hook);
    dropAllPlans(engine);
  };
}

/** Drops what is stored for a key. What was built is still disposed with the container. */
export function forget(entry: Entry | undefined, key: Key): void {
  if (!entry) return;
  entry.given = entry.applied = entry.cell = entry.byId = entry.builtOn = undefined;
  entry.revision = newRevision();
  const { parent } = entry.engine;
  // A child's entry may have just covered or uncovered an alias of its parent.
  if (parent && aliasTarget(parent, key) !== undefined) namesChanged(entry.engine);
  dropPlan(entry);
}

export function unbind(engine: Engine, key: Key): void {
  checkKey(key);
  const entry = engine.entries.get(key);
  if (!entry) return;
  if (entry.binding?.kind === 'alias') namesChanged(engine);
  entry.binding = undefined;
  entry.slot = -1;
  entry.recipePlan = undefined;
  forget(entry, key);
  entry.made = false;
}

export function flush(engine: Engine): void {
  dropAllPlans(engine);
  for (const records of [engine.entries, engine.tags, engine.methods]) records.clear();
  engine.hooks = [];
  engine.ownRules = engine.deferrals = undefined;
}

export function isResolved(engine: Engine, key: Key): boolean {
  const entry = findEntry(engine, key);
  return wasMade(engine, key) || !!entry?.given || cellsOf(entry).some(({ ready }) => ready);
}

/** Hooks and rules are matched to keys through aliases, so any plan may depend on one. */
function namesChanged(engine: Engine): void {
  const { root, lineage } = engine;
  if (root.rules || lineage.some(({ hooks }) => hooks.length)) dropAllPlans(engine);
}

/** An async value is announced when it is there. A scoped one cannot be where there is no scope. */
function rebound(engine: Engine, key: Key): void {
  const listeners = engine.entries.get(key)?.listeners;
  if (!listeners) return;
  const plan = planOf(engine, key);
  const at = frameFor(createHandle(engine));
  if (plan.lifetime === 'scoped' && !plan.features.given && !at.scope) return;
  const announce = (value: unknown): void => {
    for (const listener of listeners) listener(engine.front, value);
  };
  const result = resolve(plan, at, undefined, true);
  // If the build fails, whoever asks for the key next hears of it.
  if (result instanceof Pending) result.promise.then(({ value }) => plan.stale || announce(value), ignore);
  else announce(result);
}
