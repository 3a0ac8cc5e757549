import { Container, ContainerError } from '@ioc/core';

/** Options of `requestScope`. */
export interface ScopeOptions<Request> {
  /** Is told when a disposer fails, or a listener's promise does. By default the error is logged. */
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

/** What all the leases of one `requestScope` have in common. */
export interface Lessor<Request> {
  readonly app: Container;
  readonly gracePeriod: number;
  onError(error: unknown, request: Request): unknown;
  /** Is called for each lease, when its disposers have finished. */
  onEnd?(): void;
}

const DEFAULT_GRACE_PERIOD = 5000;

const LONGEST_TIMER = 2 ** 31 - 1;

export function check(valid: unknown, expected: string): asserts valid {
  if (!valid) throw new ContainerError('IOC_INVALID_ARGUMENT', `Expected ${expected}.`);
}

const logError = (error: unknown): void => console.error(error);

/** Checks the arguments of `requestScope`, and fills in the defaults. */
export function lessorFor<Request>(
  app: Container,
  options: NodeScopeOptions<Request>,
  defaultOnError: Lessor<Request>['onError'] = logError,
): Lessor<Request> {
  check(app instanceof Container, 'a container as the first argument, as in requestScope(app)');
  check(typeof options === 'object' && options !== null, 'an object of options');
  const { onError = defaultOnError, gracePeriod = DEFAULT_GRACE_PERIOD } = options;
  check(typeof onError === 'function', '"onError" to be a function');
  check(
    typeof gracePeriod === 'number' && gracePeriod >= 0 && gracePeriod <= LONGEST_TIMER,
    `"gracePeriod" to be from 0 to ${LONGEST_TIMER} milliseconds`,
  );
  return { app, onError, gracePeriod };
}
