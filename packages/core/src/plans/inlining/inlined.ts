import type { Shelf } from '../../registry/entry.ts';
import type { Plan } from '../plan.ts';
import { Build, recordingOn } from '../state/build.ts';
import { Cell, type Use } from '../state/cell.ts';
import type { Context, ScopeStore } from '../state/context.ts';
import { popTo, push, stack } from '../state/stack.ts';
import { beginSharing, finishSharing } from '../wrappers/sharing.ts';
import { begin, unwind } from '../wrappers/step.ts';

/**
 * One function that stands in for a tree of constructions. It runs only as the outermost `make`. It leaves to
 * the plans whatever is not a plain construction, and all that follows if a constructor disturbs it.
 */
export interface Inlined {
  run(at: Context, scope: ScopeStore | undefined): unknown;
  /** It can only run in an open scope of its own container. */
  readonly scoped: boolean;
  /** For each node, the plans from the root down to it. */
  readonly paths: readonly (readonly Plan[])[];
}

export function runInlined(inlined: Inlined, at: Context, scope: ScopeStore | undefined): unknown {
  stack.inlined = inlined;
  stack.disturbed = false;
  try {
    return inlined.run(at, scope);
  } catch (error) {
    throw pathIn(inlined).reduceRight((inner, plan) => unwind(inner, plan), error);
  } finally {
    stack.inlined = stack.undeclared = undefined;
  }
}

const pathIn = ({ paths }: Inlined): readonly Plan[] => paths[stack.node] ?? [];

/** Runs a callback with the stack as it would be if the inlined code that is running, if any, were plans. */
export function unfolded<R>(callback: (at: Context) => R, at: Context): R {
  const { inlined, size } = stack;
  if (inlined === undefined) return callback(at);
  const path = pathIn(inlined);
  for (const plan of path) push(plan, undefined);
  stack.inlined = undefined;
  try {
    const shared = path.findLast(({ lifetime }) => lifetime === 'scoped');
    if (shared === undefined) return callback(at);
    stack.disturbed = true;
    stack.undeclared ??= new Cell(undefined, undefined, [], -1);
    return recordingOn(stack.undeclared, shared, shared.engine.family, at, callback);
  } finally {
    popTo(size);
    stack.inlined = inlined;
  }
}

/** Stores a scoped value that needs more than a place on the shelf. */
export function storeByPlan(
  plan: Plan,
  value: unknown,
  uses: Use[],
  at: Context,
  scope: ScopeStore,
  shelf: Shelf<Cell>,
  slot: number,
): unknown {
  const allUses = stack.disturbed ? uses.concat(stack.undeclared ?? []) : uses;
  const cell = new Cell(plan, value, allUses, stack.disturbed ? -1 : plan.engine.family.swaps);
  const build = beginSharing(new Build(at, plan), cell, scope);
  build.shelf = shelf;
  build.slot = slot;
  shelf[slot] ??= cell;
  begin(build);
  return finishSharing(build, false, value);
}
