import type { Class } from '../../types.ts';
import { forwards, type Plan } from '../plan.ts';
import type { Context } from '../state/context.ts';
import { stack } from '../state/stack.ts';
import { unfolded } from './inlined.ts';

/** One place in a graph where a value is made. */
export interface Node {
  readonly plan: Plan;
  /** The plans from the root down to this one. */
  readonly path: readonly Plan[];
  readonly id: number;
  /** Makes the value by its plan, as the registry stands by then. */
  readonly byPlan: (at: Context) => unknown;
  /** Its arguments, if making it is nothing but a construction. */
  args?: Node[];
}

/** V8 does not optimise a function past a certain size. */
const MAX_NODES = 160;

/** The plain constructions under a plan, and what they take. Node 0 stands for the caller. */
export function treeOf(root: Plan): { top: Node; paths: (readonly Plan[])[] } {
  const paths: (readonly Plan[])[] = [[]];
  function visit(find: () => Plan, parent: number, asker?: Class): Node {
    const plan = find();
    const path = [...(paths[parent] ?? []), plan];
    const run = (at: Context): unknown => find().run(at, undefined, false, asker);
    const byPlan = (at: Context): unknown => {
      stack.node = parent;
      return unfolded(run, at);
    };
    const node: Node = { plan, path, id: paths.push(path) - 1, byPlan };
    if (paths.length < MAX_NODES && isPlain(plan, path)) {
      const dependency = (index: number) => (): Plan => plan.engine.dependenciesOf(plan)[index] as Plan;
      node.args = plan.deps?.map((_, index) =>
        visit(dependency(index), node.id, forwards(plan) ? asker : plan.asker),
      );
    }
    return node;
  }
  return { top: visit(() => root, 0), paths };
}

function isPlain(plan: Plan, path: Plan[]): boolean {
  const hasWrappers = plan.decorated || plan.prepared || plan.given || plan.lifetime === 'singleton';
  const isCurrent = plan.worked && plan.linkedAt === plan.engine.version();
  if (hasWrappers || !isCurrent || plan.needs?.at(-1)?.rest || path.indexOf(plan) < path.length - 1)
    return false;
  // A factory may turn out async, and under a shared value its build would then go on.
  if (plan.kind === 'injected') return path.every(({ lifetime }) => lifetime === 'transient');
  return plan.kind === 'class' || forwards(plan);
}
