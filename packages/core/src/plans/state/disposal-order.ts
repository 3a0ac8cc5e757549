import { reach } from '../../reach.ts';
import { attempt } from '../../runtime.ts';
import { Plan } from '../plan.ts';
import { Cell, type Use } from './cell.ts';
import type { ScopeStore } from './context.ts';

/**
 * Corrects the order of building, which has a dependency after its dependant where that reached it through
 * `lazy` or a later extender. Values that need each other stay as they were built.
 *
 * This is Kosaraju's algorithm: the reverse of a post-order, walked against the edges, meets each group of
 * values that need each other after all of its dependants.
 */
export function dependenciesFirst(cells: readonly Cell[], scope: ScopeStore | undefined): Cell[] {
  const dependants = new Map<Use, Use[]>();
  const postOrder: Use[] = [];
  // A stack of its own, so that no graph is too deep.
  const path: [Use | undefined, Use[]][] = [[undefined, [...cells].reverse()]];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const [from, unvisited] = top;
    const next = unvisited.pop();
    if (!next) {
      path.pop();
      if (from) postOrder.push(from);
      continue;
    }
    if (!dependants.has(next)) {
      dependants.set(next, []);
      path.push([next, [...usesOf(next, scope)].reverse()]);
    }
    if (from) dependants.get(next)?.push(from);
  }

  const ranks = new Map<Use, number>();
  for (const [rank, use] of [...postOrder.entries()].reverse()) {
    if (ranks.has(use)) continue;
    const group = reach(use, (member) => dependants.get(member)?.filter((it) => !ranks.has(it)));
    for (const member of group.keys()) ranks.set(member, rank);
  }
  return [...cells].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

/** What a value used; or what a plan would use if it ran now, which is all that is known of a `lazy`. */
function usesOf(use: Use, scope: ScopeStore | undefined): readonly Use[] {
  if (use instanceof Cell) return use.uses.filter(mayLeadFurther);
  if (!(use instanceof Plan)) return [];
  const { engine, entry, given, lazyTarget } = use;
  if (lazyTarget) return [lazyTarget()];
  const stored =
    use.lifetime === 'scoped' ? [scope?.shelf[entry?.slot ?? -1] ?? []].flat() : entry?.singletons();
  if (given || stored?.length) return given ? [given] : (stored ?? []);
  // A class that cannot be linked was never built.
  return attempt(() => engine.dependenciesOf(use)) ?? [];
}

/** Any other plan has run, and what it used then is recorded beside it. Inlined code records a scoped value by its plan. */
const mayLeadFurther = (use: Use): boolean =>
  !(use instanceof Plan) || !!use.lazyTarget || use.lifetime === 'scoped';
