import { Container, ContainerError } from '@ioc/core';

/** Options of `requestScope`. */
export interface ScopeOptions<Request> {
  /** Is told when a disposer fails. By default the error is logged. */
  onError?: (error: unknown, request: Request) => unknown;
}

/** Options of `requestScope` where a handler may answer from a callback. */
export interface NodeScopeOptions<Request> extends ScopeOptions<Request> {
  /**
   * How many milliseconds a scope waits, after the client has left, for a callback that has yet to
   * answer. Promises are waited for however long they take. 5,000 by default.
   */
  gracePeriod?: number;
}

export const DEFAULT_GRACE_PERIOD = 5000;

const LONGEST_TIMER = 2 ** 31 - 1;

export function check(valid: unknown, expected: string): asserts valid {
  if (!valid) throw new ContainerError('IOC_INVALID_ARGUMENT', `Expected ${expected}.`);
}

export function checkSetup(app: unknown, options: NodeScopeOptions<never>): void {
  check(app instanceof Container, 'a container: call requestScope(app) and register what it returns');
  check(typeof options === 'object' && options !== null, 'an object of options');
  const { onError, gracePeriod = 0 } = options;
  check(onError === undefined || typeof onError === 'function', '"onError" to be a function');
  check(
    typeof gracePeriod === 'number' && gracePeriod >= 0 && gracePeriod <= LONGEST_TIMER,
    `"gracePeriod" to be from 0 to ${LONGEST_TIMER} milliseconds`,
  );
}
