import { reach } from '../../reach.ts';
import type { Class } from '../../types.ts';
import { forwards, type Plan } from '../plan.ts';
import { NO_USES, type Use } from '../state/cell.ts';
import type { Context } from '../state/context.ts';
import { stack } from '../state/stack.ts';
import { slotOf } from '../wrappers/lifetime.ts';
import { asUses, unfolded } from './inlined.ts';

/** One place in a graph where a value is made. */
export interface Node {
  readonly plan: Plan;
  /** Nodes are numbered as they are begun, so those under it lie between its `id` and its `end`. */
  readonly id: number;
  end: number;
  /** For a scoped value: where it lies, and what it is built on. */
  readonly slot: number;
  readonly uses: Use[];
  /** Makes the value by its plan, as the registry stands by then. */
  readonly byPlan: (at: Context) => unknown;
  /** Its arguments, if making it is nothing but a construction. */
  args?: Node[];
}

/** V8 does not optimise a function past a certain size. */
const MAX_NODES = 160;

/** For each of the plain constructions under a plan, and what they take, the way there. Node 0 stands for the caller. */
export function treeOf(root: Plan): { top: Node; paths: Node[][] } {
  const paths: Node[][] = [[]];
  function visit(find: () => Plan, parent: number, asker?: Class): Node {
    const plan = find();
    const above = paths[parent] as Node[];
    const run = (at: Context): unknown => find().run(at, undefined, false, asker);
    const byPlan = (at: Context): unknown => {
      stack.node = parent;
      return unfolded(run, at, node.id);
    };
    const [slot, uses] = plan.lifetime === 'scoped' ? [slotOf(plan), usesOf(plan)] : [-1, NO_USES];
    const node: Node = { plan, id: paths.length, end: 0, slot, uses, byPlan };
    if (paths.push([...above, node]) < MAX_NODES && isPlain(plan, above)) {
      const dependency = (index: number) => (): Plan => plan.engine.dependenciesOf(plan)[index] as Plan;
      node.args = plan.deps?.map((_, index) =>
        visit(dependency(index), node.id, forwards(plan) ? asker : plan.asker),
      );
    }
    node.end = paths.length;
    return node;
  }
  return { top: visit(() => root, 0), paths };
}

function isPlain(plan: Plan, above: Node[]): boolean {
  const hasWrappers =
    plan.decorated || plan.isAsync || plan.prepared || plan.given || plan.lifetime === 'singleton';
  const isKnown = plan.worked && plan.isCurrent() && !plan.needs?.at(-1)?.rest;
  if (hasWrappers || !isKnown || above.some((node) => node.plan === plan)) return false;
  // A factory may turn out async, and under a shared value its build would then go on.
  if (plan.kind === 'injected') return plan.lifetime === 'transient' && above.every(({ slot }) => slot < 0);
  return plan.kind === 'class' || forwards(plan);
}

/** One list for all the values that inlined code builds for a scoped plan, so it also marks such a value. */
const declaredUses = new WeakMap<Plan, Use[]>();

function usesOf(plan: Plan): Use[] {
  const below = (): Plan[] => [...reach(plan, (it) => (it.settled ? [] : it.deps)).keys()].slice(1);
  const uses = declaredUses.get(plan) ?? below().flatMap(asUses);
  declaredUses.set(plan, uses);
  return uses;
}
