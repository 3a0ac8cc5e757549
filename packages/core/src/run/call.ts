import { ContainerError, check } from '../errors.ts';
import { run } from '../fast/tiers.ts';
import { isClass, isConstructor, isFunction, isKey, isObject, nameOf } from '../keys.ts';
import { methodNeeds } from '../plan/declarations.ts';
import { listOf } from '../plan/link.ts';
import type { Engine } from '../registry/engine.ts';
import { canonical } from '../registry/lookup.ts';
import { propertyOf } from '../runtime.ts';
import type { Class, Key, Params } from '../types.ts';
import { currentFrame, enter, type Position, resolvingContainer } from './frame.ts';
import { frameFor, type Handle, planFor, toParams } from './handle.ts';
import { after } from './pending.ts';
import { resolve } from './resolve.ts';

export function checkTarget(target: unknown): void {
  const valid = Array.isArray(target)
    ? (isKey(target[0]) || isObject(target[0])) && typeof target[1] === 'string'
    : isFunction(target) && !isClass(target);
  check(valid, "a function or [objectOrKey, 'method']", target);
}

/** Method injection. What the target returns is passed on as it is, promise or not. */
export function call(
  handle: Handle,
  target: unknown,
  givenParams: object | undefined,
  wait: boolean,
): unknown {
  checkTarget(target);
  const params = toParams(givenParams);
  const { engine } = handle;
  const at = frameFor(handle);

  if (!Array.isArray(target)) return inject(engine, at, undefined, 'function', target, params, wait);
  const [subject, name] = target as [object, string];
  const callMethod = (receiver: unknown): unknown => {
    const key = isKey(subject) ? canonical(engine, subject) : undefined;
    const bound = boundMethod(engine, key, name) ?? boundMethod(engine, classOf(receiver), name);
    return bound
      ? inFrame(at, () => bound(receiver, resolvingContainer(engine, at), params ?? {}))
      : inject(engine, at, receiver, name, propertyOf(receiver, name), params, wait);
  };
  if (!isKey(subject)) return callMethod(subject);
  const plan = planFor(handle, subject);
  return after(run(plan, at, undefined, wait), callMethod);
}

function classOf(receiver: unknown): Class | undefined {
  const owner = propertyOf(receiver, 'constructor');
  return isConstructor(owner) ? owner : undefined;
}

function inject(
  engine: Engine,
  at: Position,
  receiver: unknown,
  name: string,
  method: unknown,
  params: Params | undefined,
  wait: boolean,
): unknown {
  const owner = classOf(receiver);
  if (!isFunction(method))
    throw new ContainerError('IOC_INVALID_ARGUMENT', `${labelOf(owner, name)} is not an instance method.`);
  const known = engine.argumentPlans?.get(method);
  const plan =
    known && known.consumer === owner
      ? known
      : listOf(engine, () => methodNeeds(owner, name, method), labelOf(owner, name));
  plan.consumer = owner;
  const args = resolve(plan, at, params, wait);
  // Kept only once it has worked: until then, a file that declares its types may still load.
  if (plan !== known) {
    engine.argumentPlans ??= new WeakMap();
    engine.argumentPlans.set(method, plan);
  }
  return after(args, (values) => inFrame(at, () => Reflect.apply(method, receiver, values as unknown[])));
}

const labelOf = (owner: Class | undefined, name: string): string =>
  owner ? `${nameOf(owner)}.${name}` : name;

/** What a scope calls runs in that scope, also after an `await`. */
const inFrame = (at: Position, callback: () => unknown): unknown =>
  enter(at, at.scope !== currentFrame().scope, callback);

function boundMethod(engine: Engine | undefined, key: Key | undefined, name: string) {
  for (let at = engine; at && key !== undefined; at = at.parent) {
    const method = at.methods.get(key)?.get(name);
    if (method) return method;
  }
  return undefined;
}
