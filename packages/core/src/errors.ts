import { COPY, isFromAnyCopy, isFromOtherCopy, OTHER_COPY, THIS_COPY } from './copies.ts';

/** What went wrong. `docs/errors.md` has the cause and the fix of each. */
export type ErrorCode =
  | 'IOC_UNRESOLVABLE'
  | 'IOC_CYCLE'
  | 'IOC_SCOPE'
  | 'IOC_ASYNC'
  | 'IOC_DISPOSED'
  | 'IOC_INVALID_ARGUMENT'
  | 'IOC_DEPTH'
  | 'IOC_NO_CONTAINER';

/** Every error that the container raises. What your own code throws reaches you unwrapped. */
export class ContainerError extends Error {
  declare readonly code: ErrorCode;
  /** Key names, from the one asked for to the one that failed. */
  declare readonly path: readonly string[];

  constructor(code: ErrorCode, message: string, path: readonly string[] = []) {
    super(message);
    this.name = 'ContainerError';
    this.code = code;
    this.path = path;
  }

  /** @internal */
  get [COPY](): object {
    return THIS_COPY;
  }

  /**
   * The errors of every copy of core count.
   * @internal
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass has only its own instances
    if (this !== ContainerError) return Object[Symbol.hasInstance].call(this, value);
    return isFromAnyCopy(value) && 'code' in value && 'stack' in value;
  }
}

export const CIRCULAR_IMPORT = 'Is there a circular import?';

/** Refuses an argument, before anything has been changed. */
export function check(valid: unknown, expected: string, actual: unknown): asserts valid {
  if (valid) return;
  const got = actual === null ? 'null' : Array.isArray(actual) ? 'an array' : typeof actual;
  const hint = actual === undefined ? ` ${CIRCULAR_IMPORT}` : isFromOtherCopy(actual) ? ` ${OTHER_COPY}` : '';
  throw new ContainerError('IOC_INVALID_ARGUMENT', `Expected ${expected}, got ${got}.${hint}`);
}
