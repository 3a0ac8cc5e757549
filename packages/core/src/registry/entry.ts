import type { Container, Extender } from '../types.ts';
import type { Binding } from './binding.ts';

let lastId = 0;

/** A number that nothing else has, and that is greater than all before it. */
export const newId = (): number => ++lastId;

/** Where shared values lie: a singleton at index 0 of its own shelf, and a scoped one at its key's slot. */
export interface Shelf<Kept> extends Array<Kept | undefined> {
  /** Removes the shelf of an id that has no value left. */
  drop?: () => void;
}

/** What one container has recorded about one key. The registry does not look inside what is `Kept`. */
export class Entry<Kept, Home> {
  declare readonly home: Home;
  binding?: Binding;
  /** What `instance` stored. It hides the binding. */
  given?: Kept;
  /** The singleton; with `options.by`, each is in `byId`. */
  shelf?: Shelf<Kept>;
  byId?: Map<unknown, Shelf<Kept>>;
  /** Where scopes keep this key's value. */
  slot?: number;
  /** New whenever the key is bound, extended or forgotten. */
  revision = newId();
  /** In a child that extends an ancestor's singleton: the ancestor's revision that its own was built on. */
  builtOn?: number;
  made = false;
  extenders?: Extender[];
  /** Extenders that went straight to the stored singleton. A copy that is built under a swap gets them too. */
  applied?: Extender[];
  listeners?: ((container: Container, value: unknown) => unknown)[];

  constructor(home: Home) {
    this.home = home;
  }

  /** The singletons that were built, or are being built. */
  singletons(): Kept[] {
    return [this.shelf, ...(this.byId?.values() ?? [])].flatMap((shelf) => shelf?.[0] ?? []);
  }

  /** Drops what is stored. What was built is still disposed with the container. */
  forget(): void {
    this.given = this.shelf = this.byId = this.applied = this.builtOn = undefined;
    this.revision = newId();
  }
}
