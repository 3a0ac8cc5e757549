import { deepStrictEqual } from 'node:assert';

/** The `// =>` lines of the example that is running. */
export class Claims {
  readonly #unproven: Set<number>;

  constructor(lines: number[]) {
    this.#unproven = new Set(lines);
  }

  check<T>(line: number, actual: T, claimed: unknown): T {
    deepStrictEqual(actual, claimed);
    this.#unproven.delete(line);
    return actual;
  }

  /** Catches a claim in code that never ran, or whose failure the example itself caught. */
  finish(): void {
    if (this.#unproven.size) throw new Error(`Never seen to hold: line ${[...this.#unproven].join(', ')}.`);
  }
}
