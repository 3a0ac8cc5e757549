import type { Params } from '../../types.ts';
import type { Inlined } from '../inlining/inlined.ts';
import type { Plan } from '../plan.ts';
import type { Context } from './context.ts';

/** Identifies an async context: see `markOf`. */
export type Mark = Context | number | undefined;

/** What the synchronous code that is running now is in the middle of. Between two tasks it is empty. */
export interface Stack {
  /** The plans that are building, the outermost first, and their parameters. Only the first `size` count. */
  plans: (Plan | undefined)[];
  params: (Params | undefined)[];
  size: number;
  /** Stands in for the async context, which is slow to change, for as long as that is `enteredIn`. */
  entered: Context | undefined;
  enteredIn: Mark;
  /** Inlined code that is running. It keeps no plans here, only the index of the one that it is at. */
  inlined: Inlined | undefined;
  node: number;
  /** Something has happened that the inlined code did not expect. */
  disturbed: boolean;
  /** Its context, if it makes scoped values: the innermost of their builds, once those have been begun. */
  inlinedIn: Context | undefined;
}

/** With more plans than this on the stack, work that may be async lets it unwind first. */
export const DEEP = 256;

export const emptyStack = (): Stack => ({
  plans: [],
  params: [],
  size: 0,
  entered: undefined,
  enteredIn: undefined,
  inlined: undefined,
  node: 0,
  disturbed: true,
  inlinedIn: undefined,
});

export const stack = emptyStack();

export function push(plan: Plan, params: Params | undefined): void {
  const { size } = stack;
  stack.plans[size] = plan;
  if (params !== undefined) stack.params[size] = params;
  stack.size = size + 1;
  plan.running++;
}

/** Takes a size and not a count: when the call stack is full, an inner step may have been unable to pop. */
export function popTo(size: number): void {
  const { plans, params } = stack;
  for (let index = stack.size - 1; index >= size; index--) {
    (plans[index] as Plan).running--;
    plans[index] = undefined;
    if (index < params.length) params[index] = undefined;
    stack.size = index;
  }
}

export const topPlan = (): Plan | undefined => (stack.size > 0 ? stack.plans[stack.size - 1] : undefined);
