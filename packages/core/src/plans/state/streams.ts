import { ASYNC_DISPOSE, builtIn, peek, propertyOf } from '../../runtime.ts';

/** The part of Node's `Writable` that flushing needs. */
interface Writable {
  writableFinished?: boolean;
  writableEnded: boolean;
  destroyed: boolean;
  fd?: number;
  _transform?: unknown;
  end(): void;
  listenerCount(event: string): number;
  on(event: string, listener: (error?: unknown) => void): void;
}

let nodesDisposers: unknown[] | undefined;

/** A subclass's own disposer does not count: it may still have something to write. */
function isNodesDisposer(method: unknown): boolean {
  nodesDisposers ??= ['Readable', 'Writable', 'Duplex'].map((name) =>
    peek(propertyOf(propertyOf(builtIn('node:stream'), name), 'prototype'), ASYNC_DISPOSE),
  );
  return nodesDisposers.includes(method);
}

/** Calls a value's dispose method. Node's own for a stream destroys it, so what was written is waited for first. */
export function disposeWith(method: () => unknown, value: unknown): unknown {
  const stream = value as Writable;
  if (!isNodesDisposer(method)) return method.call(value);
  // The standard streams must stay open, and Node's disposer fails on one that is destroyed.
  if (stream.destroyed || stream.fd === 1 || stream.fd === 2) return undefined;
  // A transform that nobody reads would never finish.
  const isStuck = (): boolean =>
    !!stream._transform && stream.listenerCount('data') + stream.listenerCount('readable') === 0;
  if (stream.writableFinished === undefined || isStuck() || (stream.writableFinished && !stream._transform))
    return method.call(value);
  const flushed = new Promise<unknown>((resolve, reject) => {
    // A transform has finished writing before its last output has been read.
    stream.on(stream._transform ? 'end' : 'finish', resolve);
    stream.on('close', resolve);
    stream.on('error', reject);
    stream.on('removeListener', () => isStuck() && resolve(undefined));
    if (!stream.writableEnded) stream.end();
  });
  return flushed.then(() => stream.destroyed || method.call(value));
}
