import { type Container, type Key, type Resolved, type Scope, type Token, token } from '@ioc/core';
import type { MethodName } from '@ioc/core/extension';
import type {
  FastifyPluginCallback,
  onRequestHookHandler,
  onSendHookHandler,
  FastifyReply as Reply,
  FastifyRequest as Request,
} from 'fastify';
import { exempt, followRoute } from './fastify/handlers.ts';
import { OpenScopes } from './fastify/open-scopes.ts';
import { followPayload, payloadOf } from './fastify/payload.ts';
import { ReplyLease, replyLeaseOf } from './fastify/reply-lease.ts';
import { type CheckedController, callAction, checkAction } from './shared/action.ts';
import { lessorFor, type NodeScopeOptions } from './shared/arguments.ts';
import { LEASE, leaseOf, requireLease, runHeld } from './shared/lease.ts';

/** Fastify's `request`. */
export type FastifyRequest = Request;
/** The key of the current request. */
export const FastifyRequest: Token<Request> = token('FastifyRequest');

/** Fastify's `reply`. */
export type FastifyReply = Reply;
/** The key of the current request's reply. */
export const FastifyReply: Token<Reply> = token('FastifyReply');

/** Options of {@link requestScope}. */
export type RequestScopeOptions = NodeScopeOptions<Request>;

/** A request of any route and server, HTTP/2 included. */
type AnyRequest = Pick<Request, 'id' | 'params' | 'is404'>;

const PLUGIN = {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@ioc/http',
  [Symbol.for('plugin-meta')]: { name: '@ioc/http', fastify: '>=5' },
};

/**
 * A plug-in that runs each request in a scope of its own, and disposes it afterwards. Register it first.
 *
 * @example
 * await server.register(requestScope(app));
 */
export function requestScope(app: Container, options: RequestScopeOptions = {}): FastifyPluginCallback {
  const settings = lessorFor(app, options, log);
  app.scopedIf(FastifyRequest);
  app.scopedIf(FastifyReply);

  const plugin: FastifyPluginCallback = (server, _options, done) => {
    const open = new OpenScopes();
    const lessor = { ...settings, onEnd: () => open.remove() };

    const onRequest: onRequestHookHandler = (request, reply, next) => {
      if (leaseOf(request)?.app === app) return next();
      followRoute(request, reply);
      const { scope } = new ReplyLease(lessor, request, reply);
      open.add();
      scope.instance(FastifyRequest, request);
      scope.instance(FastifyReply, reply);
      scope.run(() => next());
    };

    if (!server.hasRequestDecorator(LEASE)) {
      server.decorateRequest(LEASE, undefined);
      server.addHook('onSend', exempt(onSend));
    }
    server.addHook('onRequest', exempt(onRequest));
    server.addHook('onClose', () => open.drained(lessor.gracePeriod));
    done();
  };
  return Object.assign(plugin, PLUGIN);
}

const onSend: onSendHookHandler = (request, _reply, payload, next) => {
  const lease = replyLeaseOf(request);
  if (!lease) return next(null, payload);
  lease.markAnswered();
  // Only a stream goes on to run code that needs the scope.
  if (typeof payload === 'string') return next(null, payload);
  const followed = followPayload(lease, payload);
  lease.run(() => next(null, followed));
};

function log(error: unknown, request: Request): void {
  // Fastify's logger is off by default, and then has no level.
  if (request.log.level) request.log.error({ err: error }, 'A disposer or listener of the request failed');
  else console.error(error);
}

/** The scope of a request. */
export function scopeOf(request: AnyRequest): Scope {
  return requireLease(request).scope;
}

/** Runs work in a request's scope, which stays open until it has finished, even after the response. */
export function keepScope<R>(request: AnyRequest, work: (scope: Scope) => R): Promise<Awaited<R>> {
  return runHeld(request, work);
}

/**
 * A handler that makes the controller for each request and calls its method with injection, with route
 * parameters as named values. What the method returns is sent: text, bytes, a stream, or else JSON.
 *
 * @example
 * server.get('/invoices/:id', action(InvoiceController, 'show'));
 */
export function action<const K extends Key, M extends MethodName<Resolved<K>>>(
  controller: CheckedController<K, M>,
  method: M,
): (request: AnyRequest) => Promise<never> {
  checkAction(controller, method);
  // `never` fits whatever reply type the route declares.
  return async (request) => {
    const lease = requireLease(request) as ReplyLease;
    const result = lease.run(() => callAction(lease.scope, controller, method, request.params));
    lease.holdForStep(result);
    return payloadOf(await result, lease.reply) as never;
  };
}
