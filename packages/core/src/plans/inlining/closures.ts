import { concreteOf, forwards } from '../plan.ts';
import type { Context } from '../state/context.ts';
import { stack } from '../state/stack.ts';
import type { Node } from './tree.ts';

/** For where code cannot be generated. It stands in for transient classes only. */
export function toClosures({ plan, id, args, byPlan }: Node): (at: Context) => unknown {
  const { settled } = plan;
  if (settled) return (at) => (stack.disturbed === true ? byPlan(at) : settled.value);
  if (!args || args.length > 4 || plan.lifetime !== 'transient' || plan.kind === 'injected') return byPlan;
  const [a, b, c, d] = args.map(toClosures);
  if (a && forwards(plan)) return (at) => (stack.disturbed === true ? byPlan(at) : a(at));
  const target = concreteOf(plan, 'class');
  const count = args.length;
  return (at) => {
    if (stack.disturbed === true) return byPlan(at);
    const first = a?.(at);
    const second = b?.(at);
    const third = c?.(at);
    const fourth = d?.(at);
    stack.node = id;
    // Spreading an array costs more than most constructors.
    if (count < 2) return count === 0 ? new target() : new target(first);
    if (count === 2) return new target(first, second);
    return count === 3 ? new target(first, second, third) : new target(first, second, third, fourth);
  };
}
