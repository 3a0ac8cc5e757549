import type { Plan } from '../plan/plan.ts';
import type { Entry } from '../registry/engine.ts';
import { readyCell } from '../run/cell.ts';
import { adopt, keep } from '../run/disposal.ts';
import type { ScopeStore } from '../run/store.ts';
import type { Construction, Runner } from './recipe.ts';

/** A scoped value: read from its slot, or else built and put there. */
export interface Scoped {
  readonly slot: number;
  /** For when it has no bare value, and either has a cell or no `construction`. */
  readonly read: Runner;
  readonly construction: Construction | undefined;
  /** A value of it always needs a cell, to be disposed. */
  readonly owned: boolean;
  /** Stores a new value in a cell. */
  own(scope: ScopeStore, value: unknown): void;
}

export function scopedPart(plan: Plan, construction: Construction | undefined, interpret: Runner): Scoped {
  const entry = plan.entry as Entry;
  const { slot } = entry;
  if (construction) entry.recipePlan = plan;
  return {
    slot,
    construction,
    // What a link hands on may be anything, `undefined` included.
    owned: !construction?.target || !!plan.binding?.dispose,
    read(at, scope) {
      const cell = scope.holders?.[slot]?.cell;
      return cell?.ready ? cell.value : interpret(at, scope);
    },
    own(scope, value) {
      const cell = readyCell(scope, value, plan);
      adopt(cell, value);
      keep(cell);
      scope.holderOf(entry).cell = cell;
    },
  };
}
