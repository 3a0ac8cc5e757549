import type { Made } from '@ioc/core/extension';
import { Outcome } from '../outcome.ts';
import type { ServiceRequest } from './request.ts';

/** How long a second failure in a row is given to whoever asks, in milliseconds. */
const REPEATED_FAILURE_LASTS = 1000;

/**
 * One async build that components are waiting for.
 *
 * React renders once more before it shows an error, so a failure has to be thrown twice. After that it has to
 * go, so that an error boundary can try again.
 */
export class Build {
  readonly request: ServiceRequest;
  readonly outcome: Outcome<Made>;
  readonly #followsFailure: boolean;
  #timesThrown = 0;
  #spentAt = Infinity;

  constructor(request: ServiceRequest, making: Promise<Made>, previous: Build | undefined) {
    this.request = request;
    this.outcome = new Outcome(() => making);
    this.#followsFailure = !!previous && performance.now() - previous.#spentAt < REPEATED_FAILURE_LASTS;
  }

  /** Whether it has failed, and React has been told. */
  get isSpent(): boolean {
    return performance.now() >= this.#spentAt;
  }

  read(): unknown {
    if (this.outcome.status === 'failed' && ++this.#timesThrown === 2) this.#spend();
    return this.outcome.read().value;
  }

  #spend(): void {
    // Two components can use up both throws before React's second pass, which then builds again. If that
    // happened every time, the error would never be shown.
    const delay = this.#followsFailure ? REPEATED_FAILURE_LASTS : 0;
    queueMicrotask(() => {
      this.#spentAt = performance.now() + delay;
    });
  }
}
