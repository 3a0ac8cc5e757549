import type { Container } from '../container.ts';
import type { Engine, Entry } from '../registry/engine.ts';
import { Cell, readyCell } from './cell.ts';
import type { Frame } from './frame.ts';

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

/** A scope is only a table of values. The plans are its container's. */
export class ScopeStore implements Store {
  declare readonly engine: Engine;
  /**
   * Indexed by `Entry.slot`. A value that is ready and needs no disposing may stand here bare, because a
   * cell for each would double what a request allocates. `cellOf` wraps it when the interpreter looks.
   */
  declare slots: unknown[];
  /** The frame of a call on this scope from outside any other. */
  declare frame: Frame | undefined;
  declare front: Container;
  declare owned: Set<Cell> | undefined;
  declare disposal: Promise<void> | undefined;
  declare draining: boolean | undefined;
  declare builtOutOfOrder: boolean | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
    this.slots = new Array(Math.min(engine.root.slots, PREPARED_SLOTS));
    this.frame = this.owned = this.disposal = this.draining = this.builtOutOfOrder = undefined;
  }

  cellOf(entry: Entry | undefined): Cell | undefined {
    const held = entry && this.slots[entry.slot];
    if (!entry || held === undefined) return undefined;
    if (held instanceof Cell) return held;
    const cell = readyCell(this, held, entry.recipePlan);
    this.slots[entry.slot] = cell;
    return cell;
  }
}
