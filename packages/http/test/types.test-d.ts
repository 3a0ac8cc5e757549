import { Container, type Scope, token } from '@ioc/core';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { expectTypeOf, test } from 'vitest';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';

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
