import { DeclarationError } from '../../declarations.ts';
import { ContainerError, type ErrorCode } from '../../errors.ts';
import { isObject, nameOf } from '../../keys.ts';
import type { Params } from '../../types.ts';
import { unboundHint } from '../hints.ts';
import { isSameStep, type Plan } from '../plan.ts';
import { stack } from './stack.ts';

/** Paths are put together while an error unwinds, so a resolution that succeeds pays nothing for them. */
const trails = new WeakMap<object, { reason: string; steps: readonly Plan[] }>();

/** Constructors and factories inside one another. */
export const MAX_DEPTH = 1024;

const SHOWN_AT_EACH_END = 8;

/** An error that gains a path as it unwinds. */
export function failure(code: ErrorCode, reason: string, steps: readonly Plan[] = []): ContainerError {
  return describe(new ContainerError(code, reason), reason, steps);
}

/** Lets an error from reading a declaration gain a path. */
export const traceable = (error: unknown): unknown =>
  error instanceof DeclarationError ? failure('IOC_UNRESOLVABLE', error.message) : error;

/** What to throw when a plan's build has failed. */
export function unwind(error: unknown, plan: Plan, params?: Params): unknown {
  // In a shallow graph, an overflow is the user's own recursion, and so their own error.
  const cause = stack.size > 200 && isStackOverflow(error) ? depthFailure() : error;
  if (!plan.worked) {
    // What has never worked is read afresh: a file that declares its types may load later.
    plan.unlink();
    if (plan.role === 'own' && plan.kind === 'class') addHint(cause, plan);
  }
  return through(cause, plan, !!params && !plan.options?.by && plan.kind === 'factory');
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack size|too much recursion/.test(error.message);

/** An unbound class that lacks something may have been meant to be bound. */
function addHint(error: unknown, { engine, key = '' }: Plan): void {
  const trail = error instanceof ContainerError && error.code === 'IOC_UNRESOLVABLE' && trails.get(error);
  const hint = trail && trail.steps.length <= 1 && !engine.isBound(key) && unboundHint(engine, key);
  if (hint && !trail.reason.includes(hint)) trail.reason += hint;
}

/** Puts a plan at the front of an error's path. Users' own errors pass untouched. */
export function through(error: unknown, plan: Plan, mayRepeat = false): unknown {
  if (!(error instanceof ContainerError) || plan.label === undefined) return error;
  const trail = trails.get(error);
  if (!trail) return error;
  let { steps } = trail;
  const repeat = mayRepeat ? -1 : steps.findIndex((step) => isSameStep(step, plan));
  // A cycle through another caller's build is thrown with its whole lap, and the path shows that once.
  if (repeat >= 0 && error.code === 'IOC_CYCLE') steps = steps.slice(0, repeat + 1);
  // Any other error has passed through here before only if a factory kept it and threw it again.
  else if (repeat >= 0 && repeat < steps.length - 1) steps = steps.slice(repeat + 1);
  return describe(error, trail.reason, [plan, ...steps]);
}

/** Gives an error of `failure` its whole path at once. */
export const withPath = (error: ContainerError, steps: readonly Plan[]): ContainerError =>
  describe(error, trails.get(error)?.reason ?? error.message, steps);

/** Each caller that waits for one build came by its own path, so each gets its own error. */
export function rethrowCopy(error: unknown): never {
  const trail = isObject(error) && trails.get(error);
  throw trail && error instanceof ContainerError ? failure(error.code, trail.reason, trail.steps) : error;
}

function describe(error: ContainerError, reason: string, steps: readonly Plan[]): ContainerError {
  const path = steps.flatMap(({ label }) => (label === undefined ? [] : nameOf(label)));
  const shown = [...path];
  if (path.length > 3 * SHOWN_AT_EACH_END)
    shown.splice(SHOWN_AT_EACH_END, path.length - 2 * SHOWN_AT_EACH_END, '…');
  const message = path.length ? `Cannot make ${shown.join(' → ')}: ${reason}` : reason;
  trails.set(error, { reason, steps });
  return Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message, path });
}

export const cycleFailure = (steps?: readonly Plan[]): ContainerError =>
  failure(
    'IOC_CYCLE',
    'It depends on itself. Break the cycle with lazy(), or start background work with detach().',
    steps,
  );

export const depthFailure = (): ContainerError =>
  failure(
    'IOC_DEPTH',
    `The graph is too deep (the limit is ${MAX_DEPTH}). Does a factory recurse without end?`,
  );

export const asyncFailure = (steps?: readonly Plan[]): ContainerError =>
  failure(
    'IOC_ASYNC',
    'It is built asynchronously and is not ready. Use makeAsync or callAsync, in factories too.',
    steps,
  );

export const scopeFailure = (singleton: Plan | undefined): ContainerError =>
  failure(
    'IOC_SCOPE',
    singleton
      ? `It is scoped, and the singleton ${nameOf(singleton.label ?? singleton.key ?? 'above it')} would keep it. Use lazy() or a facade, or make that scoped too.`
      : 'It is scoped, and there is no scope. Make it inside withScope() or from createScope().',
  );

export const disposedFailure = (): ContainerError =>
  failure('IOC_DISPOSED', 'The container or scope has been disposed. Await all work that uses it first.');
