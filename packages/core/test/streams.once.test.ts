import { once } from 'node:events';
import { createReadStream, createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGzip, gunzipSync } from 'node:zlib';
import { Container, injected } from '@ioc/core';
import { expect, onTestFinished, test } from 'vitest';
import { runProgram } from './child-process.ts';
import { rejectionOf, times } from './support.ts';

const LINES = times(2000, (index) => `line ${index} ${Math.sin(index)}\n`);
const ALL = LINES.join('');

function writeAll(stream) {
  for (const line of LINES) stream.write(line);
  return stream;
}

function temporaryFile(name = 'log') {
  const folder = mkdtempSync(join(tmpdir(), 'ioc-streams-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

/** A container that has built the stream as a singleton. */
function owning(stream, options?) {
  const app = new Container();
  app.singleton('stream', () => stream, options);
  app.make('stream');
  return app;
}

const slowSink = (written, Base = Writable) =>
  new Base({ write: (chunk, _, done) => setImmediate(() => written.push(`${chunk}`) && done()) });

test.each(['singleton', 'scoped'])('a %s file stream is flushed and closed', async (verb) => {
  const [app, file] = [new Container(), temporaryFile()];
  app[verb]('log', () => createWriteStream(file));
  const stream = await app.withScope(() => [writeAll(app.make('log'))]).then(([made]) => made);
  await app.dispose();
  expect(readFileSync(file, 'utf8')).toBe(ALL);
  expect(stream.destroyed).toBe(true);
});

test('so is one that its user has ended but not waited for', async () => {
  const file = temporaryFile();
  await owning(writeAll(createWriteStream(file)).end('last')).dispose();
  expect(readFileSync(file, 'utf8')).toBe(`${ALL}last`);
});

test("what a dependant's disposer writes is kept", async () => {
  const file = temporaryFile();
  const app = owning(createWriteStream(file));
  const logger = injected(['stream'], (stream) => ({ [Symbol.dispose]: () => writeAll(stream) }));
  app.singleton('logger', logger);
  app.make('logger');
  await app.dispose();
  expect(readFileSync(file, 'utf8')).toBe(ALL);
});

test('gzip that is piped to a file leaves a whole archive', async () => {
  const file = temporaryFile();
  const app = owning(createWriteStream(file));
  app.singleton('gzip', (c) => {
    const gzip = createGzip({ chunkSize: 64 });
    gzip.pipe(c.make('stream'));
    return gzip;
  });
  writeAll(app.make('gzip'));
  await app.dispose();
  expect(`${gunzipSync(readFileSync(file))}`).toBe(ALL);
});

test.each([
  ['has connected', (socket) => once(socket, 'connect')],
  ['is still connecting', () => {}],
])('a socket that %s delivers everything, though its peer stays open', async (_, prepare) => {
  const server = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const received = once(server, 'connection').then(async ([peer]) => {
    onTestFinished(() => void peer.destroy());
    const chunks = [];
    await once(
      peer.on('data', (chunk) => chunks.push(chunk)),
      'end',
    );
    return chunks.join('');
  });
  const socket = connect(server.address().port, '127.0.0.1');
  await prepare(socket);
  await owning(writeAll(socket)).dispose();
  expect(await received).toBe(ALL);
  expect(socket.destroyed).toBe(true);
});

test('a PassThrough that is being read delivers everything', async () => {
  const stream = new PassThrough();
  const read = text(stream);
  await owning(writeAll(stream)).dispose();
  expect(await read).toBe(ALL);
});

test.each([
  ['nobody reads', () => {}],
  ['its reader has left', (stream) => stream.unpipe(stream.pipe(new PassThrough()))],
])('a PassThrough does not hang disposal when %s', { timeout: 10_000 }, async (_, prepare) => {
  const stream = new PassThrough();
  prepare(stream);
  await owning(writeAll(stream)).dispose();
  expect(stream.destroyed).toBe(true);
});

test('a stream that is only read is closed', async () => {
  const stream = createReadStream(import.meta.filename);
  await owning(stream).dispose();
  expect(stream.destroyed).toBe(true);
});

test("a subclass's own disposer finds the stream open", async () => {
  class Report extends Writable {
    async [Symbol.asyncDispose]() {
      await once(this.end('footer'), 'finish');
    }
  }
  const written = [];
  const report = slowSink(written, Report);
  report.write('body');
  await owning(report).dispose();
  expect(written).toEqual(['body', 'footer']);
});

test('options.dispose finds the stream open, and alone decides what happens to it', async () => {
  const stream = new PassThrough().resume();
  const seen = [];
  await owning(stream, { dispose: () => seen.push(stream.writableEnded) }).dispose();
  expect([seen, stream.writableEnded, stream.destroyed]).toEqual([[false], false, false]);
});

test('a write that fails during the flush is reported, and the rest is still disposed', async () => {
  const file = temporaryFile();
  const app = owning(writeAll(createWriteStream(file)));
  app.singleton('bad', () => createWriteStream(temporaryFile('no such folder/log')));
  app.make('bad').write('lost');
  const { errors } = await rejectionOf(app.dispose());
  expect(errors.map(({ code }) => code)).toEqual(['ENOENT']);
  expect(readFileSync(file, 'utf8')).toBe(ALL);
});

test('a stream that was destroyed before does not hang disposal', async () => {
  const stream = createWriteStream(temporaryFile());
  await once(stream.destroy(), 'close');
  await expect(owning(stream).dispose()).resolves.toBeUndefined();
});

test('standard output is still usable after a container that handed it out is disposed', () => {
  const printed = runProgram(`
    import { Container } from '@ioc/core';
    const app = new Container();
    app.singleton('out', () => process.stdout);
    app.make('out').write('["before",');
    await app.dispose();
    process.stdout.write('"after"]');
  `);
  expect(printed).toEqual(['before', 'after']);
});
