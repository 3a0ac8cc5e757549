import { EventEmitter } from 'node:events';
import { createServer } from 'node:http';
import { createMocks } from 'node-mocks-http';
import serverless from 'serverless-http';
import { describe, expect, test } from 'vitest';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forNode from '../src/node.ts';
import { gate, listen, turns } from './support/client.ts';
import { expressVersions, fastifyVersions } from './support/frameworks.ts';
import { PATIENT, sessions } from './support/sessions.ts';

/** Each makes a Node listener that passes the raw request and response to `handle`. */
const hosts = [
  ...expressVersions.map(([name, express]) => [
    name,
    (app, handle, options) => express().use(forExpress.requestScope(app, options), handle),
  ]),
  ...fastifyVersions.map(([name, Fastify]) => [
    name,
    async (app, handle, options) => {
      const server = Fastify().register(forFastify.requestScope(app, options));
      server.addHook('onRequest', (request, reply) => void handle(request.raw, reply.hijack().raw));
      await server.ready();
      return server.routing;
    },
  ]),
  ['A Node listener', (app, handle, options) => forNode.requestScope(app, handle, options)],
];

describe.each(hosts)('%s', (_name, listenerFor) => {
  async function start(handleFor, options = PATIENT) {
    const world = { ...sessions(), stop: gate(), seen: [] };
    const handle = handleFor(world);
    const listener = await listenerFor(
      world.app,
      (request, response) => void handle(request, response, world.Current.id),
      options,
    );
    return { ...world, listener, client: await listen(createServer(listener)) };
  }

  test.each([
    ['response', 'finish'],
    ['response', 'close'],
    ['request', 'close'],
  ])("an async listener for the %s's %s has the scope until it is done", async (emitter, event) => {
    const { client, stop, seen, disposals, expectDisposedOnce } = await start(
      ({ stop, seen, Current }) =>
        (request, response) => {
          ({ request, response })[emitter].once(event, async () => {
            seen.push(Current.id);
            await stop.pass();
            seen.push(Current.id);
          });
          response.end();
        },
    );
    await client.send('/');
    await stop.reached;
    await turns();
    expect(disposals()).toEqual([0]);
    stop.open();
    await expectDisposedOnce();
    expect(seen).toEqual([1, 1]);
  });

  test('listeners of an upload that outlasts its answer have the scope', async () => {
    const { client, seen, expectDisposedOnce } = await start(({ seen, Current }) => (request, response) => {
      for (const event of ['end', 'close']) request.on(event, () => seen.push(Current.id));
      response.end();
    });
    const request = client.open('/', { method: 'POST' });
    request.write('first');
    await new Promise((resolve) => request.once('response', resolve));
    await turns();
    request.end('last');
    await expectDisposedOnce();
    expect(seen).toEqual([1, 1]);
  });

  test("a listener's failure goes to onError", async () => {
    const errors = [];
    const { client, expectDisposedOnce } = await start(
      () => (_request, response) => response.on('close', () => Promise.reject(new Error('no log'))).end(),
      { onError: (error) => errors.push(error.message) },
    );
    await client.send('/');
    await expectDisposedOnce();
    expect(errors).toEqual(['no log']);
  });

  test('a tracer that has replaced emit still sees every event', async () => {
    const { app, Current, expectDisposedOnce } = sessions();
    const seen = [];
    const handle = (_request, response) => void response.on('close', () => seen.push(Current.id)).end();
    const listener = await listenerFor(app, handle, PATIENT);
    const traced = (request, response) => {
      const { emit } = response;
      response.emit = (event, ...args) => seen.push(event) && emit.call(response, event, ...args);
      listener(request, response);
    };
    await (await listen(createServer(traced))).send('/');
    await expectDisposedOnce();
    expect(seen.slice(-3)).toEqual(['finish', 'close', 1]);
  });

  test('a serverless wrapper, whose response never closes, disposes the scope', async () => {
    const { listener, expectDisposedOnce } = await start(
      () => (_request, response, id) => response.end(`${id}`),
    );
    const result = await serverless(listener)({ httpMethod: 'GET', path: '/', headers: {} }, {});
    expect(result).toMatchObject({ statusCode: 200, body: '1' });
    await expectDisposedOnce();
  });
});

test('a mock request and response get a scope, which is disposed', async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const { req, res } = createMocks({}, { eventEmitter: EventEmitter });
  forExpress.requestScope(app)(req, res, () => res.json(Current.id));
  await expectDisposedOnce();
  expect(res._getJSONData()).toBe(1);
});
