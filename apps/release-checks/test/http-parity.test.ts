import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { responses } from '../fixtures/parity/routes.js';
import { copyFixture, pinned, projectWith } from './support/projects.ts';
import { nodes, tool } from './support/run.ts';
import { type Server, startServer } from './support/servers.ts';

let project: string;

beforeAll(async () => {
  const modules = ['hono', '@hono/node-server', 'ws', 'express', 'fastify'].map((module) =>
    pinned(module, 'http'),
  );
  const hono4 = pinned('hono-4', 'http').replace('@', '@npm:hono@');
  project = await projectWith(['core', 'http'], [...modules, hono4, 'h3@2', 'srvx@1']);
  copyFixture('parity', project);
  writeFileSync(join(project, 'file.txt'), '0123456789'.repeat(100_000));
  const bundle = { bundle: true, format: 'esm', conditions: ['workerd'], external: ['node:*'] };
  await build({ ...bundle, absWorkingDir: project, entryPoints: ['worker.js'], outfile: 'bundle.js' });
});

function workerd(date: string) {
  writeFileSync(
    join(project, `${date}.capnp`),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "files", disk = "."),
        (name = "app", worker = (
          modules = [(name = "bundle.js", esModule = embed "bundle.js")],
          compatibilityDate = "${date}",
          compatibilityFlags = ["nodejs_compat"],
          bindings = [(name = "files", service = "files")],
          globalOutbound = "app",
        )),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "app")],
    );`,
  );
  return [tool('.bin/workerd'), 'serve', `${date}.capnp`, '--control-fd=1'];
}

const denoPermissions = ['--no-prompt', '--allow-net=127.0.0.1', '--allow-read=.', '--allow-env=NODE_ENV'];

const runtimes = {
  'Node 24': () => [nodes['Node 24'], 'node.js'],
  'Node 24 with the standard Response': () => [nodes['Node 24'], 'node.js', 'standard'],
  'Node 20.19': () => [nodes['Node 20.19'], 'node.js'],
  Bun: () => [tool('.bin/bun'), '--no-install', 'bun.js'],
  Deno: () => [tool('.bin/deno'), 'run', ...denoPermissions, 'deno.js'],
  'workerd of 2026-10-01': () => workerd('2026-10-01'),
  'workerd of 2024-09-23': () => workerd('2024-09-23'),
};

const honoRoutes = ['c-text', 'c-json', 'c-html', 'c-stream', 'c-events', 'c-error', 'missing'];

const requests = {
  GET: {},
  HEAD: { method: 'HEAD' },
  'a range': { headers: { range: 'bytes=2-5' } },
  gzip: { headers: { 'accept-encoding': 'gzip' } },
};

let server: Server;

function serve(command) {
  beforeAll(async () => {
    server = await startServer(project, ...command());
  });
  afterAll(() => server?.stop());
}

const urlOf = (route, via, id) => `${server.url}/${route}?${new URLSearchParams({ via, id })}`;
const ask = async (route, id) => (await fetch(urlOf(route, '', id))).json();

async function open(route, via, id, options = {}) {
  const outgoing = request(urlOf(route, via, id), { agent: false, ...options }).on('error', () => {});
  return (await once(outgoing.end(), 'response'))[0];
}

/** All that a client can tell of a response, but for the date and where its chunks end. */
async function observe(...args) {
  const response = await open(...args);
  const chunks = [];
  await new Promise((resolve) =>
    response
      .on('data', (chunk) => chunks.push(chunk))
      .on('error', () => {})
      .on('close', resolve),
  );
  const { date, ...headers } = response.headers;
  const { statusCode, statusMessage, complete } = response;
  const sent = Buffer.concat(chunks);
  const body = complete && sent.length && headers['content-encoding'] ? gunzipSync(sent) : sent;
  return {
    statusCode,
    statusMessage,
    headers,
    complete,
    length: body.length,
    body: body.toString().slice(0, 40),
  };
}

const expectDisposedOnce = (id, message?) =>
  expect.poll(() => ask('disposals', id), { timeout: 30_000, interval: 10, message }).toBe(1);

async function expectParity(route, way) {
  for (const [name, options] of Object.entries(requests)) {
    const id = randomUUID();
    // A runtime may drop the connection of a broken stream before it has sent the head.
    const observeVia = (via) => observe(route, via, id, options).catch((error) => error.code);
    const [plain, withScope] = await Promise.all([way, `${way}+scope`].map(observeVia));
    expect(withScope, name).toEqual(plain);
    await expectDisposedOnce(id, name);
  }
}

describe.each([
  ...Object.entries(nodes),
  ['Bun', tool('.bin/bun'), '--no-install'],
  [
    'Deno',
    tool('.bin/deno'),
    'run',
    '--no-prompt',
    '--allow-net=127.0.0.1',
    '--allow-read',
    '--allow-env',
    '--allow-sys',
  ],
])('with node:http on %s', { timeout: 60_000 }, (_runtime, ...command) => {
  serve(() => [...command, 'listeners.js']);

  describe.each(['express', 'fastify', 'node', 'h3'])('%s', (way) => {
    test.each(['text', 'file', 'stream', 'error', 'missing'])(
      '/%s is the same with a scope, which is disposed',
      (route) => expectParity(route, way),
    );
  });
});

describe.each(Object.keys(runtimes))('on %s', { timeout: 60_000 }, (runtime) => {
  serve(runtimes[runtime]);

  describe.each(['fetch', 'hono-4', 'hono-5', 'hono-5-cors'])('%s', (way) => {
    const scoped = `${way}+scope`;
    const isHono = way !== 'fetch';

    test.each([...Object.keys(responses), ...(isHono ? honoRoutes : [])])(
      '/%s is the same with a scope, which is disposed',
      (route) => expectParity(route, way),
    );

    test('the first chunk is sent before the next exists, and the scope lasts until the last', async () => {
      const id = randomUUID();
      const response = await open('gated', scoped, id);
      await once(response, 'readable');
      expect(await ask('disposals', id)).toBe(0);
      await ask('open', id);
      expect(await text(response)).toBe('first;last');
      await expectDisposedOnce(id);
    });

    test.each(isHono ? ['ids', 'action-rows'] : ['ids'])('/%s is pulled in the scope', async (route) => {
      const id = randomUUID();
      expect(await text(await open(route, scoped, id))).toBe(`${id};`.repeat(3));
      await expectDisposedOnce(id);
    });

    test('the scope is disposed when the client leaves an endless stream', async () => {
      const id = randomUUID();
      const response = await open('endless', scoped, id);
      await once(response, 'data');
      response.destroy();
      await expectDisposedOnce(id);
    });

    test('keepScope outlasts the body', async () => {
      const id = randomUUID();
      expect(await text(await open('kept', scoped, id))).toBe('first;');
      expect(await ask('disposals', id)).toBe(0);
      await ask('open', id);
      await expectDisposedOnce(id);
    });

    if (!isHono) return;

    test.each([
      ['failing', 500, 'no rows'],
      ['response', 204, ''],
    ])("an action's %s result is answered with %i", async (name, statusCode, body) => {
      expect(await observe(`action-${name}`, scoped, randomUUID())).toMatchObject({ statusCode, body });
    });

    // On Deno and Workers, the headers of an upgrade cannot be changed, as `cors` would.
    test.skipIf(way.endsWith('cors'))('a WebSocket has the scope until it closes', async () => {
      const id = randomUUID();
      const socket = new WebSocket(urlOf('socket', scoped, id).replace('http', 'ws'));
      await once(socket, 'open');
      socket.send('who?');
      expect((await once(socket, 'message'))[0].data).toBe(id);
      expect(await ask('disposals', id)).toBe(0);
      socket.close();
      await expectDisposedOnce(id);
    });
  });
});
