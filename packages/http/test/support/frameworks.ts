import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import multipart from '@fastify/multipart';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import express4 from 'express-4';
import express4_18 from 'express-4.18';
import express5_0 from 'express-5.0';
import Fastify from 'fastify';
import Fastify5_0 from 'fastify-5.0';
import { Hono } from 'hono';
import { Hono as Hono4 } from 'hono-4';
import { Hono as Hono4_0 } from 'hono-4.0';
import Koa from 'koa';
import multer from 'multer';
import * as forExpress from '../../src/express.ts';
import * as forFastify from '../../src/fastify.ts';
import * as forFetch from '../../src/fetch.ts';
import * as forHono from '../../src/hono.ts';
import * as forNode from '../../src/node.ts';
import { listen } from './client.ts';

// Each `create` builds the same server from framework-neutral parts:
// - middleware(request) runs before the body is parsed; what it returns is sent as an early reply.
// - handler(request, body) serves /run. It returns JSON, or an async generator to stream.
// - onFailure(request, error) is the error handler, and returns the JSON of a 500.
// - actions maps paths to [Controller, method].

const isGenerator = (value) => !!value?.[Symbol.asyncIterator];

async function* encoded(chunks) {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

/** Express 4 leaves it to each handler to pass its failure on. */
const catching = (handler) => (request, response, next) => handler(request, response).catch(next);

const expressFramework = (name, express, guard = (handler) => handler) => ({
  name,
  ...forExpress,
  Request: forExpress.ExpressRequest,
  headerOf: (request, name) => request.get(name),
  create(app, { options, middleware, handler, onFailure, actions }) {
    const server = express();
    server.use(forExpress.requestScope(app, options));
    server.use(async (request, response, next) => {
      const early = await middleware(request);
      if (early) response.status(401).json(early);
      else next();
    });
    server.all(
      '/run',
      express.json(),
      multer().single('file'),
      guard(async (request, response) => {
        const body = request.method === 'POST' ? request.body : undefined;
        const result = await handler(request, request.file?.buffer.toString() ?? body);
        if (isGenerator(result)) await pipeline(Readable.from(result), response).catch(() => {});
        else if (result !== undefined) response.json(result);
      }),
    );
    for (const [path, target] of Object.entries(actions)) server.get(path, forExpress.action(...target));
    server.use(async (error, request, response, _next) => {
      response.status(500).json(await onFailure(request, error));
    });
    return createServer(server);
  },
});

const fastifyFramework = (name, Fastify) => ({
  name,
  ...forFastify,
  Request: forFastify.FastifyRequest,
  headerOf: (request, name) => request.headers[name],
  async create(app, { options, middleware, handler, onFailure, actions }) {
    const server = Fastify();
    server.register(forFastify.requestScope(app, options));
    server.register(multipart, { attachFieldsToBody: 'keyValues' });
    server.register(async (routes) => {
      routes.addHook('onRequest', async (request, reply) => {
        const early = await middleware(request);
        if (early) return reply.code(401).send(early);
      });
      routes.all('/run', async (request) => {
        const result = await handler(request, request.body?.file?.toString() ?? request.body);
        return isGenerator(result) ? Readable.from(result) : result;
      });
      for (const [path, target] of Object.entries(actions)) routes.get(path, forFastify.action(...target));
      routes.setNotFoundHandler((_request, reply) => reply.code(404).send());
    });
    server.setErrorHandler(async (error, request, reply) => {
      reply.code(500);
      return onFailure(request, error);
    });
    await server.ready();
    return server.server;
  },
});

const honoFramework = (name, Server) => ({
  name,
  ...forHono,
  Request: forHono.HonoContext,
  headerOf: (c, header) => c.req.header(header),
  create(app, { options, middleware, handler, onFailure, actions }) {
    const server = new Server();
    server.use(forHono.requestScope(app, options));
    server.use(async (c, next) => {
      const early = await middleware(c);
      return early ? c.json(early, 401) : next();
    });
    server.all('/run', async (c) => {
      const result = await handler(c, await bodyOf(c.req.raw));
      return isGenerator(result) ? c.body(ReadableStream.from(encoded(result))) : c.json(result ?? null);
    });
    for (const [path, target] of Object.entries(actions)) server.get(path, forHono.action(...target));
    server.onError(async (error, c) => c.json(await onFailure(c, error), 500));
    return createServer(getRequestListener(server.fetch));
  },
});

async function bodyOf(request) {
  if (request.method !== 'POST') return undefined;
  if (request.headers.get('content-type').includes('json')) return request.json();
  return (await request.formData()).get('file').text();
}

const fetchAdapter = {
  name: 'A fetch handler',
  ...forFetch,
  Request: forFetch.FetchRequest,
  headerOf: (request, name) => request.headers.get(name),
  requestScope: (app, ...options) => forFetch.requestScope(app, () => new Response(), ...options),
  create(app, { options, middleware, handler, onFailure }) {
    async function route(request) {
      const early = await middleware(request);
      if (early) return Response.json(early, { status: 401 });
      if (!request.url.endsWith('/run')) return new Response(null, { status: 404 });
      const result = await handler(request, await bodyOf(request));
      return isGenerator(result)
        ? new Response(ReadableStream.from(encoded(result)))
        : Response.json(result ?? null);
    }
    const fetch = (request) =>
      route(request).catch(async (error) => Response.json(await onFailure(request, error), { status: 500 }));
    return createServer(getRequestListener(forFetch.requestScope(app, fetch, options)));
  },
};

const nodeAdapter = (name, listenerFor) => ({
  name,
  ...forNode,
  Request: forNode.NodeRequest,
  headerOf: (request, header) => request.headers[header],
  requestScope: (app, ...options) => forNode.requestScope(app, () => {}, ...options),
  create(app, { options, middleware, handler, onFailure }) {
    async function route(request) {
      const early = await middleware(request);
      if (early) return [401, early];
      if (request.url !== '/run') return [404, {}];
      const { method, headers } = request;
      const body = method === 'POST' ? await buffer(request) : null;
      return [
        200,
        await handler(request, await bodyOf(new Request('http://localhost', { method, headers, body }))),
      ];
    }
    const answer = (request) => route(request).catch(async (error) => [500, await onFailure(request, error)]);
    return createServer(forNode.requestScope(app, listenerFor(answer), options));
  },
});

const plainListener = (answer) => async (request, response) => {
  const [status, result] = await answer(request);
  if (isGenerator(result)) await pipeline(Readable.from(result), response).catch(() => {});
  else if (result)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(result));
};

