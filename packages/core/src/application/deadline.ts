import { host } from '../runtime.ts';

/** However late it is, a step gets this long, so that one which is not stuck can finish. */
const LEAST_MILLISECONDS = 10;

/** The longest delay that timers take. */
const MOST_MILLISECONDS = 0x7fff_ffff;

/**
 * The time that a shutdown has. Each time that a step is passed over, the rest get half as long again, so they
 * still run in order and the whole takes at most about twice the timeout.
 */
export class Deadline {
  #allowance: number | undefined;
  #timer: unknown;
  #expire: (() => void) | undefined;
  #isOver = false;

  /** With no timeout, everything is waited for. */
  start(timeout: number | undefined): void {
    if (timeout === undefined || this.#allowance !== undefined) return;
    this.#allow(timeout);
  }

  end(): void {
    host.clearTimeout(this.#timer);
    this.#allowance = 0;
  }

  /** Waits for one step at a time. If time runs out first, it rejects with an error that names the step. */
  wait(step: unknown, name: () => string): Promise<unknown> {
    if (this.#isOver) this.#allow(Math.max((this.#allowance ?? 0) / 2, LEAST_MILLISECONDS));
    return new Promise((resolve, reject) => {
      let isLate = false;
      this.#expire = () => {
        isLate = true;
        reject(new Error(`Shutting down timed out, and passed over ${name()}.`));
      };
      Promise.resolve(step).then(resolve, (error) => (isLate ? host.console.error(error) : reject(error)));
    });
  }

  #allow(milliseconds: number): void {
    this.#allowance = milliseconds;
    this.#isOver = false;
    this.#timer = host.setTimeout(
      () => {
        this.#isOver = true;
        this.#expire?.();
      },
      Math.min(milliseconds, MOST_MILLISECONDS),
    );
  }
}
