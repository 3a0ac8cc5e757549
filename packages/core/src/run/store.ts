import type { Container } from '../container.ts';
import type { Engine, Entry, Holder } from '../registry/engine.ts';
import type { Key } from '../types.ts';
import { type Cell, readyCell } from './cell.ts';
import type { Handle } from './handle.ts';

/** What owns shared values and disposes them: a container, or a scope. */
export interface Store {
  /** The object that users hold. */
  front: Container;
  /** The cells that have something to dispose, in the order that they were finished. */
  owned?: Set<Cell>;
  /** Set when disposal begins. It never rejects. */
  disposal?: Promise<void>;
  /** The disposers are running, and they may still resolve. */
  draining?: boolean;
  /** Something may have been built after its dependant. For containers, it is kept on the root. */
  builtOutOfOrder?: boolean;
}

/** Growing an array is slow, but so is clearing a large one that a request hardly uses. */
const PREPARED_SLOTS = 64;

/**
 * A scope is only a table of values. The plans are its container's. So that a request allocates little, this
 * one object is also the scope's handle, and the position of code that runs in it outside any build.
 */
export class ScopeStore implements Store, Handle {
  declare readonly engine: Engine;
  declare readonly scope: ScopeStore;
  declare entries: Map<Key, Entry> | undefined;
  declare front: Container;
  /** By `Entry.slot`: values that are ready and need no disposing. Recipes put them here, to save a cell each. */
  declare values: unknown[];
  /** By `Entry.slot`: all other values. */
  declare holders: (Holder | undefined)[] | undefined;
  declare owned: Set<Cell> | undefined;
  declare disposal: Promise<void> | undefined;
  declare draining: boolean | undefined;
  declare builtOutOfOrder: boolean | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
    this.scope = this;
    this.entries = engine.parent === undefined ? engine.entries : undefined;
    this.values = new Array(Math.min(engine.root.slots, PREPARED_SLOTS));
    this.holders = this.owned = this.disposal = this.draining = this.builtOutOfOrder = undefined;
  }

  /** The interpreter works on cells, so a bare value moves into one when it looks. */
  holderOf({ slot, recipePlan }: Entry): Holder {
    const { values } = this;
    this.holders ??= new Array(values.length);
    const holder = this.holders[slot] ?? { cell: undefined };
    this.holders[slot] = holder;
    if (values[slot] !== undefined) {
      holder.cell = readyCell(this, values[slot], recipePlan);
      values[slot] = undefined;
    }
    return holder;
  }

  cellOf(entry: Entry | undefined): Cell | undefined {
    return entry !== undefined && entry.slot >= 0 ? this.holderOf(entry).cell : undefined;
  }

  clear(): void {
    this.values = [];
    this.holders = undefined;
  }
}
