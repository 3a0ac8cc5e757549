import type { FastifyReply, FastifyRequest } from 'fastify';
import { hiddenKey } from '../shared/hidden-property.ts';
import { isPromise } from '../shared/lease.ts';
import { type ReplyLease, replyLeaseOf } from './reply-lease.ts';

type Step = (this: unknown, ...args: object[]) => unknown;
type Hold = (lease: ReplyLease, work: Promise<unknown>) => void;

const holdForLateHook: Hold = (lease, work) => lease.holdUntil(work);
const holdForEarlyHook: Hold = (lease, work) => lease.holdForStep(work);
const holdForHandler: Hold = (lease, work) => lease.holdForStep(work, noteEmptyAnswer);

/** Otherwise a payload is still on its way to `onSend`. */
function noteEmptyAnswer(lease: ReplyLease, payload: unknown): void {
  if (payload === undefined) lease.markAnswered();
}

const HOOKS = {
  onRequest: holdForEarlyHook,
  preParsing: holdForEarlyHook,
  preValidation: holdForEarlyHook,
  preHandler: holdForEarlyHook,
  preSerialization: holdForLateHook,
  onSend: holdForLateHook,
  onError: holdForLateHook,
  onResponse: holdForLateHook,
  onTimeout: holdForLateHook,
  onRequestAbort: holdForLateHook,
};

/** Fastify's record of a route. Each error handler has the one that it falls back to as its prototype. */
type Route = { handler: Step; errorHandler?: { func?: Step } } & Partial<Record<string, Step[] | null>>;

const followed = new WeakSet<object>();

let routeKey: symbol | undefined;

/** Marks a hook that needs no following. */
export function exempt<Hook extends object>(hook: Hook): Hook {
  followed.add(hook);
  return hook;
}

/**
 * Makes the handlers and hooks of a request's route run in the scope, and hold it while they are async.
 *
 * The route's record is not public. `onRoute` is, but it misses shared hooks, the 404 handler, and every
 * route that is declared before the plug-in has loaded. Without the record, the grace period applies.
 */
export function followRoute(request: FastifyRequest, reply: FastifyReply): void {
  // Each copy of Fastify has its own key.
  if (!routeKey || !(routeKey in request)) routeKey = hiddenKey(request, 'fastify.context');
  const route: Route | undefined = routeKey && Reflect.get(request, routeKey);
  if (!route || followed.has(route)) return;
  followed.add(route);

  route.handler = follow(route.handler, holdForHandler);
  for (const [name, hold] of Object.entries(HOOKS)) {
    // In place, because this request is part of the way through one of the lists.
    route[name]?.forEach((hook, index, hooks) => {
      hooks[index] = follow(hook, hold);
    });
  }
  for (let handler = route.errorHandler; handler?.func; handler = Object.getPrototypeOf(handler)) {
    // The last is Fastify's own, which all servers share.
    if (Object.getPrototypeOf(handler).func) handler.func = follow(handler.func, holdForHandler, 1);
  }
  followAwaits(Object.getPrototypeOf(reply));
}

function follow(step: Step, hold: Hold, requestIndex = 0): Step {
  if (followed.has(step)) return step;
  return exempt<Step>(function (...args) {
    const lease = replyLeaseOf(args[requestIndex] as object);
    if (!lease) return step.apply(this, args);
    const result = lease.run(() => step.apply(this, args));
    if (isPromise(result)) hold(lease, result);
    return result;
  });
}

/** Nothing but `then` shows that a function is waiting for its reply. Each server has its own prototype. */
function followAwaits(replyPrototype: FastifyReply): void {
  const { then } = replyPrototype;
  if (followed.has(then)) return;
  // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable already
  replyPrototype.then = exempt(function (this: FastifyReply, fulfilled, rejected) {
    const lease = replyLeaseOf(this.request);
    if (!lease || this.sent) return then.call(this, fulfilled, rejected);
    const noteResumed = lease.awaitsReply();
    const resume =
      <Args extends unknown[]>(callback: (...args: Args) => void) =>
      (...args: Args) => {
        noteResumed();
        callback(...args);
      };
    then.call(this, resume(fulfilled), rejected && resume(rejected));
  } satisfies FastifyReply['then']);
}
