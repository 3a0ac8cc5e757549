import type { Container, Key } from '@ioc/core';
import { isKept } from '@ioc/core/extension';

/** The arguments of one `useService`. */
export interface ServiceRequest {
  readonly container: Container;
  readonly key: Key;
  readonly params: object | undefined;
}

/** Whether the container gives the same value each time, so that nobody else has to remember it. */
export const isShared = ({ container, key, params }: ServiceRequest): boolean =>
  equal(params ?? {}, {}) && isKept(container, key);

export const isSameRequest = (a: ServiceRequest, b: ServiceRequest): boolean =>
  a.container === b.container && a.key === b.key && equal(a.params ?? {}, b.params ?? {});

/** Data that is written inline is new on each render, so it is compared by content. */
function equal(a: unknown, b: unknown, compared = new Map<object, Set<object>>()): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;

  // A pair that comes round again is in a cycle, and its first visit decides.
  const partners = compared.get(a) ?? new Set();
  if (partners.has(b)) return true;
  compared.set(a, partners.add(b));

  const names = Reflect.ownKeys(a);
  return (
    names.length === Reflect.ownKeys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && equal(a[name], b[name], compared))
  );
}

function isData(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}
