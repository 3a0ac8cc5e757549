import { type Container, type Key, type Resolved, type Scope, type Token, token } from '@ioc/core';
import type { MethodName } from '@ioc/core/extension';
import type { Context, MiddlewareHandler } from 'hono';
import { followBody, notePlainResponses } from './hono/body.ts';
import { type CheckedController, callAction, checkAction } from './shared/action.ts';
import { checkSetup, type ScopeOptions } from './shared/arguments.ts';
import { Lease, type Lessor, leaseOf, requireLease, runHeld } from './shared/lease.ts';

/** Hono's `c`. */
export type HonoContext = Context;
/** The key of the current request's `c`. */
export const HonoContext: Token<Context> = token('HonoContext');

/** Options of {@link requestScope}. */
export type RequestScopeOptions = ScopeOptions<Context>;

/**
 * Middleware that runs each request in a scope of its own, and disposes it afterwards. Use it first.
 *
 * @example
 * server.use(requestScope(app));
 */
export function requestScope(app: Container, options: RequestScopeOptions = {}): MiddlewareHandler {
  checkSetup(app, options);
  const lessor: Lessor<Context> = { app, onError: options.onError ?? ((error) => console.error(error)) };
  app.scopedIf(HonoContext);

  return async function requestScope(context, next) {
    const existing = leaseOf(context);
    if (existing?.app === app) return existing.run(next);

    const lease = new Lease(lessor, context);
    try {
      lease.scope.instance(HonoContext, context);
      keepWorkerAlive(lease, context);
      const isPlain = notePlainResponses(context);
      await lease.run(next);
      if (context.finalized && !isPlain(context.res)) await lease.run(() => followBody(lease, context));
    } finally {
      lease.release();
    }
  };
}

/** Cloudflare Workers stop what outlives the response unless they are told of it. */
function keepWorkerAlive(lease: Lease, context: Context): void {
  // Node's server has no execution context, and asking for one throws, which is slow.
  if (context.env?.incoming) return;
  try {
    context.executionCtx.waitUntil(lease.ended());
  } catch {
    // Nor has this runtime.
  }
}

/** The scope of a request. */
export function scopeOf(context: Context): Scope {
  return requireLease(context).scope;
}

/** Runs work in a request's scope, which stays open until it has finished, even after the response. */
export function keepScope<R>(context: Context, work: (scope: Scope) => R): Promise<Awaited<R>> {
  return runHeld(context, work);
}

/**
 * A handler that makes the controller for each request and calls its method with injection, with route
 * parameters as named values. What the method returns is sent: a `Response`, text, bytes, a stream, or else
 * JSON.
 *
 * @example
 * server.get('/invoices/:id', action(InvoiceController, 'show'));
 */
export function action<const K extends Key, M extends MethodName<Resolved<K>>>(
  controller: CheckedController<K, M>,
  method: M,
): (context: Context) => Promise<Response> {
  checkAction(controller, method);
  return async (context) =>
    toResponse(context, await callAction(scopeOf(context), controller, method, context.req.param()));
}

function toResponse(context: Context, result: unknown): Response {
  // By its tag, because Hono's Node server replaces the global class.
  if (Object.prototype.toString.call(result) === '[object Response]') return result as Response;
  if (result === undefined) return context.finalized ? context.res : context.body(null);
  if (typeof result === 'string') return context.text(result);
  if (result instanceof ReadableStream) return context.body(result);
  if (result instanceof Uint8Array) return context.body(result as Uint8Array<ArrayBuffer>);
  return context.json(result);
}
