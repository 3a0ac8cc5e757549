import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import * as hono5 from 'hono';
import * as streaming5 from 'hono/streaming';
import * as hono4 from 'hono-4';
import * as streaming4 from 'hono-4/streaming';
import { describe, expect, test } from 'vitest';
import { action, HonoContext, keepScope, requestScope } from '../src/hono.ts';
import { gate, listen, turns } from './support/client.ts';
import { sessions } from './support/sessions.ts';

describe.each([
  ['Hono 5', { ...hono5, ...streaming5 }],
  ['Hono 4', { ...hono4, ...streaming4 }],
])('%s', (_name, { Hono, streamSSE, streamText }) => {
  function create() {
    const world = { ...sessions(), stop: gate(), server: new Hono() };
    world.server.use(requestScope(world.app), (_c, next) => next(void world.Current.id));
    return { ...world, start: () => listen(createServer(getRequestListener(world.server.fetch))) };
  }

  test.each([
    ['c.json', (c) => c.json(123)],
    ['c.html', (c) => c.html('<p>')],
    ['a Response', () => new Response('abc')],
  ])('%s keeps its length, and is disposed even if nobody reads it', async (_kind, handler) => {
    const { server, start, expectDisposedOnce } = create();
    server.get('/', handler);
    await server.request('/');
    await expectDisposedOnce();
    expect((await (await start()).send('/')).headers['content-length']).toBe('3');
  });

  test('a streamed response keeps its status and cookies', async () => {
    const { server, start, stop, Current, expectDisposedOnce } = create();
    server.get('/', (c) => {
      c.status(202);
      for (const cookie of ['a=1', 'b=2']) c.header('Set-Cookie', cookie, { append: true });
      return streamText(c, async (stream) => {
        await stream.write('id ');
        await stop.pass();
        await stream.write(String(Current.id));
      });
    });
    const response = (await start()).send('/');
    await stop.reached;
    await turns();
    stop.open();
    expect(await response).toMatchObject({
      status: 202,
      body: 'id 1',
      headers: { 'set-cookie': ['a=1', 'b=2'] },
    });
    await expectDisposedOnce();
  });

  test('an event stream that ends at once is sent whole', async () => {
    const { server, start } = create();
    server.get('/', (c) => streamSSE(c, (stream) => stream.writeSSE({ data: 'only' })));
    expect((await (await start()).send('/')).body).toBe('data: only\n\n');
  });

  test('with keepScope, a stream callback has the scope after an abort', async () => {
    const { server, start, stop, Current, expectDisposedOnce } = create();
    const seen = [];
    server.get('/', (c) =>
      streamSSE(c, (stream) =>
        keepScope(c, async () => {
          await stream.writeSSE({ data: 'first' });
          await stop.pass();
          seen.push(stream.aborted, Current.id);
        }),
      ),
    );
    const client = await start();
    const request = client.open('/').end();
    await once(request, 'response');
    await client.abort(request);
    stop.open();
    await expectDisposedOnce();
    expect(seen).toEqual([true, 1]);
  });

  test('a thrown value that is no Error still disposes', async () => {
    const { server, start, expectDisposedOnce } = create();
    server.get('/', () => Promise.reject('text')).onError((_error, c) => c.body(null, 500));
    expect((await (await start()).send('/')).status).toBe(500);
    await expectDisposedOnce();
  });

  test('an execution context is told to wait for the disposers', async () => {
    const { server, app, stop, disposals } = create();
    app.scoped('lock', () => ({}), { dispose: stop.pass });
    server.get('/', (c) => c.json(app.make('lock')));
    const waited = [];
    await server.request('/', {}, {}, { waitUntil: (work) => waited.push(work.then(disposals)) });
    await turns();
    stop.open();
    expect(await Promise.all(waited)).toEqual([[1]]);
  });

  test('an action may return a Response, or nothing', async () => {
    class Controller {
      static injectMethods = { create: [HonoContext], remove: [HonoContext] };
      create = (c) => c.json('made', 201);
      remove = (c) => c.status(204);
    }
    const { server, start } = create();
    server.get('/create', action(Controller, 'create')).get('/remove', action(Controller, 'remove'));
    const client = await start();
    expect(await client.send('/create')).toMatchObject({ status: 201, json: 'made' });
    expect(await client.send('/remove')).toMatchObject({ status: 204, body: '' });
  });
});
