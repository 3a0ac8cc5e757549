import type { Lease } from '../shared/lease.ts';
import { cancelInScope, readInScope, type Source } from '../shared/web-stream.ts';
import { copierOf, endOf, isByteStream, nodeResponseFor, signalOf, treatmentOf } from './hosts.ts';

/** Holds the scope while a body is being produced. Returns the response to send, which may be a copy. */
export function followBody(lease: Lease, request: Request, response: Response): Response {
  const sending = nodeResponseFor(request, response);
  if (sending) {
    if (!sending.destroyed)
      lease.holdUntil(new Promise((resolve) => sending.once('finish', resolve).once('close', resolve)));
    return response;
  }

  const treatment = treatmentOf(response);
  if (treatment === 'leave') return response;
  const copyWith = copierOf(response);
  const { body } = response;
  if (!body || body.locked) return response;

  if (treatment === 'watch') {
    lease.holdUntil(endOf(body));
    cancelIfDropped(lease, request, body);
    return response;
  }

  const relayed = relay(lease, request, body);
  cancelIfDropped(lease, request, relayed);
  return copyWith(relayed);
}

function relay(lease: Lease, request: Request, body: ReadableStream): ReadableStream {
  // Reading one chunk ahead ends a body that was made from a string, even if nobody ever asks for it.
  const chunksAhead = isByteStream(body) ? 1 : 0;
  const reader = body.getReader();
  const signal = signalOf(request);
  let cancelling: Promise<void> | undefined;
  let abandoned = false;
  const source: Source = {
    // What is left of an abandoned body must not pass for the whole of it.
    read: () => (abandoned ? Promise.reject(signal?.reason) : reader.read()),
    cancel: (reason) => (cancelling ??= reader.cancel(reason)),
  };

  // A server need not read or cancel a body whose client has gone.
  const abandon = (): void => {
    abandoned = true;
    cancelInScope(lease, source, signal?.reason);
  };
  signal?.addEventListener('abort', abandon);
  lease.holdUntil(reader.closed.finally(() => signal?.removeEventListener('abort', abandon)));
  if (signal?.aborted) abandon();

  return readInScope(lease, source, chunksAhead);
}

/** Some servers answer HEAD by dropping the body, which would leave its producer waiting. */
function cancelIfDropped(lease: Lease, request: Request, body: ReadableStream): void {
  if (request.method !== 'HEAD') return;
  setTimeout(() => body.locked || lease.holdUntil(lease.run(() => body.cancel())), 0);
}
