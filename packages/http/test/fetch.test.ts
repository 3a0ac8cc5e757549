import { Container } from '@ioc/core';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { FetchRequest, requestScope, scopeOf } from '../src/fetch.ts';
import * as forHono from '../src/hono.ts';
import * as forNode from '../src/node.ts';
import { gate, turns } from './support/client.ts';
import { sessions } from './support/sessions.ts';

const get = (init?) => new Request('http://localhost/', init);

/** An endless body, whose chunks are the id of the session that each was pulled in. */
const ids = (Current, type?) =>
  new ReadableStream(
    { type, pull: (controller) => controller.enqueue(Uint8Array.of(Current.id)) },
    { highWaterMark: 0 },
  );

test('passes on its receiver, its further arguments, and a result that is no response', async () => {
  const server = {
    fetch: requestScope(new Container(), function (_request, ...rest) {
      return [this, ...rest];
    }),
  };
  expect(await server.fetch(get(), 'env', null)).toEqual([server, 'env', null]);
});

test('a handler that throws rejects, and its scope is disposed', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const fetch = requestScope(app, () => {
    throw new Error(`session ${Current.id}`);
  });
  await expect(fetch(get())).rejects.toThrow('session 1');
  await expectDisposedOnce();
});

test.each([undefined, 'bytes'])('a stream of type %s has the scope until it is cancelled', async (type) => {
  const { app, Current, disposals, expectDisposedOnce } = sessions();
  const response = await requestScope(app, () => new Response(ids(Current, type)))(get());
  const reader = response.body.getReader();
  for (let count = 0; count < 3; count++) {
    await turns();
    expect((await reader.read()).value).toEqual(Uint8Array.of(1));
  }
  expect(disposals()).toEqual([0]);
  await reader.cancel();
  await expectDisposedOnce();
});

test('a body that was complete needs no reading', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const response = await requestScope(app, () => Response.json(Current.id))(get());
  await expectDisposedOnce();
  expect(await response.json()).toBe(1);
});

test('after an abort, an unread body lets the scope go and does not pass for complete', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const client = new AbortController();
  const fetch = requestScope(app, () => new Response(ids(Current), { status: 200 + Current.id }));
  const response = await fetch(get({ signal: client.signal }));
  client.abort(new Error('left'));
  await expectDisposedOnce();
  await expect(response.text()).rejects.toThrow('left');
});

test('a body that the server drops for HEAD lets the scope go', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  await requestScope(
    app,
    () => new Response(ids(Current), { status: 200 + Current.id }),
  )(get({ method: 'HEAD' }));
  await expectDisposedOnce();
});

test('an argument with waitUntil is told to wait for the disposers', async () => {
  const { app, Current, disposals } = sessions();
  const stop = gate();
  app.scoped('lock', () => ({}), { dispose: stop.pass });
  const waited = [];
  const context = { waitUntil: (work) => waited.push(work.then(disposals)) };
  await requestScope(app, () => Response.json([Current.id, app.make('lock')]))(get(), {}, context);
  await stop.reached;
  stop.open();
  expect(await Promise.all(waited)).toEqual([[1]]);
});

test('one Request that is served twice at once gets two scopes', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const fetch = requestScope(app, () => turns().then(() => Response.json(Current.id)));
  const request = get();
  const responses = await Promise.all([fetch(request), fetch(request)]);
  expect(await Promise.all(responses.map((response) => response.json()))).toEqual([1, 2]);
  await expectDisposedOnce(2);
});

test('a wrapped handler or a Hono application inside another shares its scope', async () => {
  const { app, Session, Current, expectDisposedOnce } = sessions();
  const hono = new Hono().use(forHono.requestScope(app)).get('/', (c) => {
    const tokensFit = app.make(FetchRequest) === c.req.raw && app.make(forHono.HonoContext) === c;
    return c.json([Current.id, scopeOf(c.req.raw).make(Session).id, tokensFit]);
  });
  const inner = requestScope(app, hono.fetch);
  const response = await requestScope(app, (request) => Current.id && inner(request))(get());
  expect(await response.json()).toEqual([1, 1, true]);
  await expectDisposedOnce();
});

test.each([
  ['fetch', requestScope, FetchRequest],
  ['node', forNode.requestScope, forNode.NodeRequest],
])('/%s refuses a handler that is no function', (_name, wrap, Request) => {
  const app = new Container();
  expect(() => wrap(app, {})).toThrow(expect.objectContaining({ code: 'IOC_INVALID_ARGUMENT' }));
  expect(app.bound(Request)).toBe(false);
});
