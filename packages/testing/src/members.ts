import { isClass } from '@ioc/core/extension';
import type { Method, Recorder } from './recorder.ts';

export const isObject = (value: unknown): value is object => Object(value) === value;

export const isMethod = (value: unknown): value is Method => typeof value === 'function' && !isClass(value);

/** The runners' own mock functions can look like classes. */
const isMock = (value: unknown): value is Method =>
  typeof value === 'function' && isObject(Reflect.get(value, 'mock'));

/** The object and its prototypes, without the `Object.prototype` of any realm. */
function* lineage(object: object): Generator<object> {
  for (let at = object; at && (at === object || Object.getPrototypeOf(at)); at = Object.getPrototypeOf(at)) {
    yield at;
  }
}

export const findMember = (object: object, name: PropertyKey): PropertyDescriptor | undefined =>
  [...lineage(object)].map((at) => Reflect.getOwnPropertyDescriptor(at, name)).find(Boolean);

/** The members that the user gave, with each method recorded. They may be an instance of a fake class. */
export function recorded(members: object, record: Recorder): PropertyDescriptorMap {
  const descriptors: PropertyDescriptorMap = Object.create(null);
  const isInstance = [...lineage(members)].length > 1;
  for (const at of lineage(members)) {
    for (const name of Reflect.ownKeys(at)) {
      if (name in descriptors || (name === 'constructor' && at !== members)) continue;
      const { value } = Reflect.getOwnPropertyDescriptor(at, name) as PropertyDescriptor;
      const shape = { configurable: true, enumerable: true };
      if (isMock(value)) descriptors[name] = { ...shape, writable: true, value };
      else if (isMethod(value)) {
        descriptors[name] = {
          ...shape,
          writable: true,
          value: record(isInstance ? value.bind(members) : value),
        };
      } else if (isInstance) {
        const get = (): unknown => Reflect.get(members, name);
        descriptors[name] = { ...shape, get, set: (next) => Reflect.set(members, name, next) };
      } else descriptors[name] = { ...Reflect.getOwnPropertyDescriptor(at, name), ...shape };
    }
  }
  return descriptors;
}
