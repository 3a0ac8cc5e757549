import type { Scope } from '@ioc/core';
import type { Provided } from '../context.ts';
import { Outcome } from '../outcome.ts';
import { Builds } from '../service/builds.ts';

export type SetUp = (scope: Scope) => unknown;

/** The scope of one `ScopeProvider`. */
export class SubtreeScope implements Provided {
  readonly container: Scope;
  readonly builds = new Builds();
  readonly #setUp: Outcome<unknown>;
  readonly #outer: SubtreeScope | undefined;
  readonly #inner = new Set<SubtreeScope>();
  #disposal: Promise<void> | undefined;

  constructor(parent: Provided, setUp: SetUp | undefined) {
    this.container = parent.container.createScope();
    this.#outer = parent instanceof SubtreeScope ? parent : undefined;
    if (this.#outer) this.#outer.#inner.add(this);
    this.#setUp = new Outcome(() => setUp && this.container.run(setUp));
  }

  get isBusy(): boolean {
    return this.#setUp.status === 'pending' || this.builds.isBusy;
  }

  /** Suspends while `setUp` is running, and throws what it threw. */
  waitForSetUp(): void {
    this.#setUp.read();
  }

  /** Never rejects: the component that could have shown the error has gone. */
  dispose(): Promise<void> {
    this.#disposal ??= this.#dispose();
    return this.#disposal;
  }

  async #dispose(): Promise<void> {
    await this.#setUp.settled;
    // Their `setUp` may have handed them this scope's values.
    await Promise.all([...this.#inner].map((inner) => inner.dispose()));
    try {
      await this.container.dispose();
    } catch (error) {
      console.error('A <ScopeProvider> could not dispose its scope.', error);
    }
    if (this.#outer) this.#outer.#inner.delete(this);
  }
}
