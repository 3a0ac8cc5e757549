import type { Key, Resolved } from '@ioc/core';
import { check, type Injectable, isKey, isOverridden } from '@ioc/core/extension';
import { useEffect, useRef } from 'react';
import { useProvided } from '../context.ts';
import { isSameRequest, isShared, type ServiceRequest } from './request.ts';

interface Held extends ServiceRequest {
  readonly value: unknown;
}

/**
 * Makes a key from the nearest provider. The value is the same on each render until the key or the parameters
 * change. The component suspends while an async service is built.
 *
 * @example
 * const billing = useService(Billing, { taxRate: 0.2 });
 */
export function useService<const K extends Key>(
  key: K & NoInfer<Injectable<K>>,
  params?: object,
): Resolved<K>;
export function useService(key: Key, params?: object): unknown {
  const { container, builds } = useProvided('useService()');
  check(isKey(key), 'a key', key);
  const request = { container, key, params };
  // Two, because a transition that has not committed must not take away the value on screen.
  const committed = useRef<Held | undefined>(undefined);
  const rendered = useRef<Held | undefined>(undefined);

  const isSwapped = isOverridden(container, key);
  const held = isSwapped || isShared(request) ? undefined : hold();
  useEffect(() => {
    if (!held) return;
    committed.current = held;
    builds.claim(held, held.value);
  }, [builds, held]);

  if (held) return held.value;
  return isSwapped ? container.make(key, params) : builds.read(request);

  function hold(): Held {
    const known = [committed.current, rendered.current].find((it) => it && isSameRequest(it, request));
    rendered.current = known ?? { ...request, value: builds.read(request) };
    return rendered.current;
  }
}