const koaListener = (answer) =>
  Object.assign(new Koa(), { silent: true })
    .use(async (ctx) => {
      const [status, result] = await answer(ctx.req);
      ctx.body = isGenerator(result) ? Readable.from(result) : result;
      ctx.status = status;
    })
    .callback();

/** The newest and the oldest version of each range that the package supports. */
export const expressVersions = [
  ['Express', express],
  ['Express 5.0', express5_0],
  ['Express 4', express4, catching],
  ['Express 4.18', express4_18, catching],
];
export const fastifyVersions = [
  ['Fastify', Fastify],
  ['Fastify 5.0', Fastify5_0],
];
const honoVersions = [
  ['Hono 5', Hono],
  ['Hono 4', Hono4],
  ['Hono 4.0', Hono4_0],
];

/** The adapters that have `action`. */
export const frameworks = [
  ...expressVersions.map((version) => expressFramework(...version)),
  ...fastifyVersions.map((version) => fastifyFramework(...version)),
  ...honoVersions.map((version) => honoFramework(...version)),
];

export const adapters = [
  ...frameworks,
  fetchAdapter,
  nodeAdapter('A Node listener', plainListener),
  nodeAdapter('Koa', koaListener),
];

export async function serve(framework, app, parts = {}) {
  const defaults = {
    middleware: () => {},
    handler: () => ({}),
    onFailure: (_request, error) => ({ error: error.code ?? error.message }),
    actions: {},
  };
  const server = await framework.create(app, { ...defaults, ...parts });
  return listen(server);
}
