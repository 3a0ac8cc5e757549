import { createServer } from 'node:http';
import { Container, type Scope, token } from '@ioc/core';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { expectTypeOf, test } from 'vitest';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forFetch from '../src/fetch.ts';
import * as forHono from '../src/hono.ts';
import * as forNode from '../src/node.ts';

class Invoices {
  title = 'Invoices';
  show(id: string) {
    return { id };
  }
}
const app = new Container();

test("the adapters fit their frameworks' types", () => {
  express()
    .use(forExpress.requestScope(app, { onError: (_, request) => request.originalUrl }))
    .get('/:id', forExpress.action(Invoices, 'show'))
    .get('/:id', forExpress.action(token<Invoices>('Invoices'), 'show'))
    .get('/:id', (request) => void expectTypeOf(forExpress.scopeOf(request)).toEqualTypeOf<Scope>());

  Fastify()
    .register(forFastify.requestScope(app, { onError: (_, request) => request.log }))
    .get('/:id', forFastify.action(Invoices, 'show'))
    .get<{ Params: { id: string }; Reply: { id: string } }>('/:id', forFastify.action(Invoices, 'show'))
    .get<{ Params: { id: string } }>('/:id', (request) => forFastify.keepScope(request, () => 1));

  Fastify({ http2: true })
    .register(forFastify.requestScope(app))
    .get('/:id', forFastify.action(Invoices, 'show'))
    .get('/', (request) => forFastify.scopeOf(request).bound('x'));

  new Hono<{ Variables: { user: string } }>()
    .use(forHono.requestScope(app))
    .get('/:id', forHono.action(Invoices, 'show'))
    .get('/', (c) => c.json(forHono.scopeOf(c).bound(c.var.user)));

  expectTypeOf(app.make(forExpress.ExpressRequest)).toEqualTypeOf<express.Request>();
  expectTypeOf(app.make(forFastify.FastifyReply).statusCode).toEqualTypeOf<number>();
  expectTypeOf(app.make(forHono.HonoContext).req.method).toEqualTypeOf<string>();

  // @ts-expect-error there is no such method
  forExpress.action(Invoices, 'missing');
  // @ts-expect-error a property is no method
  forFastify.action(Invoices, 'title');
  // @ts-expect-error there is no such method
  forHono.action(Invoices, 'missing');
});

test('action refuses a controller whose declarations do not fit', () => {
  class MisfitConstructor {
    static inject = [Invoices] as const;
    count: number;
    constructor(count: number) {
      this.count = count;
    }
    show() {}
  }
  class MisfitMethod {
    static injectMethods = { show: [Invoices] } as const;
    show(count: number) {
      return count;
    }
  }
  // @ts-expect-error
  forExpress.action(MisfitConstructor, 'show');
  // @ts-expect-error
  forExpress.action(MisfitMethod, 'show');
  // @ts-expect-error
  forFastify.action(MisfitConstructor, 'show');
  // @ts-expect-error
  forFastify.action(MisfitMethod, 'show');
  // @ts-expect-error
  forHono.action(MisfitConstructor, 'show');
  // @ts-expect-error
  forHono.action(MisfitMethod, 'show');
});

test("Hono's RPC client sees what an action returns", async () => {
  class Pages {
    json = async () => ({ id: 1, at: new Date() });
    text = () => 'Hello';
    own = (c: forHono.HonoContext) => c.json({ made: true }, 201);
    async *rows() {}
  }
  const routes = new Hono()
    .get('/json', forHono.action(Pages, 'json'))
    .get('/text', forHono.action(Pages, 'text'))
    .get('/own', forHono.action(Pages, 'own'))
    .get('/rows', forHono.action(Pages, 'rows'));
  const client = hc<typeof routes>('/');

  expectTypeOf(await (await client.json.$get()).json()).toEqualTypeOf<{ id: number; at: string }>();
  expectTypeOf(await (await client.text.$get()).text()).toEqualTypeOf<string>();
  expectTypeOf((await client.own.$get()).status).toEqualTypeOf<201>();
  expectTypeOf(await (await client.rows.$get()).json()).toBeUnknown();
});

test('a wrapped handler keeps its parameters', () => {
  const fetch = forFetch.requestScope(app, async (request, env: { name: string }) =>
    Response.json([request.url, env]),
  );
  expectTypeOf(fetch).toEqualTypeOf<(request: Request, env: { name: string }) => Promise<Response>>();
  // @ts-expect-error a string is no response
  forFetch.requestScope(app, () => 'text');

  createServer(forNode.requestScope(app, (request, response) => response.end(request.url))).on(
    'upgrade',
    forNode.requestScope(app, (_request, socket, head) => socket.end(head)),
  );
});
