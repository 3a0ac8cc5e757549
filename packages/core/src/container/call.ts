import { methodNeeds } from '../declarations.ts';
import { ContainerError, check } from '../errors.ts';
import { isClass, isConstructor, isFunction, isKey, isObject, nameOf } from '../keys.ts';
import { after } from '../pending.ts';
import { derived } from '../plans/compose.ts';
import type { Engine } from '../plans/engine.ts';
import type { Plan } from '../plans/plan.ts';
import { askerIn } from '../plans/state/build.ts';
import { callIn, enter, type Handle, resolvingContainer } from '../plans/state/context.ts';
import { propertyOf } from '../runtime.ts';
import type { Class, Key } from '../types.ts';
import { planFor, toParams, within } from './resolve.ts';

export function checkTarget(target: unknown): void {
  const valid = Array.isArray(target)
    ? (isKey(target[0]) || isObject(target[0])) && typeof target[1] === 'string'
    : isFunction(target) && !isClass(target);
  check(valid, "a function or [objectOrKey, 'method']", target);
}

/** Method injection. What the target returns is passed on as it is, promise or not. */
export function call(handle: Handle, target: unknown, given: object | undefined, wait: boolean): unknown {
  checkTarget(target);
  const { engine } = handle;
  const params = toParams(engine.family, given);
  const [subject, name] = Array.isArray(target) ? (target as [object, string]) : [undefined, 'function'];
  const key = isKey(subject) ? subject : undefined;
  return within(handle, (at) => {
    const callOn = (receiver: unknown): unknown => {
      const owner = classOf(receiver);
      const bound = boundMethod(engine, key, owner, name);
      if (bound) return callIn(at, bound, [receiver, resolvingContainer(engine, at), params ?? {}]);
      const method = subject === undefined ? target : propertyOf(receiver, name);
      if (!isFunction(method))
        throw new ContainerError(
          'IOC_INVALID_ARGUMENT',
          `${labelOf(owner, name)} is not an instance method.`,
        );
      const plan = argumentsPlan(engine, owner, name, method);
      const args = enter(at, false, () => plan.run(at, params, wait, undefined));
      return after(args, (values) => callIn(at, method, values as unknown[], receiver));
    };
    return key === undefined
      ? callOn(subject)
      : after(planFor(handle, key).run(at, undefined, wait, askerIn(at)), callOn);
  });
}

function classOf(receiver: unknown): Class | undefined {
  const owner = propertyOf(receiver, 'constructor');
  return isConstructor(owner) ? owner : undefined;
}

function argumentsPlan(
  engine: Engine,
  owner: Class | undefined,
  name: string,
  method: (...args: never) => unknown,
): Plan {
  const plans = engine.weakPlans();
  const known = plans.get(method);
  if (known && !known.role && known.consumer === owner && known.needs) return known;
  // A function of its own, or the plans of two functions would count as one step of a cycle.
  const plan = derived(
    engine,
    (args) => args,
    () => methodNeeds(owner, name, method),
    labelOf(owner, name),
  );
  plan.consumer = plan.asker = owner;
  plans.set(method, plan);
  return plan;
}

const labelOf = (owner: Class | undefined, name: string): string =>
  owner ? `${nameOf(owner)}.${name}` : name;

/** What `bindMethod` has set for the key, or else for the receiver's class: the nearest container's. */
function boundMethod(
  engine: Engine,
  key: Key | undefined,
  owner: Class | undefined,
  name: string,
): ((...args: unknown[]) => unknown) | undefined {
  if (!engine.lineage.some(({ methods }) => methods)) return undefined;
  const under = (target: Key | undefined) =>
    engine.lineage.flatMap(({ methods }) => methods?.get(target)?.get(name) ?? []).at(-1);
  return under(key === undefined ? key : engine.canonical(key)) ?? under(owner);
}
