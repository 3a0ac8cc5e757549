import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import multipart from '@fastify/multipart';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { Hono as Hono4 } from 'hono-4';
import multer from 'multer';
import * as forExpress from '../../src/express.ts';
import * as forFastify from '../../src/fastify.ts';
import * as forHono from '../../src/hono.ts';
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

const expressFramework = {
  name: 'Express',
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
    server.all('/run', express.json(), multer().single('file'), async (request, response) => {
      const result = await handler(request, request.file?.buffer.toString() ?? request.body);
      if (isGenerator(result)) await pipeline(Readable.from(result), response).catch(() => {});
      else if (result !== undefined) response.json(result);
    });
    for (const [path, target] of Object.entries(actions)) server.get(path, forExpress.action(...target));
    server.use(async (error, request, response, _next) => {
      response.status(500).json(await onFailure(request, error));
    });
    return createServer(server);
  },
};

const fastifyFramework = {
  name: 'Fastify',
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
};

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
      const result = await handler(c, await bodyOf(c));
      return isGenerator(result) ? c.body(ReadableStream.from(encoded(result))) : c.json(result ?? null);
    });
    for (const [path, target] of Object.entries(actions)) server.get(path, forHono.action(...target));
    server.onError(async (error, c) => c.json(await onFailure(c, error), 500));
    return createServer(getRequestListener(server.fetch));
  },
});

async function bodyOf(c) {
  if (c.req.method !== 'POST') return undefined;
  return c.req.header('content-type').includes('json') ? c.req.json() : (await c.req.parseBody()).file.text();
}

export const frameworks = [
  expressFramework,
  fastifyFramework,
  honoFramework('Hono 5', Hono),
  honoFramework('Hono 4', Hono4),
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
