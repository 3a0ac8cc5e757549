import type { NextFunction, Request } from 'express';
import { responseLeaseOf } from '../node/response-lease.ts';
import { isPromise } from '../shared/lease.ts';

/** `(request, response, next)`, with an error in front for an error handler. */
type Handler = (...args: unknown[]) => unknown;

/** The router's record of one handler or middleware. */
interface Layer {
  handle: Handler;
}

/** The methods through which a layer calls its handler, in Express 5 and in Express 4. */
const CALLERS = ['handleRequest', 'handleError', 'handle_request', 'handle_error'];

const followedPrototypes = new WeakSet<object>();
const followedHandlers = new WeakMap<Layer, Handler>();

/**
 * Makes every handler of a request that has a scope run in it, and hold it while it is async.
 *
 * Only the router's layers call handlers, and they are not public. Its tracing channel is, but it cannot
 * enter a scope, and is missing before router 2.3. If layers change, the grace period applies.
 */
export function followHandlers({ app }: Request): void {
  // Express 4 throws when it is asked for `router`.
  const layer: Layer | undefined = (app?._router ?? app?.router)?.stack?.[0];
  const prototype = layer && Object.getPrototypeOf(layer);
  if (!prototype || followedPrototypes.has(prototype)) return;
  followedPrototypes.add(prototype);

  for (const name of CALLERS.filter((caller) => caller in prototype)) {
    const callHandler: Handler = prototype[name];
    prototype[name] = function (this: Layer, ...args: unknown[]) {
      if (followedHandlers.get(this) !== this.handle && responseLeaseOf(requestIn(args))) {
        // A proxy keeps the handler's name, its number of parameters, and a nested router's properties.
        this.handle = new Proxy(this.handle, { apply: callInScope });
        followedHandlers.set(this, this.handle);
      }
      return callHandler.apply(this, args);
    };
  }
}

const requestIn = (args: unknown[]): object => Object(args.at(-3));

function callInScope(handler: Handler, self: unknown, args: unknown[]): unknown {
  const lease = responseLeaseOf(requestIn(args));
  if (!lease) return handler.apply(self, args);

  const next = args.at(-1) as NextFunction;
  let passedOn: { error: unknown } | undefined;
  const passOn = (error: unknown): void => {
    passedOn = { error };
    next(error);
  };
  const result = lease.run(() => handler.apply(self, args.with(-1, passOn)));
  if (!isPromise(result)) return result;

  lease.hold();
  return result.then(
    () => {
      if (!passedOn) lease.markAnswered();
      lease.release();
    },
    (error) => {
      lease.release();
      // Express 4 ignores promises, so a failure that a wrapper has dealt with must not become a new one.
      if (!passedOn || passedOn.error !== error) throw error;
    },
  );
}
