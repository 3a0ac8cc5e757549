import type { Container } from '../container.ts';
import type { Engine } from '../registry/engine.ts';
import type { Cell } from './cell.ts';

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
}

/** A scope is only a table of values. The plans are its container's. */
export class ScopeStore extends Store {
  declare readonly engine: Engine;
  /** Indexed by `Entry.slot`. */
  cells: (Cell | undefined)[] = [];

  constructor(engine: Engine) {
    super();
    this.engine = engine;
  }
}
