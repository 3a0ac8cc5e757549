import type { Plan } from '../plan.ts';
import { Cell, noteUse, type Use } from '../state/cell.ts';
import { type Context, context, enter, inScope, markOf, NOWHERE, type ScopeStore } from '../state/context.ts';
import { unwind } from '../state/failure.ts';
import { popTo, push, stack } from '../state/stack.ts';
import { SharedBuild } from '../wrappers/sharing.ts';
import type { Node } from './tree.ts';

/**
 * One function that stands in for a tree of constructions. It runs only as the outermost `make`. It leaves to
 * the plans whatever is not a plain construction, and all that follows if a constructor disturbs it.
 */
export interface Inlined {
  run(at: Context): unknown;
  /** It can only run in an open scope of its own container. */
  readonly scoped: boolean;
  /** For each node, those from the root down to it. */
  readonly paths: readonly (readonly Node[])[];
}

/** Runs it from the context `here`, and in `scope` if that is given. */
export function runInlined(inlined: Inlined, scope: ScopeStore | undefined, here: Context): unknown {
  const { entered } = stack;
  let at = here;
  if (scope !== undefined && scope !== here.scope) {
    if (here !== NOWHERE || entered !== undefined) return enterAndRun(inlined, inScope(here, scope));
    // This is all that `enter` comes to where there is no context at all.
    stack.entered = at = scope;
    stack.enteredIn = markOf(undefined);
  }
  stack.inlined = inlined;
  if (inlined.scoped === true) stack.inlinedIn = at;
  stack.disturbed = false;
  try {
    return inlined.run(at);
  } catch (error) {
    throw path().reduceRight(fail, error);
  } finally {
    stack.entered = entered;
    stack.inlined = stack.inlinedIn = undefined;
  }
}

const enterAndRun = (inlined: Inlined, at: Context): unknown =>
  enter(at, false, () => runInlined(inlined, undefined, at));

const path = (): readonly Node[] => stack.inlined?.paths[stack.node] ?? [];

function fail(error: unknown, { plan }: Node): unknown {
  const build = takeBuild(plan);
  return build ? build.fail(error) : unwind(error, plan);
}

/** Runs a callback as if the inlined code that is running, if any, were plans. `next` is the node that it is to make. */
export function unfolded<R>(callback: (at: Context) => R, at: Context, next?: number): R {
  const { inlined, size } = stack;
  if (inlined === undefined) return callback(at);
  const build = beginInlinedBuilds(next);
  for (const { plan } of path()) push(plan, undefined);
  stack.inlined = undefined;
  try {
    const inside = build && !at.build?.open ? context(at.scope, at.otherScopes, build, at.closing) : at;
    return inside === at ? callback(at) : enter(inside, false, callback, inside);
  } finally {
    popTo(size);
    stack.inlined = inlined;
  }
}

/**
 * Inlined code builds a scoped value with no record, and gives it a cell afterwards. Before anything else looks at
 * the scope, this begins the builds that it is in the middle of, and gives the innermost.
 */
export function beginInlinedBuilds(next = path().at(-1)?.end): SharedBuild | undefined {
  const scoped = path().filter(({ plan }) => plan.lifetime === 'scoped');
  const begun = scoped.findIndex(({ plan }) => isBuildOf(stack.inlinedIn, plan));
  for (const node of scoped.slice(begun + 1)) {
    stack.disturbed = true;
    stack.inlinedIn = begin(node, next);
  }
  return scoped.length ? (stack.inlinedIn as SharedBuild) : undefined;
}

function begin({ plan, id, end, slot, uses }: Node, next = end): SharedBuild {
  const at = stack.inlinedIn as Context;
  const scope = at.scope as ScopeStore;
  const cell = stack.disturbed
    ? new Cell(plan, undefined, usesBetween(id, next), -1)
    : new Cell(plan, undefined, uses, plan.engine.family.swaps);
  noteUse(at, cell);
  scope.shelf[slot] ??= cell;
  return new SharedBuild(at, plan, undefined, cell, scope, scope.shelf, slot);
}

export const asUses = (plan: Plan): Use[] => (plan.settled ? [plan, plan.settled] : [plan]);

/** What inlined code has used so far. The plans record the rest as they run, with the swaps that they meet. */
const usesBetween = (first: number, next: number): Use[] =>
  (stack.inlined as Inlined).paths.slice(first + 1, next).flatMap((nodes) => {
    const { plan, args, uses } = nodes.at(-1) as Node;
    return [...asUses(plan), ...(args ? [] : uses)];
  });

const isBuildOf = (at: Context | undefined, plan: Plan): at is SharedBuild =>
  at instanceof SharedBuild && at.open && at.plan === plan;

/** The build that was begun for a plan, if one was. */
function takeBuild(plan: Plan): SharedBuild | undefined {
  const build = stack.inlinedIn;
  if (!isBuildOf(build, plan)) return undefined;
  stack.inlinedIn = build.parent ?? context(build.scope, build.otherScopes, undefined, build.closing);
  return build;
}

/** Stores a scoped value that needs more than a place on the shelf. */
export function storeByPlan(node: Node, value: unknown): unknown {
  return (takeBuild(node.plan) ?? begin(node)).finishWith(value, false);
}
