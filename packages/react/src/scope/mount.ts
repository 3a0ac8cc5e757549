import type { SubtreeScope } from './subtree-scope.ts';

/** Keeps a mounted provider's scope open for as long as one of its effects holds it. */
export class Mount {
  scope: SubtreeScope | undefined;
  #holds = 0;

  /** Returns the effect's clean-up. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      // The children's clean-ups run after this one, and StrictMode holds again at once.
      queueMicrotask(() => {
        if (this.#holds === 0) this.scope?.dispose();
      });
    };
  }
}
