import type { FastifyReply, FastifyRequest } from 'fastify';
import { type ResponseLease, responseLeaseOf } from '../node/response-lease.ts';

type Step = (this: unknown, request: FastifyRequest, ...rest: unknown[]) => unknown;

const HOOKS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onError',
  'onResponse',
  'onTimeout',
] as const;

/** Fastify's record of a route. */
type Route = { handler: Step } & Partial<Record<(typeof HOOKS)[number], Step[] | null>>;

const followed = new WeakSet<object>();

let routeKey: symbol | undefined;

/** Marks a hook that needs no following. */
export function exempt<Hook extends object>(hook: Hook): Hook {
  followed.add(hook);
  return hook;
}

/**
 * Makes the handler and hooks of a request's route run in the scope, and hold it while they are async.
 *
 * The route's record is not public. `onRoute` is, but it misses shared hooks, the 404 handler, and every
 * route that is declared before the plug-in has loaded. Without the record, the grace period applies.
 */
export function followRoute(request: FastifyRequest): void {
  routeKey ??= Object.getOwnPropertySymbols(request).find((key) => key.description === 'fastify.context');
  const route: Route | undefined = routeKey && Reflect.get(request, routeKey);
  if (!route || followed.has(route)) return;
  followed.add(route);
  route.handler = follow(route.handler, true);
  for (const name of HOOKS) {
    // In place, because this request is part of the way through one of the lists.
    route[name]?.forEach((hook, index, hooks) => {
      hooks[index] = follow(hook, false);
    });
  }
}

function follow(step: Step, isHandler: boolean): Step {
  if (followed.has(step)) return step;
  return exempt<Step>(function (...args) {
    const lease = responseLeaseOf(args[0]);
    if (!lease) return step.apply(this, args);
    const reply = args[1] as FastifyReply;
    setThen(reply, thenOrRelease);
    const result = lease.run(() => step.apply(this, args));
    if (result instanceof Promise) holdFor(result, lease, isHandler);
    // Then it is Fastify that waits for the reply, and it has no hold to let go.
    else if (result === reply) setThen(reply, ownThen(reply));
    return result;
  });
}

function holdFor(work: Promise<unknown>, lease: ResponseLease, isHandler: boolean): void {
  const release = (): void => lease.release();
  lease.hold();
  work.then((payload) => {
    // Otherwise a payload or an error is still on its way to `onSend`.
    if (isHandler && payload === undefined) lease.markAnswered();
    release();
  }, release);
}

const ownThen = (reply: FastifyReply): FastifyReply['then'] => Object.getPrototypeOf(reply).then;

function setThen(reply: FastifyReply, then: FastifyReply['then']): void {
  // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable already
  reply.then = then;
}

/** A function that awaits or returns its reply never resumes if the client leaves, so its hold is let go. */
function thenOrRelease(this: FastifyReply, ...callbacks: Parameters<FastifyReply['then']>): void {
  ownThen(this).apply(this, callbacks);
  const lease = responseLeaseOf(this.request);
  if (!lease || this.sent) return;
  const releaseIfStuck = (): void => {
    if (!this.sent) lease.release();
  };
  if (lease.closed) process.nextTick(releaseIfStuck);
  else this.raw.once('close', releaseIfStuck);
}
