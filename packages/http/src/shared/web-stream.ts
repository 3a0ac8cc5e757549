import type { Lease } from './lease.ts';

/** What `readInScope` needs of a stream's reader. */
export interface Source {
  read(): Promise<{ done: boolean; value?: unknown }>;
  cancel(reason?: unknown): Promise<void>;
}

/** A stream of the same chunks, whose source is pulled and cancelled in the scope, wherever it is read. */
export function readInScope(lease: Lease, source: Source): ReadableStream {
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await lease.run(() => source.read());
        if (cancelled) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel(reason) {
        cancelled = true;
        const cancelling = lease.run(() => source.cancel(reason));
        lease.holdUntil(cancelling);
        return cancelling;
      },
    },
    { highWaterMark: 0 },
  );
}
