import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import express from 'express';
import { expect, test } from 'vitest';
import { action, ExpressResponse, requestScope, scopeOf } from '../src/express.ts';
import { gate, listen, turns } from './support/client.ts';
import { PATIENT, sessions } from './support/sessions.ts';

async function start(route, options = PATIENT) {
  const world = { ...sessions(), stop: gate(), seen: [] };
  const server = express();
  server.use(requestScope(world.app, options), (_request, _response, next) => next(void world.Current.id));
  route(server, world);
  return { ...world, client: await listen(createServer(server)) };
}

test('the scope survives a parser that calls next from an event', async () => {
  const { client } = await start((server, { Current }) => {
    server.use((request, _response, next) => void request.on('end', next).resume());
    server.post('/', (_request, response) => response.json(Current.id));
  });
  expect((await client.send('/', { method: 'POST', chunks: ['a', 'b'] })).json).toBe(1);
});

test('a handler keeps the scope after it has answered', async () => {
  const { client, stop, seen, expectDisposedOnce } = await start((server, { stop, seen, Current }) => {
    server.get('/', async (_request, response) => {
      response.end();
      await stop.pass();
      seen.push(Current.id);
    });
  });
  await client.send('/');
  await turns();
  stop.open();
  await expectDisposedOnce();
  expect(seen).toEqual([1]);
});

test('after an abort, a callback has the scope until it answers', async () => {
  const { client, stop, seen, expectDisposedOnce } = await start((server, { stop, seen, Current }) => {
    server.get(
      '/',
      (_request, response) => void stop.pass().then(() => response.json(seen.push(Current.id))),
    );
  });
  const request = client.open('/').end();
  await stop.reached;
  await client.abort(request);
  stop.open();
  await expectDisposedOnce();
  expect(seen).toEqual([1]);
});

test('a callback that never answers loses the scope after the grace period', async () => {
  const { client, stop, expectDisposedOnce } = await start(
    (server, { stop }) => server.get('/', () => void stop.pass()),
    { gracePeriod: 1 },
  );
  const request = client.open('/').end();
  await stop.reached;
  await client.abort(request);
  await expectDisposedOnce();
});

test('an event stream is disposed when its client leaves, after its close listeners', async () => {
  const { client, seen, expectDisposedOnce } = await start((server, { seen, Current }) => {
    server.get('/', (_request, response) => {
      response.on('close', () => seen.push(Current.id)).write('data: 1\n\n');
    });
  });
  const request = client.open('/').end();
  await once(request, 'response');
  await client.abort(request);
  await expectDisposedOnce();
  expect(seen).toEqual([1]);
});

test('a stream that pipe() abandons cannot crash the server', async () => {
  const errors = [];
  const { client, stop, expectDisposedOnce } = await start(
    (server, { stop, Current }) => {
      async function* rows() {
        yield 'first';
        await stop.pass();
        yield String(Current.id);
      }
      server.get('/', (_request, response) => void Readable.from(rows()).pipe(response));
    },
    { onError: (error) => errors.push(error.code) },
  );
  const request = client.open('/').end();
  await once(request, 'response');
  await client.abort(request);
  await expectDisposedOnce();
  stop.open();
  await expect.poll(() => errors).toEqual(['IOC_DISPOSED']);
});

test('a client that left before requestScope ran leaves no scope open', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const stop = gate();
  const server = express();
  server.use((_request, _response, next) => stop.pass().then(next), requestScope(app, PATIENT));
  server.get('/', (_request, response) => response.json(Current.id));
  const client = await listen(createServer(server));
  const request = client.open('/').end();
  await stop.reached;
  await client.abort(request);
  stop.open();
  await expectDisposedOnce();
});

test('using it twice gives one scope; a child container gets its own', async () => {
  const { client, expectDisposedOnce } = await start((server, { app, Session }) => {
    const id = (request, response) => response.json(scopeOf(request).make(Session).id);
    server.get('/child', requestScope(app.createChild()), id);
    server.get('/same', requestScope(app), id);
  });
  expect((await client.send('/same')).json).toBe(1);
  expect((await client.send('/child')).json).toBe(3);
  await expectDisposedOnce(3);
});

test('an action may answer through the response', async () => {
  class Controller {
    static injectMethods = { create: [ExpressResponse], page: [ExpressResponse] };
    create = (response) => response.status(201).json('made');
    page(response) {
      response.type('html');
      return '<p>';
    }
  }
  const { client } = await start((server) => {
    server.get('/create', action(Controller, 'create')).get('/page', action(Controller, 'page'));
  });
  expect(await client.send('/create')).toMatchObject({ status: 201, json: 'made' });
  expect((await client.send('/page')).headers['content-type']).toMatch(/^text\/html/);
});
