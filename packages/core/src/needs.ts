import { COPY, isFromAnyCopy, isFromOtherCopy, THIS_COPY } from './copies.ts';
import { checkKey } from './keys.ts';
import type { Key } from './types.ts';

declare const valueType: unique symbol;

/** What one parameter asks for. */
export interface Need {
  /** `named` is a value that only parameters or a rule can give. */
  readonly kind: 'key' | 'named' | 'lazy' | 'list' | 'tagged' | 'config';
  /** The key, the tag or the configuration path. */
  readonly key?: Key;
  /** The name that parameters and `$name` rules know it by. */
  readonly name?: string;
  readonly optional?: boolean;
  /** The class must not be constructed unless it is bound. */
  readonly onlyIfBound?: boolean;
  readonly fallback?: unknown;
  /** The value is an array, spread over a rest parameter. */
  readonly rest?: boolean;
  /** The parameter's type in the source, where that has no run-time key. */
  readonly type?: string;
  /** Why the type's key is not there, if the build plugin knows. */
  readonly hint?: string;
}

/** An entry of `static inject` that is more than a key. */
export class Dependency<T = unknown> {
  declare readonly [valueType]: T;
  /** @internal */
  declare readonly need: Need;

  /** @internal */
  constructor(need: Need) {
    this.need = need;
  }

  /** @internal */
  get [COPY](): object {
    return THIS_COPY;
  }
}

export const isDependency = (value: unknown): value is Dependency => isFromAnyCopy(value) && 'need' in value;

export const keyNeed = (key: Key): Need => ({ kind: 'key', key });

/** `lazy`, `tagged` and `config` bring code that knows only the scopes of its own copy of core. */
export const isForeignHelper = (entry: unknown): boolean =>
  isFromOtherCopy(entry) && isDependency(entry) && 'plan' in entry.need;

export function needOf(entry: unknown): Need {
  if (isDependency(entry) && !isForeignHelper(entry)) return entry.need;
  checkKey(entry);
  return keyNeed(entry);
}
