import { once } from 'node:events';
import { createServer } from 'node:http';
import { Hono } from 'hono';
import { timeout } from 'hono/timeout';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as forExpress from '../src/express.ts';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';
import * as forNode from '../src/node.ts';
import { gate, listen, turns } from './support/client.ts';
import { expressVersions, fastifyVersions } from './support/frameworks.ts';
import { PATIENT, sessions } from './support/sessions.ts';

/** `slow` stops at the gate, and `expectHeld` shows that it had the scope before and after. */
function slowWork() {
  const world = { ...sessions(), stop: gate(), seen: [] };
  const { stop, seen, Current, disposals, expectDisposedOnce } = world;
  return {
    ...world,
    async slow() {
      seen.push(Current.id);
      await stop.pass();
      seen.push(Current.id);
    },
    async expectHeld() {
      await stop.reached;
      await turns(30);
      expect(disposals()).toEqual([0]);
      stop.open();
      await expectDisposedOnce();
      expect(seen).toEqual([1, 1]);
    },
  };
}

const controller = (show) =>
  class {
    show = show;
  };

describe.each(expressVersions)('%s', (_name, express) => {
  const start = (app, ...handlers) =>
    listen(createServer(express().use(forExpress.requestScope(app, PATIENT), ...handlers)));

  test('a handler in a mounted application keeps the scope after it has answered', async () => {
    const { app, slow, expectHeld } = slowWork();
    const router = express.Router().get('/', (_request, response) => response.end() && slow());
    await (await start(app, express().use(router))).send('/');
    await expectHeld();
  });

  test('an error handler keeps the scope after it has answered', async () => {
    const { app, slow, expectHeld } = slowWork();
    const fail = (_request, _response, next) => next(new Error('no'));
    await (await start(app, fail, (_error, _request, response, _next) => response.end() && slow())).send('/');
    await expectHeld();
  });

  test('an action keeps the scope after a timeout has answered', async () => {
    const { app, slow, expectHeld } = slowWork();
    const answerFirst = (_request, response, next) => next(void response.sendStatus(504));
    await (await start(app, answerFirst, forExpress.action(controller(slow), 'show'))).send('/');
    await expectHeld();
  });

  test("a handler has its own scope when middleware goes on from another request's", async () => {
    const { app, Current } = sessions();
    const queue = [];
    const pool = (request, _response, next) => {
      Current.user = request.url;
      if (queue.push(next) === 2) for (const waiting of queue) waiting();
    };
    const client = await start(app, pool, (_request, response) => response.json(Current.user));
    const responses = await Promise.all([client.send('/a'), client.send('/b')]);
    expect(responses.map(({ json }) => json)).toEqual(['/a', '/b']);
  });

  test("a handler whose scope has gone does not get another request's", async () => {
    const { app, Session, Current, expectDisposedOnce } = sessions();
    const queue = [];
    const seen = [];
    const answerAndWait = (_request, response, next) => void response.json(queue.push(next) + Current.id);
    const late = () => Promise.try(() => app.make(Session)).catch((error) => seen.push(error.code));
    await (await start(app, answerAndWait, late)).send('/');
    await expectDisposedOnce();
    await app.withScope((scope) => scope.make(Session) && queue[0]());
    await expect.poll(() => seen).toEqual(['IOC_SCOPE']);
  });

  test('a failure that a wrapper has passed on is not raised again', async () => {
    const unhandled = [];
    const note = (error) => unhandled.push(error);
    process.on('unhandledRejection', note);
    onTestFinished(() => void process.off('unhandledRejection', note));
    const wrapper = (_request, _response, next) => {
      const failing = Promise.reject(new Error('no'));
      failing.catch(next);
      return failing;
    };
    const client = await start(sessions().app, wrapper, (error, _request, response, _next) =>
      response.json(error.message),
    );
    expect((await client.send('/')).json).toBe('no');
    await turns();
    expect(unhandled).toEqual([]);
  });

  test('inside the wrapper of /node, it shares that scope', async () => {
    const { app, Current, expectDisposedOnce } = sessions();
    const server = express().use(forExpress.requestScope(app), () =>
      app.make(forExpress.ExpressResponse).json(Current.id),
    );
    const client = await listen(
      createServer(forNode.requestScope(app, (...args) => Current.id && server(...args))),
    );
    expect((await client.send('/')).json).toBe(1);
    await expectDisposedOnce();
  });
});

describe.each(fastifyVersions)('%s', (_name, Fastify) => {
  async function start(app, route, options = PATIENT) {
    const server = Fastify().register(forFastify.requestScope(app, options));
    route(server);
    await server.ready();
    return listen(server.server);
  }

  async function leave(client, arrived) {
    const request = client.open('/').end();
    await arrived;
    await client.abort(request);
  }

  test('an onRequestAbort hook has the scope', async () => {
    const { app, slow, expectHeld } = slowWork();
    const handler = gate();
    const onRequestAbort = async (_request) => slow();
    const client = await start(
      app,
      (server) => server.get('/', { onRequestAbort }, () => void handler.pass()),
      { gracePeriod: 0 },
    );
    await leave(client, handler.reached);
    await expectHeld();
  });

  test('an error handler keeps the scope after it has answered', async () => {
    const { app, slow, expectHeld } = slowWork();
    const client = await start(app, (server) => {
      server.setErrorHandler((_error, _request, reply) => reply.send('sorry') && slow());
      server.get('/', () => Promise.reject(new Error('no')));
    });
    await client.send('/');
    await expectHeld();
  });

  test('a handler that returns its reply does not let go of what keepScope holds', async () => {
    const { app, stop, slow, expectHeld } = slowWork();
    const answer = gate();
    const client = await start(app, (server) =>
      server.get('/', async (request, reply) => {
        forFastify.keepScope(request, slow);
        answer.pass().then(() => reply.send('late'));
        return reply;
      }),
    );
    await leave(client, stop.reached);
    answer.open();
    await expectHeld();
  });

  test('a handler that awaits its reply has the scope if it is resumed, and lets go if not', async () => {
    const { app, Current, expectDisposedOnce } = sessions();
    const failures = [];
    const client = await start(app, (server) =>
      server.get('/', async (_request, reply) => {
        reply.raw.write(`${Current.id}`);
        await reply;
        await turns(30);
        await Promise.resolve()
          .then(() => Current.id)
          .catch((error) => failures.push(error));
      }),
    );
    const request = client.open('/').end();
    await once(request, 'response');
    await client.abort(request);
    await expectDisposedOnce();
    await turns(50);
    expect(failures).toEqual([]);
  });
});

describe("behind Hono's timeout", () => {
  async function timeOut(app, show) {
    const server = new Hono().use(forHono.requestScope(app));
    server.get('/', timeout(1), forHono.action(controller(show), 'show'));
    const response = await server.request('/');
    expect([response.status, await response.text()]).toEqual([504, 'Gateway Timeout']);
  }

  test('an action keeps the scope', async () => {
    const { app, slow, expectHeld } = slowWork();
    await timeOut(app, slow);
    await expectHeld();
  });

  test('a stream that comes too late is cancelled', async () => {
    const { app, slow, expectHeld } = slowWork();
    const cancel = vi.fn();
    const source = { pull: (stream) => stream.enqueue('late'), cancel };
    await timeOut(app, () => slow().then(() => new ReadableStream(source)));
    await expectHeld();
    expect(cancel).toHaveBeenCalledOnce();
  });
});
