import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gate, turns } from './support/client.ts';
import { adapters, serve } from './support/frameworks.ts';
import { PATIENT, sessions } from './support/sessions.ts';

describe.each(adapters)('$name', (framework) => {
  async function start(partsFor = () => ({})) {
    const world = { ...sessions(), stop: gate(), seen: [] };
    const middleware = () => void world.Current.id;
    const client = await serve(framework, world.app, { options: PATIENT, middleware, ...partsFor(world) });
    return { ...world, client };
  }

  test.each([
    ['success', '/run', 200, () => ({})],
    ['a throw', '/run', 500, () => ({ handler: () => Promise.reject(new Error('no')) })],
    ['a 404', '/missing', 404, () => ({})],
    ['an early reply', '/run', 401, ({ Current }) => ({ middleware: () => ({ id: Current.id }) })],
  ])('disposes once after %s', async (_name, path, status, parts) => {
    const { client, expectDisposedOnce } = await start(parts);
    expect((await client.send(path)).status).toBe(status);
    await expectDisposedOnce();
  });

  test.each([
    ['answers', () => ({})],
    ['gives up', () => undefined],
    ['throws', () => Promise.reject(new Error('no'))],
  ])('after an abort, waits for a handler that then %s', async (name, finish) => {
    const { client, stop, seen, disposals, expectDisposedOnce } = await start(({ stop, seen, Current }) => ({
      async handler() {
        await stop.pass();
        seen.push(Current.id);
        return finish();
      },
      async onFailure() {
        await turns();
        return { length: seen.push(Current.id) };
      },
    }));
    const request = client.open('/run').end();
    await stop.reached;
    await client.abort(request);
    expect(disposals()).toEqual([0]);

    stop.open();
    await expectDisposedOnce();
    expect(seen).toEqual(name === 'throws' ? [1, 1] : [1]);
  });

  test('after an abort during middleware, the handler still has the scope', async () => {
    const { client, stop, seen, expectDisposedOnce } = await start(({ stop, seen, Current }) => ({
      async middleware() {
        seen.push(Current.id);
        await stop.pass();
      },
      handler: () => ({ length: seen.push(Current.id) }),
    }));
    const request = client.open('/run').end();
    await stop.reached;
    await client.abort(request);

    stop.open();
    await expectDisposedOnce();
    expect(seen).toEqual([1, 1]);
  });

  test.each([
    ['application/json', '{"a":'],
    [
      'multipart/form-data; boundary=edge',
      '--edge\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nab',
    ],
  ])('disposes once after an abort part of the way through %s', async (type, chunk) => {
    const { client, disposals, expectDisposedOnce } = await start();
    const request = client.open('/run', { method: 'POST', headers: { 'content-type': type } });
    request.write(chunk);
    await expect.poll(disposals).toEqual([0]);
    await client.abort(request);
    await expectDisposedOnce();
  });

  test('disposes pipelined requests whose connection is lost', async () => {
    const { client, stop, disposals, expectDisposedOnce } = await start(({ stop }) => ({
      handler: () => stop.pass().then(() => ({})),
    }));
    const socket = connect(client.port, '127.0.0.1');
    socket.write('GET /run HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(3));
    await expect.poll(disposals).toEqual([0, 0, 0]);
    await client.abort({ socket, destroy: () => socket.destroy() });

    stop.open();
    await expectDisposedOnce(3);
  });

  const streaming = ({ stop, seen, Current }) => ({
    async *handler() {
      try {
        yield 'start;';
        await stop.pass();
        seen.push(Current.id);
        yield 'end';
      } finally {
        await turns();
        seen.push(Current.id);
      }
    },
  });

  test('keeps the scope until a streamed body ends', async () => {
    const { client, stop, seen, disposals, expectDisposedOnce } = await start(streaming);
    const [response] = await once(client.open('/run').end(), 'response');
    await turns();
    expect(disposals()).toEqual([0]);

    stop.open();
    expect(await text(response)).toBe('start;end');
    await expectDisposedOnce();
    expect(seen).toEqual([1, 1]);
  });

  test('after an abort, waits for the stream to finish its clean-up', async () => {
    const { client, stop, seen, disposals, expectDisposedOnce } = await start(streaming);
    const request = client.open('/run').end();
    await Promise.all([once(request, 'response'), stop.reached]);
    await client.abort(request);
    expect(disposals()).toEqual([0]);

    stop.open();
    await expectDisposedOnce();
    expect(seen).toEqual([1, 1]);
  });

  test('disposes once when a stream is returned after the abort', async () => {
    const { client, stop, expectDisposedOnce } = await start(({ stop }) => ({
      handler: () =>
        stop.pass().then(async function* () {
          for (;;) yield 'more';
        }),
    }));
    const request = client.open('/run').end();
    await stop.reached;
    await client.abort(request);

    stop.open();
    await expectDisposedOnce();
  });

  test('a stream that outruns the socket stays in its scope', async () => {
    const { client, seen, expectDisposedOnce } = await start(({ seen, Current }) => ({
      async *handler() {
        for (let count = 0; count < 64; count++) {
          seen.push(Current.id);
          yield 'x'.repeat(2 ** 18);
        }
      },
    }));
    expect((await client.send('/run')).body.length).toBe(2 ** 24);
    expect(seen).toEqual(Array(64).fill(1));
    await expectDisposedOnce();
  });

  test('disposes once when a stream fails', async () => {
    silenceConsole();
    const { client, stop, expectDisposedOnce } = await start(({ stop }) => ({
      async *handler() {
        yield 'start;';
        await stop.pass();
        throw new Error('broken');
      },
    }));
    const [response] = await once(client.open('/run').end(), 'response');
    stop.open();
    await expect(text(response)).rejects.toThrow('aborted');
    await expectDisposedOnce();
  });

  test('disposes once after HEAD of a streamed route', async () => {
    const { client, expectDisposedOnce } = await start(() => ({
      async *handler() {
        yield* ['a', 'b', 'c'];
      },
    }));
    expect((await client.send('/run', { method: 'HEAD' })).status).toBe(200);
    await expectDisposedOnce();
  });

  test('keepScope keeps the scope for work that outlives the response', async () => {
    let work: unknown;
    const { client, stop, disposals, expectDisposedOnce } = await start(({ stop, Current }) => ({
      handler(request) {
        work = framework.keepScope(request, () => stop.pass().then(() => Current.id));
        return {};
      },
    }));
    await client.send('/run');
    await turns();
    expect(disposals()).toEqual([0]);

    stop.open();
    expect(await work).toBe(1);
    await expectDisposedOnce();
  });

  describe('a disposer that throws', () => {
    const failure = new Error('cannot close');
    const disposalError = expect.objectContaining({ errors: [failure] });
    const failing = (options) => (world) => {
      world.app.scoped('lock', () => ({}), { dispose: () => Promise.reject(failure) });
      return { options, handler: () => world.app.make('lock') };
    };

    test('is reported with its request, and the server carries on', async () => {
      const reports = [];
      const onError = (error, request) => reports.push([error, framework.headerOf(request, 'user')]);
      const { client, expectDisposedOnce } = await start(failing({ onError }));

      for (const user of ['a', 'b'])
        expect((await client.send('/run', { headers: { user } })).status).toBe(200);

      await expectDisposedOnce(2);
      expect(reports).toEqual([
        [disposalError, 'a'],
        [disposalError, 'b'],
      ]);
    });

    test.each([
      ['by default', {}],
      ['if onError fails too', { onError: () => Promise.reject(new Error('no logger')) }],
    ])('is logged %s', async (_name, options) => {
      const log = silenceConsole();
      const { client } = await start(failing(options));
      await client.send('/run');
      await expect.poll(() => log.mock.calls.map(([error]) => error)).toEqual([disposalError]);
    });
  });
});

function silenceConsole() {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log;
}
