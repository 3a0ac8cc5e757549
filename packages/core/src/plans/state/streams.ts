import { ASYNC_DISPOSE, attempt } from '../../runtime.ts';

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

/** Runs a disposer. Node's own for a stream destroys it, so what was written is waited for first. */
export function flushed(value: unknown, dispose: () => unknown): unknown {
  const stream = value as Writable;
  if (!attempt(() => hasOutputLeft(stream) && hasNodesDisposer(stream))) return dispose();
  const finished = new Promise((resolve, reject) => {
    // A transform has finished writing before its last output has been read.
    stream.on(stream._transform ? 'end' : 'finish', resolve);
    stream.on('close', resolve);
    stream.on('error', reject);
    if (!stream.writableEnded) stream.end();
  });
  return finished.then(dispose);
}

/** A transform that nobody reads would never finish, and the standard streams must stay open. */
const hasOutputLeft = (stream: Writable): boolean =>
  stream.writableFinished === false &&
  !stream.destroyed &&
  !(stream._transform && stream.readableFlowing === null) &&
  stream.fd !== 1 &&
  stream.fd !== 2;

/** A subclass's own disposer may still have something to write. Node defines its own beside `pipe`. */
const hasNodesDisposer = (at: object): boolean =>
  Object.hasOwn(at, ASYNC_DISPOSE) ? Object.hasOwn(at, 'pipe') : hasNodesDisposer(Object.getPrototypeOf(at));
