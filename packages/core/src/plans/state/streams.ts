import { ASYNC_DISPOSE, builtIn, peek, propertyOf } from '../../runtime.ts';

/** The part of Node's `Writable` that flushing needs. */
interface Writable {
  writableFinished?: boolean;
  writableEnded: boolean;
  destroyed: boolean;
  readableFlowing?: boolean | null;
  fd?: number;
  _transform?: unknown;
  end(): void;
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
  if (!isNodesDisposer(method) || !hasOutputLeft(stream)) return method.call(value);
  const finished = new Promise((resolve, reject) => {
    // A transform has finished writing before its last output has been read.
    stream.on(stream._transform ? 'end' : 'finish', resolve);
    stream.on('close', resolve);
    stream.on('error', reject);
    if (!stream.writableEnded) stream.end();
  });
  return finished.then(() => method.call(value));
}

/** A transform that nobody reads would never finish, and the standard streams must stay open. */
const hasOutputLeft = (stream: Writable): boolean =>
  stream.writableFinished === false &&
  !stream.destroyed &&
  !(stream._transform && stream.readableFlowing === null) &&
  stream.fd !== 1 &&
  stream.fd !== 2;
