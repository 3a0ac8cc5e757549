import { subscribe } from 'node:diagnostics_channel';
import { type ResponseLease, responseLeaseOf } from '../node/response-lease.ts';

/** One call of a handler or middleware, as Express's router publishes it. */
interface Invocation {
  req: object;
  result?: unknown;
  error?: unknown;
}

const latest = new WeakMap<object, Invocation>();
const running = new WeakMap<Invocation, ResponseLease>();

let subscribed = false;

/** Holds a request's scope while an async handler runs. Only the router sees those promises. */
export function followHandlers(): void {
  if (subscribed) return;
  subscribed = true;

  on('start', (invocation) => latest.set(invocation.req, invocation));

  on('end', (invocation) => {
    const lease = responseLeaseOf(invocation.req);
    if (!lease || 'result' in invocation || 'error' in invocation) return;
    lease.hold();
    running.set(invocation, lease);
  });

  on('asyncEnd', (invocation) => {
    const lease = running.get(invocation);
    // It did not pass the request on, so it was the handler.
    if (latest.get(invocation.req) === invocation) lease?.markAnswered();
    lease?.release();
  });
}

function on(event: string, listener: (invocation: Invocation) => void): void {
  subscribe(`tracing:express.router.request:${event}`, (message) => listener(message as Invocation));
}
