/** Counts a server's scopes, so that closing it can wait for their disposers. */
export class OpenScopes {
  #count = 0;
  #onNone: (() => void) | undefined;

  add(): void {
    this.#count++;
  }

  remove(): void {
    if (--this.#count === 0) this.#onNone?.();
  }

  /** Settles when none is left, or after `limit` milliseconds. */
  async drained(limit: number): Promise<void> {
    if (this.#count === 0) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, limit);
      this.#onNone = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
