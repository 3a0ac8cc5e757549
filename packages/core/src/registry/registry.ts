import { checkKey, isObject } from '../keys.ts';
import type { Dependency } from '../needs.ts';
import { reach } from '../reach.ts';
import type { Concrete, Key, Lifetime, Tag } from '../types.ts';
import type { Binding } from './binding.ts';
import { Entry, newId } from './entry.ts';

export const BEFORE_RESOLVING = 0;
export const RESOLVING = 1;
export const AFTER_RESOLVING = 2;

export interface Hook {
  readonly phase: number;
  readonly key: Key | undefined;
  readonly callback: (...args: unknown[]) => unknown;
  /** They give the order: ancestors' hooks first, and then as they were added. */
  readonly depth: number;
  readonly id: number;
  /** The outcome for each object that it has seen, so that it runs once however many keys hand one on. */
  readonly seen: WeakMap<object, unknown>;
}

/** What a rule gives: a value as it is; what a concrete makes; an array of those; or `tagged(…)`, `config(…)`. */
export type Gift =
  | { readonly value: unknown }
  | { readonly concrete: Concrete }
  | { readonly concretes: readonly Concrete[] }
  | { readonly dependency: Dependency };

export type Groups<K, V> = Map<K, Set<V>>;

export function addTo<K, V>(groups: Groups<K, V>, key: K, value: V): void {
  groups.set(key, (groups.get(key) ?? new Set<V>()).add(value));
}

export function removeFrom<K, V>(groups: Groups<K, V> | undefined, key: K, value: V): void {
  const group = groups?.get(key);
  if (group?.delete(value) && !group.size) groups?.delete(key);
}

/** What has been registered on one container. It builds nothing, and falls back to its parent. */
export class Registry<Kept> {
  declare readonly parent: this | undefined;
  /** This registry and its ancestors, the root first. */
  declare readonly lineage: readonly this[];
  readonly id = newId();
  readonly entries = new Map<Key, Entry<Kept, this>>();
  tags?: Groups<Tag, Key>;
  /** By the key that they were added under. Those under `undefined` are tried on every key. */
  hooks?: Groups<Key | undefined, Hook>;
  /** By consumer and then by need, under the names that they were added with. */
  rules?: Map<Key, Map<Key, { readonly gift: Gift; readonly id: number }>>;
  methods?: Map<Key | undefined, Map<string, (...args: unknown[]) => unknown>>;
  /** For each key, the names that are bound straight to it. */
  #aliases?: Groups<Key, Key>;
  /** The classes and tokens that were made without an entry, which must not keep them alive. */
  #made?: WeakSet<object>;
  #weakEntries?: WeakMap<object, Entry<Kept, this>>;
  #version = 0;

  constructor(parent?: Registry<Kept>) {
    this.parent = parent as this | undefined;
    this.lineage = this.parent ? [...this.parent.lineage, this] : [this];
  }

  /** Every change calls this. */
  changed(): void {
    this.#version++;
  }

  /** Moves whenever this registry or an ancestor changes, so parents need no reference to their children. */
  version(): number {
    return this.parent === undefined ? this.#version : this.#version + this.parent.version();
  }

  ownEntry(key: Key): Entry<Kept, this> {
    let entry = this.entries.get(key);
    if (entry === undefined) {
      entry = new Entry(this);
      this.entries.set(key, entry);
    }
    return entry;
  }

  /** For a class with a `static lifetime`. Scopes keep the values of a scoped one, so nothing here need keep the class. */
  implicitEntry(key: Key, lifetime: Lifetime): Entry<Kept, this> {
    if (lifetime !== 'scoped' || !isObject(key)) return this.ownEntry(key);
    const entry = this.#weakEntries?.get(key) ?? new Entry(this);
    this.#weakEntries = (this.#weakEntries ?? new WeakMap()).set(key, entry);
    return entry;
  }

  /** The entry of the nearest registry that has a binding or an instance for the key. */
  find(key: Key): Entry<Kept, this> | undefined {
    const entry = this.entries.get(key);
    return entry?.binding !== undefined || entry?.given !== undefined ? entry : this.parent?.find(key);
  }

  /** The entry of the nearest registry that has a binding for the key, whether or not an instance hides it. */
  bindingEntry(key: Key): Entry<Kept, this> | undefined {
    const entry = this.entries.get(key);
    return entry?.binding === undefined ? this.parent?.bindingEntry(key) : entry;
  }

  setBinding(key: Key, entry: Entry<Kept, this>, binding: Binding | undefined): void {
    if (entry.binding?.kind === 'alias') removeFrom(this.#aliases, entry.binding.concrete, key);
    if (binding?.kind === 'alias') {
      this.#aliases ??= new Map();
      addTo(this.#aliases, binding.concrete, key);
    }
    entry.binding = binding;
    entry.slot = undefined;
    this.changed();
  }

  unbind(key: Key): void {
    const entry = this.entries.get(key);
    if (isObject(key)) for (const weak of [this.#made, this.#weakEntries]) weak?.delete(key);
    this.changed();
    if (!entry) return;
    this.setBinding(key, entry, undefined);
    entry.forget();
    entry.made = false;
    if (!entry.extenders && !entry.listeners) this.entries.delete(key);
  }

  flush(): void {
    this.entries.clear();
    this.tags =
      this.hooks =
      this.rules =
      this.methods =
      this.#aliases =
      this.#made =
      this.#weakEntries =
        undefined;
    this.changed();
  }

  markMade(key: Key): void {
    const entry = this.entries.get(key);
    if (entry === undefined && isObject(key)) this.#made = (this.#made ?? new WeakSet()).add(key);
    else (entry ?? this.ownEntry(key)).made = true;
  }

  wasMade(key: Key): boolean {
    return !!(this.entries.get(key)?.made || (isObject(key) && this.#made?.has(key)));
  }

  aliasTarget(name: Key): Key | undefined {
    const binding = this.find(name)?.binding;
    return binding?.kind === 'alias' ? (binding.concrete as Key) : undefined;
  }

  /** The name and each key that it is an alias of. A parent's later alias can close a loop in a child. */
  aliasChain(name: Key): Key[] {
    return [...reach(name, (key) => [this.aliasTarget(key)]).keys()];
  }

  /** The key behind a name. */
  canonical(name: Key): Key {
    checkKey(name);
    return this.aliasTarget(name) === undefined ? name : (this.aliasChain(name).pop() ?? name);
  }

  /** The names that `canonical` turns into this key. Hooks, rules and overrides are looked up under each. */
  namesOf(key: Key): Key[] {
    const aliasesOf = (target: Key): Key[] =>
      this.lineage
        .flatMap((registry) => [...(registry.#aliases?.get(target) ?? [])])
        .filter((name) => this.aliasTarget(name) === target);
    const names = [...reach(key, aliasesOf).keys()];
    return this.aliasTarget(key) === undefined ? names : names.filter((name) => this.canonical(name) === key);
  }

  /** The keys of a tag, ancestors' first. A key counts once, under whichever of its names. */
  taggedKeys(tag: Tag): Key[] {
    const names = this.lineage.flatMap(({ tags }) => [...(tags?.get(tag) ?? [])]);
    return [...new Set(names.map((name) => this.canonical(name)))];
  }
}
