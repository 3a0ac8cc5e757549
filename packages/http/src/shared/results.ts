/** Tells apart the kinds of thing that an action may return. */

import type { PassThrough, Readable } from 'node:stream';
import { check } from './arguments.ts';
import type { Source } from './web-stream.ts';

const hasMethod = (value: unknown, name: PropertyKey): boolean =>
  typeof value === 'object' && value !== null && typeof Reflect.get(value, name) === 'function';

/** Hono's Node server replaces the global class, and workerd's had no tag before 2024-09-26. */
export const isResponse = (value: unknown): value is Response =>
  value instanceof Response || Object.prototype.toString.call(value) === '[object Response]';

/** A Node stream, or a look-alike from a library. It may have no other method of `Readable`. */
type Pipeable = Pick<Readable, 'pipe'> & Partial<Readable> & { abort?(): void };

export const isPipeable = (value: unknown): value is Pipeable => hasMethod(value, 'pipe');

export function bytesOf(value: unknown): Uint8Array<ArrayBuffer> | undefined {
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (!ArrayBuffer.isView(value)) return undefined;
  return new Uint8Array(value.buffer as ArrayBuffer, value.byteOffset, value.byteLength);
}

/** The bytes of a web stream or of any async iterable. */
export function sourceOf(result: unknown): Source<Uint8Array> | undefined {
  if (hasMethod(result, 'getReader')) return encoding((result as ReadableStream).getReader());
  if (hasMethod(result, Symbol.asyncIterator)) return encoding(iterating(result as AsyncIterable<unknown>));
  return undefined;
}

function iterating(iterable: AsyncIterable<unknown>): Source {
  const iterator = iterable[Symbol.asyncIterator]();
  return {
    read: () => iterator.next(),
    async cancel() {
      // The iterator of a Node stream would first wait for a chunk that may never come.
      if (isPipeable(iterable)) await destroy(iterable);
      else await iterator.return?.();
    },
  };
}

/** Makes a whole stream of one that can only be piped. */
export function pipeInto(target: PassThrough, source: Pipeable): Readable {
  source.on?.('error', (error) => target.destroy(error));
  target.once('close', () => target.writableEnded || destroy(source));
  source.pipe(target);
  return target;
}

/** Stops a stream, and settles when it has cleaned up, if it is of a kind that says so. */
function destroy(stream: Pipeable): Promise<unknown> {
  return new Promise((resolve) => {
    if (stream.closed === false) stream.once?.('close', resolve).once('error', resolve);
    else resolve(undefined);
    if (stream.destroy) stream.destroy();
    else stream.abort?.();
  });
}

function encoding(source: Source): Source<Uint8Array> {
  const encoder = new TextEncoder();
  return {
    async read() {
      const { done, value } = await source.read();
      if (done) return { done };
      const bytes = typeof value === 'string' ? encoder.encode(value) : bytesOf(value);
      if (!bytes) await source.cancel();
      check(bytes, 'the stream of an action to give strings or bytes. Serialize each item first');
      return { value: bytes };
    },
    cancel: (reason) => source.cancel(reason),
  };
}
