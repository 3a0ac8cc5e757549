import { checkKey, Token } from '../keys.ts';
import type { Cell } from '../run/cell.ts';
import { propertyOf } from '../runtime.ts';
import type { Key, Lifetime, Tag } from '../types.ts';
import { type Engine, Entry } from './engine.ts';

export function ownEntry(engine: Engine, key: Key): Entry {
  let entry = engine.entries.get(key);
  if (entry === undefined) {
    entry = new Entry(engine);
    engine.entries.set(key, entry);
  }
  return entry;
}

export const binds = (entry: Entry | undefined): entry is Entry =>
  entry !== undefined && (entry.binding !== undefined || entry.given !== undefined);

/** The singletons that were built for an entry, or are being built. */
export const cellsOf = (entry: Entry | undefined): Cell[] =>
  [entry, ...(entry?.byId?.values() ?? [])].flatMap((holder) => holder?.cell ?? []);

/** The entry of the nearest container that has a binding or an instance for the key. */
export function findEntry(engine: Engine | undefined, key: Key): Entry | undefined {
  for (let at = engine; at; at = at.parent) {
    const entry = at.entries.get(key);
    if (binds(entry)) return entry;
  }
  return undefined;
}

export function aliasTarget(engine: Engine, key: Key): Key | undefined {
  const binding = findEntry(engine, key)?.binding;
  return binding?.kind === 'alias' ? (binding.concrete as Key) : undefined;
}

/** The key and each one that it is an alias of. A parent's later alias can close a loop in a child. */
export function aliasChain(engine: Engine, key: Key): Key[] {
  const chain = new Set([key]);
  for (const name of chain) chain.add(aliasTarget(engine, name) ?? name);
  return [...chain];
}

/** The key behind a name. */
export function canonical(engine: Engine, key: Key): Key {
  checkKey(key);
  return aliasTarget(engine, key) === undefined ? key : (aliasChain(engine, key).pop() ?? key);
}

export const isBound = (engine: Engine, key: Key): boolean =>
  !!(findEntry(engine, key) || engine.root.deferrals?.provides(key));

/** Whether `optional` and `list` find something. */
export const isAvailable = (engine: Engine, key: Key): boolean =>
  isBound(engine, key) ||
  key === engine.root.containerKey ||
  (key instanceof Token && key.default !== undefined);

export function declaredLifetime(key: Key): Lifetime {
  const lifetime = propertyOf(key, 'lifetime');
  return lifetime === 'singleton' || lifetime === 'scoped' ? lifetime : 'transient';
}

/** The keys of a tag, ancestors' first. A key counts once, under whichever of its names. */
export const taggedKeys = (engine: Engine, tag: Tag): Key[] => [
  ...new Set(
    engine.lineage.flatMap((at) => [...(at.tags.get(tag) ?? [])]).map((key) => canonical(engine, key)),
  ),
];
