import { isObject } from './keys.ts';
import { propertyOf } from './runtime.ts';

/** Only own properties count, so `'constructor'` is a name like any other. */
export const ownValue = (from: unknown, name: string): unknown =>
  isObject(from) && Object.hasOwn(from, name) ? propertyOf(from, name) : undefined;

/** The value at a dotted path, or under the whole path as one name. */
export function readPath(values: unknown, path: string): unknown {
  const whole = ownValue(values, path);
  return whole === undefined ? path.split('.').reduce(ownValue, values) : whole;
}
