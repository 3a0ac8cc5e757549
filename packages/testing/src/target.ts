import type { Key } from '@ioc/core';
import { check, keyOf } from '@ioc/core/extension';

export function requireKey(target: unknown): Key {
  const key = keyOf(target);
  check(key !== undefined, 'a key or a facade', target);
  return key;
}
