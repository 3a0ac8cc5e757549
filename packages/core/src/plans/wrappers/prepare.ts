import { after, awaited, Pending } from '../../pending.ts';
import type { Hook } from '../../registry/registry.ts';
import type { Gate } from '../family.ts';
import { Plan, type Run } from '../plan.ts';
import type { Build } from '../state/build.ts';
import { enter } from '../state/context.ts';
import { asyncFailure, through } from '../state/failure.ts';
import { topPlan } from '../state/stack.ts';
import { callBack } from './factory.ts';
import { inTurn } from './hooks.ts';
import { step } from './step.ts';

/** Loads a deferred provider and runs the `beforeResolving` hooks. Both may change what is bound. */
export function prepare(plan: Plan, gate: Gate | undefined, hooks: readonly Hook[]): Run {
  const { engine, key } = plan;
  const announce = hooks.length ? announcer(plan, hooks) : undefined;
  const rethrow = (error: unknown): never => {
    throw through(error, plan);
  };
  return (at, params, wait, asker) => {
    const above = topPlan();
    // A link has been announced under its own key.
    const isAnnounced = above?.kind === 'link' && above.concrete === key;
    let result: unknown;
    try {
      result = gate?.(at);
      if (result instanceof Pending && !wait) throw asyncFailure();
    } catch (error) {
      rethrow(error);
    }
    if (result instanceof Pending) result = result.chain(undefined, rethrow);
    const then = (run: Run): void => {
      const isLater = result instanceof Pending;
      result = after(result, () =>
        isLater ? enter(at, false, () => run(at, params, wait, asker)) : run(at, params, wait, asker),
      );
    };
    if (announce && !isAnnounced) then(announce);
    then((...args) => {
      const latest = plan.role === 'own' && key !== undefined ? engine.planOf(key) : plan;
      // Until its provider had loaded, nobody knew which hooks the key has.
      const hasLoaded = plan.kind === 'deferred' && latest.kind !== 'deferred';
      return ((hasLoaded ? undefined : latest.prepared) ?? latest.run)(...args);
    });
    return result;
  };
}

/** The hooks are a step of their own, so that one which makes its own key is seen as a cycle. */
function announcer({ engine, key }: Plan, hooks: readonly Hook[]): Run {
  const plan = new Plan(engine, 'value', hooks[0]?.callback, key);
  plan.decorated = true;
  plan.create = (at, params, wait) =>
    inTurn(hooks, ({ callback }) => awaited(callBack(at as Build, wait, callback, [key, params ?? {}])));
  return step(plan);
}
