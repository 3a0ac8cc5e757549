import type { EventEmitter } from 'node:events';
import type { Duplex } from 'node:stream';
import { hiddenProperty } from '../shared/hidden-property.ts';
import type { Lease } from '../shared/lease.ts';
import { bindEvents } from './events.ts';

/** Gives an upgraded connection the scope until it closes. */
export function followUpgrade(lease: Lease, socket: Duplex): void {
  if (socket.destroyed) return;
  followUntilClose(lease, socket);

  // With compression, `ws` emits from a queue that all connections share, so its own emitter must be bound.
  // It has no public way from a socket to that, but notes it on the socket before it adds its listeners.
  const findWebSocket = (): void => {
    const webSocket = hiddenProperty<EventEmitter>(socket, 'websocket');
    if (!webSocket) return;
    socket.off('newListener', findWebSocket);
    followUntilClose(lease, webSocket);
  };
  socket.on('newListener', findWebSocket);
  findWebSocket();
}

function followUntilClose(lease: Lease, emitter: EventEmitter): void {
  bindEvents(emitter, lease);
  lease.hold();
  // A turn later, so that the other listeners have run.
  emitter.once('close', () => void setImmediate(() => lease.release()));
}
