import { appended } from '../../appended.ts';
import { Pending } from '../../pending.ts';
import { reach } from '../../reach.ts';
import type { Hook } from '../../registry/registry.ts';
import type { Class, Params } from '../../types.ts';
import type { Plan, Run } from '../plan.ts';
import type { Cell } from './cell.ts';
import { type Context, type ScopeStore, scopeOf } from './context.ts';
import { belongingsOf, type Owner } from './disposal.ts';
import { asyncFailure, unwind } from './failure.ts';
import { popTo, push, stack, topPlan } from './stack.ts';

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
  /** The nearest shared value that is being built. */
  declare cell: Cell | undefined;
  /** Its caller can wait, or a shared value is being built: either way, a promise is not an end. */
  declare mayGoOn: boolean;
  declare open: boolean;
  /** Where it is on the stack, or else -1. */
  declare index: number;
  /** Its end, if it has gone on after an `await`. */
  declare pending: Pending | undefined;
  /** It has gone on, and the build that started it waits. */
  declare private isAwaited: boolean;
  /** The builds that went on, of those that it started or that a failed one under it did. */
  declare private children: Build[] | undefined;

  /** For `hooks.ts`: the hooks that it is to run. */
  declare hooks: readonly Hook[] | undefined;
  /** For `callBack`: its factory has returned, so what is made now is not made for that. */
  declare created: boolean;

  constructor(
    at: Context,
    plan: Plan | undefined,
    params: Params | undefined,
    mayGoOn: boolean,
    cell?: Cell,
  ) {
    const parent = at.build?.open ? at.build : undefined;
    this.scope = at.scope;
    this.otherScopes = at.otherScopes;
    this.build = this;
    this.closing = at.closing;
    this.plan = plan;
    this.params = params;
    this.parent = parent;
    this.cell = cell ?? parent?.cell;
    this.mayGoOn = mayGoOn || this.cell !== undefined;
    this.open = true;
    this.index = -1;
    this.created = this.isAwaited = false;
    this.pending = this.children = this.hooks = undefined;
  }

  /**
   * A wrapper that runs the build which `begin` gives as one step of a path; anything else that it gives is the result.
   * Each level of a graph has this on the call stack, which is why it is one function.
   */
  static wrapper(plan: Plan, begin: (plan: Plan, ...args: Parameters<Run>) => unknown, create?: Run): Run {
    return (at, params, wait, asker) => {
      const build = begin(plan, at, params, wait, asker);
      if (!(build instanceof Build)) return build;
      let result: unknown;
      try {
        result = build.enter(create ?? (build.plan as Plan).create)(build, params, wait, asker);
        if (!(result instanceof Pending)) result = build.complete(result, wait);
      } catch (error) {
        // Not left to `fail`: when the call stack is full, no call may succeed.
        build.open = false;
        throw build.fail(error);
      } finally {
        build.leave();
      }
      return result instanceof Pending ? build.goOn(result, wait) : result;
    };
  }

  /** Those that cannot end before this one has. */
  dependants(): (Build | undefined)[] {
    return [this.parent];
  }

  /** Whether `cell` is its own. */
  private isShared(): boolean {
    return Object.is(this.cell?.build, this);
  }

  /** Is told of each value on the way to the result. Nobody disposes a transient. */
  adopt(_value: unknown): void {}

  /** Timers that a factory started keep its record. They get its scope, and nothing of the resolution. */
  close(): void {
    this.open = this.mayGoOn = false;
    this.plan = this.params = this.parent = this.cell = this.pending = this.children = this.hooks = undefined;
  }

  /**
   * Puts it on the stack, and gives `create` as it is to be called. A transient does not become the current context
   * here: to a constructor the one above is as good, and whatever calls a factory or a callback enters it.
   */
  protected enter(create: Run): Run {
    this.index = stack.size;
    push(this.plan as Plan, this.params);
    return create;
  }

  protected leave(): void {
    if (this.index >= 0) popTo(this.index);
    this.index = -1;
  }

  /** Whose disposal has to wait if this goes on with no caller. */
  owner(): Owner {
    const { engine } = this.plan as Plan;
    return scopeOf(engine, this) ?? engine;
  }

  /** Ends the build with its value, unless it returns a `Pending` of a later one. */
  protected complete(value: unknown, _wait: boolean): unknown {
    this.plan?.noteWorked(this.params);
    this.close();
    return value;
  }

  /** Ends a build that failed, and returns the error to throw. */
  fail(error: unknown): unknown {
    const { plan, params, parent, children = [] } = this;
    this.close();
    for (const child of children) {
      if (!child.pending) continue;
      if (child.isAwaited) belongingsOf(child.owner()).waitFor(child.pending);
      child.isAwaited = false;
      // The child keeps its whole path, or the builds that outlive a cycle could start it again for ever.
      Object.assign(this, { plan, params, parent });
      if (parent?.open) parent.children = appended(parent.children, child);
    }
    return plan ? unwind(error, plan, params) : error;
  }

  protected failLater(error: unknown): unknown {
    throw this.fail(error);
  }

  protected goOn(result: Pending, wait: boolean): Pending {
    const [plan, parent] = [this.plan as Plan, this.parent];
    const fail = (error: unknown): unknown => this.failLater(error);
    const resume = (value: unknown): unknown => {
      try {
        const later = this.complete(value, wait);
        return later instanceof Pending ? later.chain(resume, fail) : later;
      } catch (error) {
        return fail(error);
      }
    };
    const ended = result.chain(resume, fail);
    this.pending = ended;
    this.isAwaited = wait;
    if (parent) parent.children = appended(parent.children, this);
    if (wait) return ended;
    if (!this.isShared()) plan.isAsync = true;
    throw asyncFailure([plan]);
  }
}

/** The builds that cannot end before this one has, each mapped to the next on the way down to it. */
export const waitingFor = (build: Build | undefined): Map<Build | undefined, Build | undefined> =>
  reach(build, (each) => (each?.open ? each.dependants() : []));

/** The class on whose behalf the running code makes things: the key of the factory that it is in. */
export function askerIn({ build }: Context): Class | undefined {
  const plan = topPlan() ?? (build?.open ? build.plan : undefined);
  return plan?.kind === 'factory' && !(build?.plan === plan && build.created) ? plan.asker : undefined;
}

/** The plan of the nearest shared value that is being built. */
export const sharedPlanIn = ({ build }: Context): Plan | undefined =>
  build?.cell?.build?.plan ?? build?.cell?.plan;
