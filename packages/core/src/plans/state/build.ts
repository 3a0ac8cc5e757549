import type { Pending } from '../../pending.ts';
import { reach } from '../../reach.ts';
import type { Shelf } from '../../registry/entry.ts';
import type { Hook } from '../../registry/registry.ts';
import type { Class, Extender, Params } from '../../types.ts';
import type { Family } from '../family.ts';
import type { Plan } from '../plan.ts';
import type { Cell } from './cell.ts';
import { type Context, enter, type ScopeStore } from './context.ts';
import type { Owner } from './disposal.ts';
import { type Mark, topPlan } from './stack.ts';

/**
 * The record of a build that the stack alone cannot describe: one that may go on after an `await`, is of a shared
 * value, or has extenders or hooks. It is the context of the code that it runs.
 */
export class Build implements Context {
  declare scope: ScopeStore | undefined;
  declare otherScopes: readonly ScopeStore[] | undefined;
  declare readonly build: Build;
  declare readonly closing: boolean | undefined;

  /** None if it only records what is used. */
  declare plan: Plan | undefined;
  declare params: Params | undefined;
  /** The build that waits for this one. */
  declare parent: Build | undefined;
  declare open: boolean;
  /** It is also on the stack, at this index. */
  declare index: number;
  /** Its caller can wait, or a shared value is being built: either way, a promise is not an end. */
  declare mayGoOn: boolean;
  /** The nearest shared value that is being built, and the plan of that. */
  declare cell: Cell | undefined;
  declare sharedPlan: Plan | undefined;
  /** What `stack` had before, to put back. */
  declare entered: Context | undefined;
  declare enteredIn: Mark;

  /** For the build of a shared value: who will own it, and where it lies. */
  declare owner: Owner | undefined;
  declare shelf: Shelf<Cell> | undefined;
  declare slot: number;

  // Few builds have the rest.
  declare pending?: Pending;
  /** The builds that it started and that went on after an `await`. */
  declare children?: Build[];
  /** Other resolutions that wait for its shared value. */
  declare waiters?: Build[];
  /** Its shared value exists but its hooks are running. Only they may see it. */
  declare early?: boolean;
  /** Extenders that were added during the build. */
  declare queue?: Extender[];
  /** Hooks that a link runs for its target, so that each phase runs once for the pair. */
  declare hooks?: readonly Hook[];
  /** Its factory has returned, so what is made now is not made for that. */
  declare created?: boolean;

  constructor(at: Context, plan?: Plan, params?: Params, wait = false) {
    const parent = at.build?.open ? at.build : undefined;
    this.scope = at.scope;
    this.otherScopes = at.otherScopes;
    this.build = this;
    this.closing = at.closing;
    this.plan = plan;
    this.params = params;
    this.parent = parent;
    this.open = true;
    this.index = -1;
    this.cell = parent?.cell;
    this.sharedPlan = parent?.sharedPlan;
    this.mayGoOn = wait || this.cell !== undefined;
    this.entered = this.enteredIn = this.owner = this.shelf = undefined;
    this.slot = 0;
  }

  /** Timers that a factory started keep its record. They get its scope, and nothing of the resolution. */
  close(): void {
    this.open = this.mayGoOn = false;
    this.plan = this.params = this.parent = this.cell = this.sharedPlan = this.owner = this.shelf = undefined;
    if (this.pending || this.children || this.hooks)
      this.pending = this.children = this.waiters = this.hooks = undefined;
  }
}

/** The builds that cannot end before this one has, each mapped to the next on the way down to it. */
export const waitingFor = (build: Build | undefined): Map<Build | undefined, Build | undefined> =>
  reach(build, (each) => (each?.open ? [each.parent, ...(each.waiters ?? [])] : []));

/** The class on whose behalf the running code makes things: the key of the factory that it is in. */
export function askerIn({ build }: Context): Class | undefined {
  const plan = topPlan() ?? (build?.open ? build.plan : undefined);
  return plan?.kind === 'factory' && !(build?.plan === plan && build.created) ? plan.asker : undefined;
}

/** Runs a callback, and records what it uses on a cell as if that were being built by `plan`. */
export function recordingOn<R>(
  cell: Cell | undefined,
  plan: Plan | undefined,
  family: Family | undefined,
  at: Context,
  callback: (at: Context) => R,
  lasting = false,
): R {
  const build = Object.assign(new Build(at), { cell, sharedPlan: plan, mayGoOn: true });
  if (family) family.recording++;
  try {
    return enter(build, lasting, callback, build);
  } finally {
    if (family) family.recording--;
    build.close();
  }
}
