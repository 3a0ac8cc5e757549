import type { Key, Params, Scope } from '@ioc/core';
import { dependenciesOf, type Injectable, isKey, type MethodFits } from '@ioc/core/extension';
import { check } from './arguments.ts';

type Controller = Record<string, () => unknown>;

/** A controller whose `inject` and `injectMethods` fit its constructor and its method. */
export type CheckedController<K, M> = K & NoInfer<Injectable<K> & MethodFits<K, M>>;

export function checkAction(controller: unknown, method: unknown): void {
  check(isKey(controller), 'a controller: a class or another key. Is there a circular import?');
  check(typeof method === 'string', "the name of a method, as in action(Controller, 'show')");
}

/** Makes the controller in the scope, and calls its method with injection. */
export async function callAction(scope: Scope, key: Key, method: string, route: unknown): Promise<unknown> {
  const controller = (await scope.makeAsync(key)) as Controller;
  return scope.callAsync([controller, method], plainValues(controller, method, route));
}

/**
 * The route parameters that the method asks for as plain values. The client chooses them, and a parameter
 * overrides whatever has its name, so a name that also stands for a service is never passed.
 */
function plainValues(controller: object, method: string, route: unknown): Params {
  const given: Params = Object(route);
  const values = new Map<string, unknown>();
  const services = new Set<string>();
  for (const { kind, name, type } of dependenciesOf(controller, method)) {
    if (name === undefined) continue;
    // `type` names an interface or class that autowiring found no key for.
    if (kind !== 'named' || type !== undefined) services.add(name);
    else if (Object.hasOwn(given, name) && given[name] !== undefined) values.set(name, given[name]);
  }
  return Object.fromEntries([...values].filter(([name]) => !services.has(name)));
}
