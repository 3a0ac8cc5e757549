import { ContainerError, check } from '../errors.ts';
import { run } from '../fast/tiers.ts';
import { isClass, isFunction, isKey, isObject, nameOf } from '../keys.ts';
import { methodNeeds } from '../plan/declarations.ts';
import { listOf } from '../plan/link.ts';
import type { Engine } from '../registry/engine.ts';
import { canonical } from '../registry/lookup.ts';
import { propertyOf } from '../runtime.ts';
import type { Key } from '../types.ts';
import { currentFrame, enter, type Frame, resolvingContainer } from './frame.ts';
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

  const invoke = (receiver: object | undefined, name: string, method: unknown, key?: Key): unknown => {
    const consumer = isKey(receiver?.constructor) ? receiver.constructor : undefined;
    const label = consumer ? `${nameOf(consumer)}.${name}` : name;
    const bound = boundMethod(engine, key, name) ?? boundMethod(engine, consumer, name);
    if (bound) return inFrame(at, () => bound(receiver, resolvingContainer(engine, at), params ?? {}));
    if (!isFunction(method))
      throw new ContainerError('IOC_INVALID_ARGUMENT', `${label} is not an instance method.`);
    const plan = listOf(engine, () => methodNeeds(receiver, name, method), label);
    plan.consumer = consumer;
    return after(resolve(plan, at, params, wait), (args) =>
      inFrame(at, () => Reflect.apply(method, receiver, args as unknown[])),
    );
  };

  if (!Array.isArray(target)) return invoke(undefined, 'function', target);
  const [subject, name] = target as [object, string];
  if (!isKey(subject)) return invoke(subject, name, propertyOf(subject, name));
  const plan = planFor(handle, subject);
  return after(wait ? resolve(plan, at, undefined, true) : run(plan, at), (receiver) =>
    invoke(Object(receiver), name, propertyOf(receiver, name), canonical(engine, subject)),
  );
}

/** What a scope calls runs in that scope, also after an `await`. */
const inFrame = (at: Frame, callback: () => unknown): unknown =>
  enter(at, at.scope !== currentFrame().scope, callback);

function boundMethod(engine: Engine | undefined, key: Key | undefined, name: string) {
  for (let at = engine; at && key !== undefined; at = at.parent) {
    const method = at.methods.get(key)?.get(name);
    if (method) return method;
  }
  return undefined;
}
