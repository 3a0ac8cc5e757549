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
  const bound = emitter as Bound;
  if (bound[OWNER] === undefined) {
    bound[EMIT] = emitter.emit;
    bound.emit = emitInScope;
  }
  bound[OWNER] = lease;
}

function emitInScope(this: Bound, event: string | symbol, ...args: unknown[]): boolean {
  const { [OWNER]: lease, [EMIT]: emit } = this;
  if (this.listenerCount(event) === 0) return emit.call(this, event, ...args);
  // `emit` discards promises, but must not be passed over where it does more than call the listeners.
  if (event === 'error' || emit !== plainEmit(this)) return lease.run(() => emit.call(this, event, ...args));
  for (const listener of this.rawListeners(event)) lease.runListener(() => listener.apply(this, args));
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
