import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable, Stream } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { gate, turns } from './support/client.ts';
import { frameworks, serve } from './support/frameworks.ts';
import { PATIENT, sessions } from './support/sessions.ts';

/** A stream as libraries made them before `Readable`: it has `pipe` and events, and cannot be iterated. */
function oldStream(emit) {
  const stream = new Stream();
  setImmediate(emit, stream);
  return stream;
}

describe.each(frameworks)('$name', (framework) => {
  async function start(showFor) {
    const world = { ...sessions(), stop: gate(), seen: [] };
    class Controller {
      static inject = [world.Session];
      show = showFor(world);
    }
    const actions = { '/': [Controller, 'show'] };
    return { ...world, client: await serve(framework, world.app, { options: PATIENT, actions }) };
  }

  test.each([
    ['a Node stream', () => Readable.from([Buffer.from('a'), Buffer.from('bc')], { objectMode: false })],
    ['a Node stream of strings', () => Readable.from(['a', 'bc'])],
    ['a web stream of strings', () => ReadableStream.from(['a', '', 'bc'])],
    [
      'an async generator',
      async function* () {
        yield* ['a', Uint8Array.of(98, 99)];
      },
    ],
    ['an old kind of stream', () => oldStream((stream) => stream.emit('data', 'abc') && stream.emit('end'))],
    ['an object with only pipe, as React gives', () => ({ pipe: (target) => target.end('abc') })],
    ['a Uint8Array', () => Uint8Array.of(0, 97, 98, 99).subarray(1)],
    ['an ArrayBuffer', () => Uint8Array.of(97, 98, 99).buffer],
    ['a Blob', () => new Blob(['abc'])],
    ['a Response', () => new Response('abc')],
  ])('sends %s', async (_name, show) => {
    const { client, expectDisposedOnce } = await start(() => show);
    expect(await client.send('/')).toMatchObject({ status: 200, body: 'abc' });
    await expectDisposedOnce();
  });

  test("sends a Response's status and headers", async () => {
    const { client } = await start(() => () => new Response(null, { status: 201, headers: { id: '7' } }));
    expect(await client.send('/')).toMatchObject({ status: 201, headers: { id: '7' }, body: '' });
  });

  const failure = new Error('no rows');

  test.each([
    ['a missing file', () => createReadStream('no-such-file'), 'ENOENT'],
    ['a web stream', () => new ReadableStream({ pull: () => Promise.reject(failure) }), 'no rows'],
    [
      'an iterable',
      () => ({ [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(failure) }) }),
      'no rows',
    ],
    ['an old kind of stream', () => oldStream((stream) => stream.emit('error', failure)), 'no rows'],
    ['a stream of objects', () => Readable.from([{ id: 1 }]), 'IOC_INVALID_ARGUMENT'],
  ])('%s that fails before its first byte reaches the error handler', async (_name, show, error) => {
    const { client, expectDisposedOnce } = await start(() => show);
    expect(await client.send('/')).toMatchObject({ status: 500, json: { error } });
    await expectDisposedOnce();
  });

  const rows = ({ stop, seen, Current }) =>
    async function* () {
      try {
        yield `${Current.id};`;
        await stop.pass();
        yield `${Current.id}`;
      } finally {
        await turns();
        seen.push(Current.id);
      }
    };

  test('a generator is sent as it yields, in the scope', async () => {
    const { client, stop, seen, expectDisposedOnce } = await start(rows);
    const [response] = await once(client.open('/').end(), 'response');
    await stop.reached;
    stop.open();
    expect(await text(response)).toBe('1;1');
    await expectDisposedOnce();
    expect(seen).toEqual([1]);
  });

  test('a generator cleans up in the scope when the client leaves', async () => {
    const { client, stop, seen, disposals, expectDisposedOnce } = await start(rows);
    const request = client.open('/').end();
    await Promise.all([once(request, 'response'), stop.reached]);
    await client.abort(request);
    expect(disposals()).toEqual([0]);
    stop.open();
    await expectDisposedOnce();
    expect(seen).toEqual([1]);
  });

  test.each([
    ['a Node stream', (stopped) => new PassThrough().on('close', stopped)],
    ['a web stream', (stopped) => new ReadableStream({ cancel: stopped })],
  ])('%s that is still silent when the client leaves is stopped', async (_name, silent) => {
    let stops = 0;
    const { client, disposals, expectDisposedOnce } = await start(() => () => silent(() => void stops++));
    const request = client.open('/').end();
    await expect.poll(disposals).toEqual([0]);
    await client.abort(request);
    await expectDisposedOnce();
    expect(stops).toBe(1);
  });
});
