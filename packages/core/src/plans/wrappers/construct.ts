import { afterAll, awaited, nextTick, Pending, rejoin } from '../../pending.ts';
import type { Class, Params } from '../../types.ts';
import { didYouMean } from '../hints.ts';
import { type Concretes, concreteOf, type Plan, type Run } from '../plan.ts';
import type { Cell } from '../state/cell.ts';
import { type Context, callIn, enter, mustLast } from '../state/context.ts';
import { failure } from '../state/failure.ts';
import { DEEP, stack } from '../state/stack.ts';

/** Makes a plan's dependencies in order, and passes them to its constructor, `injected` factory or derivation. */
export const construct =
  (plan: Plan): Run =>
  (at, params, wait, outerAsker) => {
    if (wait && stack.size > DEEP) return afterUnwinding(plan, at, params, outerAsker);
    let deps = plan.engine.dependenciesOf(plan);
    if (params !== undefined && plan.engine.family.strict) checkParameters(plan, params);
    const asker = plan.asker ?? (plan.kind === 'derived' ? outerAsker : undefined);
    const args: unknown[] = new Array(deps.length);
    let index = 0;
    let isWaiting = false;
    for (; index < deps.length; index++) {
      const dep = deps[index] as Plan;
      const name = params && passedName(plan, index, dep, params);
      if (name !== undefined) args[index] = params?.[name];
      else if (dep.settled !== undefined) args[index] = useSettled(at, dep, dep.settled);
      else {
        args[index] = dep.run(at, undefined, wait, asker);
        if (wait === true) isWaiting ||= args[index] instanceof Pending;
        // One dependency may bind the next.
        deps = plan.engine.dependenciesOf(plan);
      }
    }
    if (index < args.length) args.length = index;
    return isWaiting ? applyLater(plan, at, args) : apply(plan, at, args, wait);
  };

/** A caller that can wait has records in place of the stack, so the rest of a deep graph can start on an empty one. */
const afterUnwinding = (
  plan: Plan,
  at: Context,
  params: Params | undefined,
  asker: Class | undefined,
): Pending =>
  rejoin(nextTick().chain(() => enter(at, false, () => construct(plan)(at, params, true, asker))));

function useSettled({ build }: Context, plan: Plan, cell: Cell): unknown {
  build?.cell?.uses.push(plan, cell);
  return cell.value;
}

const applyLater = (plan: Plan, at: Context, args: unknown[]): Pending =>
  afterAll(args, (values) => enter(at, false, () => apply(plan, at, values, true)));

/** Parameters beat rules and bindings, and only an override beats them. */
function passedName({ needs, engine }: Plan, index: number, dep: Plan, params: Params): string | undefined {
  const name = needs?.[index]?.name;
  const isPassed = name !== undefined && Object.hasOwn(params, name);
  return isPassed && !engine.family.overrides?.find(engine, dep.key) ? name : undefined;
}

function apply(plan: Plan, at: Context, values: unknown[], wait: boolean): unknown {
  const hasRest = values.length > 0 && plan.needs?.[values.length - 1]?.rest;
  const args = hasRest ? values.slice(0, -1).concat(values.at(-1) ?? []) : values;
  if (plan.kind === 'class') return instantiate(concreteOf(plan, 'class'), args);
  if (plan.kind === 'derived') return concreteOf(plan, 'derived')(args, at, wait);
  return callInjected(concreteOf(plan, 'injected'), at, args);
}

export const callInjected = (factory: Concretes['injected'], at: Context, args: unknown[]): unknown =>
  awaited(mustLast(at) ? callIn(at, factory, args) : factory(...args));

/** Each common number of arguments has its own call: spreading an array costs more than most constructors. */
function instantiate(target: Concretes['class'], args: unknown[]): unknown {
  if (args.length === 0) return new target();
  if (args.length === 1) return new target(args[0]);
  if (args.length === 2) return new target(args[0], args[1]);
  return args.length === 3 ? new target(args[0], args[1], args[2]) : new target(...args);
}

function checkParameters({ needs = [], kind }: Plan, params: Params): void {
  // A parameter may serve only to choose the instance.
  if (stack.plans.some((plan, index) => plan?.options?.by && stack.params[index] === params)) return;
  const names = needs.map(({ name }) => name);
  for (const name of Object.keys(params)) {
    if (names.includes(name)) continue;
    const hint = didYouMean(name, names);
    // A method is often called with all that is known of a request, so only a misspelling counts there.
    if (hint || kind !== 'derived')
      throw failure('IOC_INVALID_ARGUMENT', `It takes no parameter "${name}".${hint}`);
  }
}

/** Hands on the value of the key that a link or an alias leads to. */
export const forward =
  (plan: Plan): Run =>
  (at, params, wait, asker) =>
    (plan.engine.dependenciesOf(plan)[0] as Plan).run(at, params, wait, asker);
