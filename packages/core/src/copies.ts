import { peek } from './runtime.ts';

/**
 * A program may load core more than once. Core's classes have a getter under this symbol, so that their
 * objects can be recognised whichever copy made them.
 */
export const COPY: unique symbol = Symbol.for('ioc.copy');

/** What those getters return. */
export const THIS_COPY = {};

export const isFromAnyCopy = (value: unknown): value is object => peek(value, COPY) !== undefined;

export const isFromOtherCopy = (value: unknown): boolean => (peek(value, COPY) ?? THIS_COPY) !== THIS_COPY;

export const OTHER_COPY =
  'It comes from a second copy of @ioc/core. Deduplicate that, and make it a peer dependency of libraries.';

/** A base class, because a bundler keeps any class that has a computed member itself. */
export class OfThisCopy {
  /** @internal */
  get [COPY](): object {
    return THIS_COPY;
  }
}
