import assert from 'node:assert/strict';
import { type Injection, type Token, token } from '@ioc/core';
import { times } from '../scenarios.ts';

/** Something that a program can have many of. */
export interface Case {
  readonly title: string;
  /**
   * Prepares for `size` items, which is not timed, and returns the work. That throws if it gets a wrong result,
   * and returns what a program would go on holding.
   */
  prepare(size: number): () => unknown;
}

export const tokens = (size: number): Token[] => times(size, (index) => token(`key${index}`));

export interface Service {
  new (...args: unknown[]): { readonly args: unknown[] };
  readonly inject: readonly Injection[];
}

/** A new class that keeps its arguments. */
export const serviceOf = (...inject: Injection[]): Service =>
  class {
    static inject = inject;
    readonly args: unknown[];
    constructor(...args: unknown[]) {
      this.args = args;
    }
  };

export const expectCount = (count: number, size: number): void => assert.equal(count, size);

/** Two steps for each item. */
export interface Steps {
  /** What the program holds. */
  readonly held: object;
  add(index: number): void;
  /** Makes the item, and says whether the result is right. */
  use(index: number): boolean;
}

/** Two cases: adding all the items and then using them, and using each as soon as it is added. */
export function inBothOrders(
  name: string,
  title: string,
  prepare: (size: number) => Steps,
): Record<string, Case> {
  const caseOf = (interleaved: boolean): Case => ({
    title: interleaved ? 'the same, interleaved with `make`' : title,
    prepare(size) {
      const { held, add, use } = prepare(size);
      return () => {
        let right = 0;
        for (let index = 0; index < size; index++) {
          add(index);
          if (interleaved && use(index)) right++;
        }
        for (let index = 0; index < size && !interleaved; index++) if (use(index)) right++;
        expectCount(right, size);
        return held;
      };
    },
  });
  return { [name]: caseOf(false), [`${name}-interleaved`]: caseOf(true) };
}
