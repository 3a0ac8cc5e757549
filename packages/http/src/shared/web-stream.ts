import type { Lease } from './lease.ts';

/** The part of a stream's reader that is needed to send it. */
export interface Source<Chunk = unknown> {
  read(): Promise<{ done?: boolean; value?: Chunk }>;
  cancel(reason?: unknown): Promise<unknown>;
}

/** A stream of the same chunks, whose source is pulled and cancelled in the scope, wherever it is read. */
export function readInScope(lease: Lease, source: Source, highWaterMark = 0): ReadableStream {
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await lease.run(() => source.read());
        if (cancelled) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel(reason) {
        cancelled = true;
        await cancelInScope(lease, source, reason);
      },
    },
    { highWaterMark },
  );
}

/** Holds the scope while the source cleans up. */
export function cancelInScope(lease: Lease, source: Source, reason?: unknown): Promise<unknown> {
  const cancelling = lease.run(() => source.cancel(reason));
  lease.holdUntil(cancelling);
  return cancelling;
}
