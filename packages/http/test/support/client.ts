import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

/** Starts a Node server on loopback for the length of the test, and returns a client for it. */
export async function listen(server) {
  const agent = new Agent({ keepAlive: true, maxSockets: 100 });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  onTestFinished(() => {
    agent.destroy();
    server.closeAllConnections();
    server.close();
  });
  const sockets = new Map();
  server.on('connection', (socket) => sockets.set(socket.remotePort, socket));

  const open = (path, options = {}) =>
    request({ host: '127.0.0.1', port, path, agent, ...options }).on('error', () => {});

  return {
    port,
    server,
    open,
    async send(path, { chunks = [], ...options } = {}) {
      const outgoing = open(path, options);
      const responding = once(outgoing, 'response');
      for (const chunk of chunks) {
        await new Promise((resolve) => outgoing.write(chunk, resolve));
        await turns(2);
      }
      outgoing.end();
      const [response] = await responding;
      const body = await text(response);
      const { statusCode: status, headers } = response;
      const json = body && headers['content-type']?.includes('json') ? JSON.parse(body) : undefined;
      return { status, headers, body, json, reused: outgoing.reusedSocket };
    },
    /** Drops the connection, and returns when the server has had time to act on that. */
    async abort(outgoing) {
      const socket = sockets.get(outgoing.socket.localPort);
      const closed = new Promise((resolve) => socket.once('close', resolve));
      outgoing.destroy();
      await closed;
      await turns();
    },
  };
}

/** Lets the event loop turn, so that a disposal that is wrongly due has happened. */
export async function turns(count = 10) {
  for (let turn = 0; turn < count; turn++) await setImmediate();
}

/** A place where server code stops until the test opens it. */
export function gate() {
  let arrive: () => void;
  let open: () => void;
  const reached = new Promise((resolve) => {
    arrive = resolve;
  });
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  const pass = () => {
    arrive();
    return opened;
  };
  return { reached, open, pass };
}
