import { link } from '../plan/link.ts';
import { Plan } from '../plan/plan.ts';
import { reach } from '../reach.ts';
import { cellsOf } from '../registry/lookup.ts';
import type { Cell, Use } from './cell.ts';

/**
 * Corrects the order of building, which has a dependency after its dependant where that reached it through
 * `lazy` or a later extender. Values that need each other stay as they were built.
 */
export function dependenciesFirst(cells: readonly Cell[]): Cell[] {
  const reached = new Map(
    cells.map((cell) => {
      const uses = [...reach<Use>(cell.uses ?? [], usesOf).keys()];
      return [cell, new Set(uses.map((use) => use instanceof Plan && use.entry))];
    }),
  );
  const needs = (a: Cell, b: Cell): boolean => !!b.plan && !!reached.get(a)?.has(b.plan.entry);
  const ordered: Cell[] = [];
  for (const cell of cells) {
    const dependant = ordered.findIndex((other) => needs(other, cell) && !needs(cell, other));
    ordered.splice(dependant < 0 ? ordered.length : dependant, 0, cell);
  }
  return ordered;
}

function usesOf(use: Use): readonly (Use | undefined)[] | undefined {
  if (!(use instanceof Plan)) return Array.isArray(use) ? use : undefined;
  try {
    return use.features.lazyTarget
      ? [use.features.lazyTarget()]
      : [...link(use), use.proof, ...cellsOf(use.entry).map(({ uses }) => uses)];
  } catch {
    // A class that cannot be linked was never built.
    return undefined;
  }
}
