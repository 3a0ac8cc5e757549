import { once } from 'node:events';
import { createServer } from 'node:http';
import websocket from '@fastify/websocket';
import { createAdaptorServer, upgradeWebSocket } from '@hono/node-server';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import WebSocket, { WebSocketServer } from 'ws';
import * as forFastify from '../src/fastify.ts';
import * as forHono from '../src/hono.ts';
import * as forNode from '../src/node.ts';
import { gate, listen, turns } from './support/client.ts';
import { fastifyVersions } from './support/frameworks.ts';
import { PATIENT, sessions } from './support/sessions.ts';

const compressing = { perMessageDeflate: { threshold: 0 } };

const fastifyHost = (Fastify) => async (app, events) => {
  const server = Fastify();
  await server.register(forFastify.requestScope(app, PATIENT)).register(websocket, { options: compressing });
  server.get('/', { websocket: true }, events);
  await server.ready();
  return Object.assign(server.server, { fastify: server });
};

function honoServer(app, eventsFor) {
  const server = new Hono().use(forHono.requestScope(app)).get('/', upgradeWebSocket(eventsFor));
  const sockets = new WebSocketServer({ noServer: true, ...compressing });
  return createAdaptorServer({ fetch: server.fetch, websocket: { server: sockets } });
}

/** Each makes a server that calls `onSocket` with a socket of `ws`. */
const hosts = [
  ...fastifyVersions.map(([name, Fastify]) => [name, fastifyHost(Fastify)]),
  ['Hono', (app, onSocket) => honoServer(app, () => ({ onOpen: (_event, socket) => onSocket(socket.raw) }))],
  [
    'A Node listener',
    (app, onSocket) => {
      const sockets = new WebSocketServer({ noServer: true, path: '/', ...compressing });
      const upgrade = (request, socket, head) => sockets.handleUpgrade(request, socket, head, onSocket);
      return createServer().on('upgrade', forNode.requestScope(app, upgrade));
    },
  ],
];

async function connect(port) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/`, compressing);
  await once(socket, 'open');
  return socket;
}

async function ask(socket) {
  socket.send('who?');
  return Number((await once(socket, 'message'))[0]);
}

describe.each(hosts)('%s', (_name, serverFor) => {
  test.each(['close', 'terminate'])(
    'a socket has its scope until %s, and so do its listeners',
    async (end) => {
      const { app, Current, disposals, expectDisposedOnce } = sessions();
      const stop = gate();
      const seen = [];
      const server = await serverFor(app, (socket) => {
        socket.on('message', () => socket.send(Current.id));
        socket.on('close', () => stop.pass().then(() => seen.push(Current.id)));
      });
      const socket = await connect((await listen(server)).port);
      await turns();
      expect([await ask(socket), await ask(socket)]).toEqual([1, 1]);

      socket[end]();
      await stop.reached;
      await turns();
      expect(disposals()).toEqual([0]);
      stop.open();
      await expectDisposedOnce();
      expect(seen).toEqual([1]);
    },
  );

  test('sockets that share a compression queue never see one another', async () => {
    const { app, Current, expectDisposedOnce } = sessions();
    const server = await serverFor(app, (socket) => {
      const own = Current.id;
      socket.on('message', () => socket.send(Current.id - own));
    });
    const { port } = await listen(server);
    const sockets = await Promise.all(Array.from({ length: 40 }, () => connect(port)));
    expect(await Promise.all(sockets.map(ask))).toEqual(Array(40).fill(0));
    for (const socket of sockets) socket.close();
    await expectDisposedOnce(40);
  });

  test('a refused upgrade disposes its scope', async () => {
    const { app, Session, expectDisposedOnce } = sessions();
    const createScope = app.createScope.bind(app);
    app.createScope = () => {
      const scope = createScope();
      scope.make(Session);
      return scope;
    };
    const { port } = await listen(await serverFor(app, () => {}));
    const socket = new WebSocket(`ws://127.0.0.1:${port}/missing`).on('error', () => {});
    await new Promise((resolve) => socket.once('close', resolve));
    await expectDisposedOnce();
  });
});

test("Fastify's injectWS has a scope too", async () => {
  const { app, Current, expectDisposedOnce } = sessions();
  const { fastify } = await fastifyHost(Fastify)(app, (socket) =>
    socket.on('message', () => socket.send(Current.id)),
  );
  const socket = await fastify.injectWS('/');
  expect(await ask(socket)).toBe(1);
  socket.terminate();
  await expectDisposedOnce();
});

test("keepSocket holds the scope for the promises of Hono's listeners", async () => {
  const { app, Current, disposals, expectDisposedOnce } = sessions();
  const stop = gate();
  const seen = [];
  const onMessage = () => seen.push(Current.id) && stop.pass().then(() => seen.push(Current.id));
  const { port } = await listen(honoServer(app, (c) => forHono.keepSocket(c, { onMessage })));
  const socket = await connect(port);
  socket.send('work');
  await stop.reached;
  socket.close();
  await once(socket, 'close');
  await turns(50);
  expect(disposals()).toEqual([0]);
  stop.open();
  await expectDisposedOnce();
  expect(seen).toEqual([1, 1]);
});
