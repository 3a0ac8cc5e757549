import type { Context } from 'hono';
import type { Lease } from '../shared/lease.ts';
import { readInScope, type Source } from '../shared/web-stream.ts';

/**
 * Returns a test for the responses of `c.json` and `c.text`, which are never streams. Asking one for its
 * body would take it off the fast path of Hono's Node server.
 */
export function notePlainResponses(context: Context): (response: Response) => boolean {
  let plain: unknown;
  for (const name of ['json', 'text'] as const) {
    const respond = context[name];
    const noting = (...args: unknown[]): unknown => {
      plain = Reflect.apply(respond, context, args);
      return plain;
    };
    Object.defineProperty(context, name, { value: noting, writable: true, configurable: true });
  }
  return (response) => response === plain;
}

/** If the response's body is still being produced, holds the scope until it ends or nobody reads it. */
export async function followBody(lease: Lease, context: Context): Promise<void> {
  const response = context.res;
  const { body } = response;
  if (!body || body.locked) return;
  if (context.req.method === 'HEAD') {
    // Hono drops the body, and would leave its producer waiting.
    lease.holdUntil(body.cancel());
    return;
  }

  const reader = body.getReader();
  const first = reader.read();
  const second = reader.read();
  const bytes = await wholeBody(first, second);
  const whole = response.headers.has('Transfer-Encoding') ? undefined : bytes;
  // Otherwise Hono merges the old response into the new one.
  context.res = undefined;
  context.res = new Response(whole ?? streamed(lease, context, reader, [first, second]), response);
}

type Read = ReturnType<Source['read']>;

/**
 * A response does not say whether it was made from a stream. One that was not has a single chunk, ready at
 * once; sent as bytes, it keeps its `Content-Length` and needs no scope.
 */
async function wholeBody(first: Read, second: Read): Promise<Uint8Array<ArrayBuffer> | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const nextTurn = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), 0);
  });
  // A failure reaches the server when it reads the stream.
  const reads = await Promise.race([Promise.all([first, second]).catch(() => undefined), nextTurn]);
  clearTimeout(timer);
  if (!reads?.[1].done) return undefined;
  const chunk = reads[0].value ?? new Uint8Array();
  return chunk instanceof Uint8Array ? (chunk as Uint8Array<ArrayBuffer>) : undefined;
}

function streamed(
  lease: Lease,
  context: Context,
  reader: ReadableStreamDefaultReader,
  started: Read[],
): ReadableStream {
  let cancelling: Promise<void> | undefined;
  const source: Source = {
    read: () => started.shift() ?? reader.read(),
    cancel: (reason) => (cancelling ??= reader.cancel(reason)),
  };

  // A server need not read or cancel a body whose client has gone.
  const { signal } = context.req.raw;
  const abandon = (): void => lease.holdUntil(lease.run(() => source.cancel(signal.reason)));
  signal.addEventListener('abort', abandon);
  lease.holdUntil(reader.closed.finally(() => signal.removeEventListener('abort', abandon)));
  // Version 1 of Hono's Node server aborts only a signal that was asked for in time.
  if (signal.aborted || context.env?.outgoing?.destroyed) abandon();

  return readInScope(lease, source);
}
