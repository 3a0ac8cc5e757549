import type { EventEmitter } from 'node:events';
import type { Lease } from '../shared/lease.ts';

const OWNER = Symbol('ioc.owner');
const EMIT = Symbol('ioc.emit');

type Emit = EventEmitter['emit'];
type Bound = EventEmitter & { [OWNER]: Lease; [EMIT]: Emit };

/**
 * Runs an emitter's listeners in the scope, and holds that for their promises. Events come from the socket,
 * which belongs to no request, and Node has no way to give them a context but to replace `emit`.
 */
export function bindEvents(emitter: EventEmitter, lease: Lease): void {
  // Test doubles of a request or response may be less than an emitter.
  if (typeof emitter.rawListeners !== 'function') return;
  const bound = emitter as Bound;
  if (bound[OWNER] === undefined) {
    bound[EMIT] = emitter.emit;
    bound.emit = emitInScope;
  }
  bound[OWNER] = lease;
}

/** Most events have no listener, so this part is kept small enough to cost nothing. */
function emitInScope(this: Bound, ...args: Parameters<Emit>): boolean {
  const isHeard = this[OWNER].open && this.listenerCount(args[0]) > 0;
  return isHeard ? callListeners(this, ...args) : this[EMIT](...args);
}

function callListeners(emitter: Bound, event: string | symbol, ...args: unknown[]): boolean {
  const lease = emitter[OWNER];
  // `emit` discards promises, but must not be passed over where it does more than call the listeners.
  if (event === 'error' || emitter[EMIT] !== plainEmit(emitter)) {
    return lease.run(() => emitter[EMIT](event, ...args));
  }
  for (const listener of emitter.rawListeners(event)) lease.runListener(() => listener.apply(emitter, args));
  return true;
}

let knownPlainEmit: Emit | undefined;

/** The `emit` of `EventEmitter` itself. It is not imported, because Hono's adapter also runs without Node. */
function plainEmit(emitter: EventEmitter): Emit {
  if (knownPlainEmit) return knownPlainEmit;
  const prototype = Object.getPrototypeOf(emitter);
  if ('emit' in prototype) return plainEmit(prototype);
  knownPlainEmit = emitter.emit;
  return knownPlainEmit;
}
