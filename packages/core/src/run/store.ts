import type { Container } from '../container.ts';
import type { Engine } from '../registry/engine.ts';
import type { Cell } from './cell.ts';
import type { Frame } from './frame.ts';

/** Growing an array is slow, but so is clearing a large one that a request hardly uses. */
const PREPARED_SLOTS = 64;

/** What owns shared values and disposes them: a container, or a scope. */
export class Store {
  /** The object that users hold. */
  declare front: Container;
  /** The cells that have something to dispose, in the order that they were finished. */
  owned?: Set<Cell>;
  /** Set when disposal begins. It never rejects. */
  disposal?: Promise<void>;
  /** The disposers are running, and they may still resolve. */
  draining = false;
  /** Something may have been built after its dependant. For containers, it is kept on the root. */
  builtOutOfOrder = false;
}

/** A scope is only a table of values. The plans are its container's. */
export class ScopeStore extends Store {
  declare readonly engine: Engine;
  /** Indexed by `Entry.slot`. */
  declare cells: (Cell | undefined)[];
  /** The frame of a call on this scope from outside any other. */
  frame?: Frame;

  constructor(engine: Engine) {
    super();
    this.engine = engine;
    this.cells = new Array(Math.min(engine.root.slots, PREPARED_SLOTS));
  }
}
