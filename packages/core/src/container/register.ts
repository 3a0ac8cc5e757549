import { appended } from '../appended.ts';
import { ContainerError, check } from '../errors.ts';
import { checkFunction, checkKey, checkTag, isFunction, nameOf } from '../keys.ts';
import { after, awaited, boxed, ignore, Pending, toUser } from '../pending.ts';
import type { Engine } from '../plans/engine.ts';
import { type Cell, isReady } from '../plans/state/cell.ts';
import { current, resolvingContainer, scopeOf } from '../plans/state/context.ts';
import type { Owner } from '../plans/state/disposal.ts';
import { givenCell, markOwned } from '../plans/state/ownership.ts';
import { extendStored } from '../plans/wrappers/sharing.ts';
import { type Binding, binding } from '../registry/binding.ts';
import { newId } from '../registry/entry.ts';
import { AFTER_RESOLVING, addTo, BEFORE_RESOLVING, type Hook, removeFrom } from '../registry/registry.ts';
import type { DisposeOptions, Extender, Key, Tag } from '../types.ts';
import { handleFor, resolve, within } from './resolve.ts';
import { scopedCell } from './scopes.ts';

// Changes to the registry, with what they mean for stored values and for listeners.

export function setBinding(engine: Engine, key: Key, binding: Binding): void {
  const entry = engine.ownEntry(key);
  if (engine.family.deferrals?.protects(key)) {
    // It goes underneath the instance, for when that is forgotten.
    if (binding.kind !== 'alias' && !entry.binding) engine.setBinding(key, entry, binding);
    return;
  }
  if (binding.kind === 'value') markOwned(binding.concrete);
  engine.setBinding(key, entry, binding);
  entry.forget();
  // As in Laravel, the instance that was just dropped does not count.
  if (entry.listeners && binding.kind !== 'alias' && engine.wasMade(key)) rebound(engine, key);
}

export function setAlias(engine: Engine, key: Key, name: Key): void {
  checkKey(key);
  checkKey(name);
  const chain = engine.aliasChain(key);
  if (chain.includes(name)) {
    const path = [name, ...chain.slice(0, chain.indexOf(name) + 1)].map(nameOf);
    throw new ContainerError('IOC_CYCLE', `An alias cannot lead to itself: ${path.join(' → ')}`, path);
  }
  if (isFunction(key)) engine.family.mayHookClasses = true;
  setBinding(engine, name, binding('alias', key));
}

export function setInstance(engine: Engine, key: Key, value: unknown, options?: DisposeOptions): void {
  const wasBound = engine.find(key);
  const entry = engine.ownEntry(key);
  markOwned(value);
  const cell = givenCell(engine, value, engine.family.swaps, options?.dispose);
  if (engine.family.deferrals?.protects(key)) return;
  if (wasBound?.binding?.kind === 'alias') engine.setBinding(key, entry, undefined);
  entry.forget();
  entry.given = cell;
  engine.changed();
  if (wasBound) rebound(engine, key);
}

export function extend(engine: Engine, name: Key, extender: Extender): void {
  checkFunction(extender);
  const handle = handleFor(engine);
  const key = engine.canonical(name);
  const entry = engine.ownEntry(key);
  const wrapsLaterBuilds = !entry.given && (entry.builtOn !== undefined || !isReady(entry.shelf?.[0]));
  const extendAll = (head: Cell | undefined, owner: Owner): void => {
    for (let cell = head; cell; cell = cell.next) extendStored(engine, key, cell, owner, extender);
  };
  // Until the extender has run, nothing may hand out the old value without looking.
  engine.changed();
  within(handle, (at) => {
    const [scope, inScope] = [scopeOf(engine, at), scopedCell(handle, key)];
    for (const head of entry.given ? [entry.given] : entry.singletons()) extendAll(head, engine);
    if (scope && isReady(inScope)) extendAll(inScope, scope);
  });
  if (wrapsLaterBuilds) entry.extenders = appended(entry.extenders, extender);
  else if (!entry.given) entry.applied = appended(entry.applied, extender);
  // Whoever waits for a build that is running gets the extended value, and so is not out of date.
  if (entry.singletons().every(isReady)) entry.revision = newId();
  engine.changed();
  if (isResolved(engine, key)) rebound(engine, key);
}

export function addTags(engine: Engine, keys: readonly Key[], tags: readonly Tag[]): void {
  keys.forEach(checkKey);
  tags.forEach(checkTag);
  engine.tags ??= new Map();
  for (const tag of tags) for (const key of keys) addTo(engine.tags, tag, key);
  engine.changed();
}

export function addHook(engine: Engine, phase: number, args: unknown[]): () => void {
  const callback = args.at(-1);
  const key = args.length > 1 ? (args[0] as Key) : undefined;
  if (args.length > 1) checkKey(key);
  checkFunction(callback);
  check(!/^class\b/.test(`${callback}`), 'a callback after the key', args[1]);
  const hook: Hook = { phase, key, callback, depth: engine.lineage.length, id: newId(), seen: new WeakMap() };
  // A class that decides for itself what its instances are cannot be found from a prototype.
  const group = isFunction(key) && key[Symbol.hasInstance] !== Object[Symbol.hasInstance] ? undefined : key;
  if (isFunction(key) && phase !== BEFORE_RESOLVING) engine.family.mayHookClasses = true;
  engine.hooks ??= new Map();
  addTo(engine.hooks, group, hook);
  engine.changed();
  return () => {
    removeFrom(engine.hooks, group, hook);
    engine.changed();
  };
}

export function callAfterResolving(engine: Engine, name: Key, callback: Hook['callback']): () => void {
  const remove = addHook(engine, AFTER_RESOLVING, [name, callback]);
  const key = engine.canonical(name);
  const entry = engine.find(key);
  const inScope = scopedCell(handleFor(engine), key);
  const cells = inScope ? [inScope] : entry?.given ? [entry.given] : (entry?.singletons() ?? []);
  const announce = (value: unknown): unknown => callback(value, resolvingContainer(engine, current()));
  try {
    for (const head of cells) {
      const cell = engine.family.overrides ? engine.family.overrides.pick([head], 0) : head;
      if (isReady(cell)) announce(cell.value);
      // A build that has begun keeps the hooks that it began with.
      else cell?.build?.enqueue((value) => toUser(after(awaited(announce(value)), () => value)));
    }
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}

export function isResolved(engine: Engine, key: Key): boolean {
  const entry = engine.find(key);
  return engine.wasMade(key) || !!entry?.given || !!entry?.singletons().some(isReady);
}

/** An async value is announced when it is there. A scoped one cannot be where there is no scope. */
function rebound(engine: Engine, key: Key): void {
  const entry = engine.entries.get(key);
  const listeners = entry?.listeners?.slice();
  if (!entry || !listeners) return;
  const plan = engine.planOf(key);
  if (plan.lifetime === 'scoped' && !plan.given && !scopeOf(engine, current())) return;
  const announce = (value: unknown): void => {
    for (const listener of listeners) listener(engine.front, value);
  };
  const { revision } = entry;
  const result = resolve(handleFor(engine), plan, undefined, true);
  // If the build fails, whoever asks for the key next hears of it.
  if (result instanceof Pending)
    boxed(result).then(({ value }) => entry.revision === revision && announce(value), ignore);
  else announce(result);
}
