import { checkKey, isKey, isObject } from '../keys.ts';
import type { Key } from '../types.ts';

const keys = new WeakMap<object, Key>();

/** Records that an object, such as a facade, stands for a key, so that other add-ons can accept it as one. */
export function standFor(standIn: object, key: Key): void {
  checkKey(key);
  keys.set(standIn, key);
}

/** The key that a value stands for, or the value if it is a key, or else `undefined`. */
export function keyOf(value: unknown): Key | undefined {
  return (isObject(value) ? keys.get(value) : undefined) ?? (isKey(value) ? value : undefined);
}
