import { Cell, type Lookup } from '../plans/state/cell.ts';
import { reach } from '../reach.ts';

/** Says whether cells were built, at any depth, on a lookup that fails a test. It looks at each edge once. */
export class Verdicts {
  readonly #known = new WeakMap<Cell, boolean>();
  readonly #fails: (lookup: Lookup) => boolean;

  constructor(fails: (lookup: Lookup) => boolean) {
    this.#fails = fails;
  }

  isTainted(start: Cell): boolean {
    const known = this.#known.get(start);
    if (known !== undefined) return known;
    // Down the edges to the lookups, and then back up from those that fail.
    const failing: Cell[] = [];
    const dependants = new Map<Cell | undefined, Cell[]>([[undefined, failing]]);
    const unknown = reach(start, (cell) => {
      const below: Cell[] = [];
      for (const use of cell.uses) {
        if (use instanceof Cell ? this.#known.get(use) : this.#fails(use)) failing.push(cell);
        else if (use instanceof Cell && !this.#known.has(use)) below.push(use);
      }
      for (const use of below) dependants.get(use)?.push(cell) ?? dependants.set(use, [cell]);
      return below;
    });
    const tainted = reach<Cell | undefined>(undefined, (cell) => dependants.get(cell));
    // A build that is running may still use more.
    const isFinal = [...unknown.keys()].every((cell) => !cell.build?.open);
    for (const cell of unknown.keys())
      if (isFinal || tainted.has(cell)) this.#known.set(cell, tainted.has(cell));
    return tainted.has(start);
  }
}
