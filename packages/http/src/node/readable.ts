import { PassThrough, Readable } from 'node:stream';
import { isPipeable, pipeInto, sourceOf } from '../shared/results.ts';
import type { Source } from '../shared/web-stream.ts';

/** What an action returned as a Node stream of bytes, if it is any kind of stream. */
export function readableOf(result: unknown): Readable | undefined {
  // A chunk that is an object would throw inside `pipe`, where nothing can catch it.
  if (result instanceof Readable && !result.readableObjectMode) return result;
  const source = sourceOf(result);
  if (source) return fromSource(source);
  return isPipeable(result) ? pipeInto(new PassThrough(), result) : undefined;
}

/** Unlike `Readable.from`, this can cancel a source that is waiting for its next chunk. */
function fromSource(source: Source<Uint8Array>): Readable {
  return new Readable({
    async read() {
      try {
        const { done, value } = await source.read();
        this.push(done ? null : value);
      } catch (error) {
        this.destroy(error as Error);
      }
    },
    destroy(error, callback) {
      const finish = (): void => callback(error);
      source.cancel(error ?? undefined).then(finish, finish);
    },
  });
}
