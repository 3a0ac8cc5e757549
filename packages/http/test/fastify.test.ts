import { once } from 'node:events';
import { connect } from 'node:http2';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { action, FastifyReply, requestScope } from '../src/fastify.ts';
import { gate, listen, turns } from './support/client.ts';
import { PATIENT, sessions } from './support/sessions.ts';

async function start(route, options = PATIENT) {
  const world = { ...sessions(), stop: gate(), seen: [] };
  const server = Fastify();
  // Not awaited, so the routes are declared before the plug-in loads.
  server.register(requestScope(world.app, options));
  server.addHook('onRequest', (_request, _reply, next) => next(void world.Current.id));
  route(server, world);
  await server.ready();
  return { ...world, server, client: await listen(server.server) };
}

test('a handler and an onResponse hook keep the scope after the response', async () => {
  const later = gate();
  const { client, stop, seen, expectDisposedOnce } = await start((server, { stop, seen, Current }) => {
    server.addHook('onResponse', () => later.pass().then(() => void seen.push(Current.id)));
    server.get('/', async (_request, reply) => {
      await reply.send('done');
      await stop.pass();
      seen.push(Current.id);
    });
  });
  await client.send('/');
  for (const waiting of [stop, later]) {
    await turns();
    waiting.open();
  }
  await expectDisposedOnce();
  expect(seen).toEqual([1, 1]);
});

test('a hook that continues from foreign code does not lose the scope', async () => {
  const queue = [];
  const { client } = await start((server, { Current }) => {
    server.addHook('preHandler', (_request, _reply, next) => void queue.push(next));
    server.get('/', async () => [Current.id]);
  });
  const response = client.send('/');
  await expect.poll(() => queue.length).toBe(1);
  queue[0]();
  expect((await response).json).toEqual([1]);
});

test.each([
  ['a handler', (handler) => handler],
  [
    'an action',
    (handler) =>
      action(
        class {
          static injectMethods = { show: [FastifyReply] };
          show = (reply) => handler(undefined, reply);
        },
        'show',
      ),
  ],
])('%s that returns its reply is disposed when the client leaves', async (_name, wrap) => {
  const events = new PassThrough();
  events.write('first');
  const { client, expectDisposedOnce } = await start((server) => {
    server.get(
      '/',
      wrap(async (_request, reply) => reply.send(events)),
    );
  });
  const request = client.open('/').end();
  await once(request, 'response');
  await client.abort(request);
  await expectDisposedOnce();
});

test('a plain function that returns its reply leaves the scope to its stream', async () => {
  const { client, stop, seen, expectDisposedOnce } = await start((server, { stop, seen, Current }) => {
    async function* rows() {
      yield 'first';
      await stop.pass();
      seen.push(Current.id);
    }
    server.get('/', (_request, reply) => reply.send(Readable.from(rows())));
  });
  const request = client.open('/').end();
  await once(request, 'response');
  await client.abort(request);
  stop.open();
  await expectDisposedOnce();
  expect(seen).toEqual([1]);
});

test('a hijacked reply keeps the scope until it ends', async () => {
  const { client, stop, expectDisposedOnce } = await start((server, { stop, Current }) => {
    server.get('/', async (_request, reply) => {
      reply.hijack().raw.write('id ');
      stop.pass().then(() => reply.raw.end(String(Current.id)));
    });
  });
  const [response] = await once(client.open('/').end(), 'response');
  await turns();
  stop.open();
  expect(await text(response)).toBe('id 1');
  await expectDisposedOnce();
});

test.each([
  ['a web stream', (body) => body],
  ['a Response', (body) => new Response(body)],
])('%s is pulled in the scope', async (_name, wrap) => {
  const { client, seen, expectDisposedOnce } = await start((server, { seen, Current }) => {
    const pull = (controller) =>
      seen.push(Current.id) < 64 ? controller.enqueue(new Uint8Array(2 ** 18)) : controller.close();
    server.get('/', async () => wrap(new ReadableStream({ pull })));
  });
  expect((await client.send('/')).body.length).toBe(63 * 2 ** 18);
  expect(seen).toEqual(Array(64).fill(1));
  await expectDisposedOnce();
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

test('works under inject, and close waits for the disposers', async () => {
  const { server, stop, disposals } = await start((server, { app, stop }) => {
    app.scoped('lock', () => ({}), { dispose: stop.pass });
    server.get('/', async () => app.make('lock'));
  });
  expect((await server.inject('/')).statusCode).toBe(200);
  await stop.reached;

  const closing = server.close().then(disposals);
  await turns(50);
  stop.open();
  expect(await closing).toEqual([1]);
});

test('registering it twice gives one scope', async () => {
  const { client, expectDisposedOnce } = await start((server, { app, Current }) => {
    server.register(requestScope(app)).get('/', async () => [Current.id]);
  });
  expect((await client.send('/')).json).toEqual([1]);
  await expectDisposedOnce();
});

test("a disposer's error goes to the request's logger", async () => {
  const { app } = sessions();
  app.scoped('lock', () => ({}), { dispose: () => Promise.reject(new Error('cannot close')) });
  const lines = [];
  const server = Fastify({ logger: { level: 'error', stream: { write: (line) => lines.push(line) } } });
  await server
    .register(requestScope(app))
    .get('/', async () => app.make('lock'))
    .inject('/');
  await server.close();
  expect(lines).toEqual([expect.stringContaining('cannot close')]);
});

test('HTTP/2 streams of one session have a scope each', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const server = Fastify({ http2: true });
  server.register(requestScope(app, PATIENT)).get('/', async () => String(Current.id));
  const session = connect(await server.listen({ host: '127.0.0.1', port: 0 }));
  onTestFinished(() => {
    session.destroy();
    return server.close();
  });
  const ids = await Promise.all([1, 2].map(() => text(session.request({ ':path': '/' }))));
  expect(ids).toEqual(['1', '2']);
  await expectDisposedOnce(2);
});
