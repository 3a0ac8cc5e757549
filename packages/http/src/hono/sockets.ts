import type { Context } from 'hono';
import { followUpgrade } from '../node/upgrade.ts';
import { check } from '../shared/arguments.ts';
import type { Lease } from '../shared/lease.ts';

type Listener = (...args: unknown[]) => unknown;

const LISTENERS = ['onOpen', 'onMessage', 'onError', 'onClose'] as const;

const asksForWebSocket = (context: Context): boolean =>
  context.req.header('upgrade')?.toLowerCase() === 'websocket';

/** Hono's Node server passes the socket's request along, with no response if it is an upgrade. */
export function followNodeUpgrade(lease: Lease, context: Context): void {
  const { incoming, outgoing } = context.env;
  if (!outgoing && incoming.socket && asksForWebSocket(context)) followUpgrade(lease, incoming.socket);
}

/** Other runtimes show the socket to nothing but its listeners. */
export function bindSocketEvents<Events extends object>(
  lease: Lease,
  context: Context,
  events: Events,
): Events {
  check(typeof events === 'object' && events !== null, 'an object of listeners, such as { onMessage }');
  const listeners: Partial<Record<(typeof LISTENERS)[number], Listener>> = events;
  holdWhileOpen(lease, context);
  const bound = LISTENERS.map((name) => [
    name,
    (...args: unknown[]) => {
      try {
        return lease.runListener(() => listeners[name]?.(...args));
      } finally {
        if (name === 'onClose') releaseSocket(context);
      }
    },
  ]);
  return Object.fromEntries(bound);
}

const socketHolds = new WeakMap<Context, () => void>();

function holdWhileOpen(lease: Lease, context: Context): void {
  // Hono asks for the listeners before it knows whether the request is an upgrade.
  if (context.env?.incoming || !asksForWebSocket(context) || socketHolds.has(context)) return;
  lease.hold();
  socketHolds.set(context, () => lease.release());
}

function releaseSocket(context: Context): void {
  socketHolds.get(context)?.();
  socketHolds.delete(context);
}

/** A socket that was refused never closes. On Bun, the answer to an upgrade is an empty 200. */
export function releaseRefusedSocket(context: Context): void {
  if (!socketHolds.has(context)) return;
  const response = context.finalized ? context.res : undefined;
  const accepted = response?.status === 101 || (response?.status === 200 && response.body === null);
  if (!accepted) releaseSocket(context);
}
