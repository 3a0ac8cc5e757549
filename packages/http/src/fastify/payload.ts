import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { readableOf } from '../node/readable.ts';
import type { ResponseLease } from '../node/response-lease.ts';
import { bytesOf, isPipeable } from '../shared/results.ts';
import { readInScope } from '../shared/web-stream.ts';

/** The payload to send in place of this one. A stream is read in the scope, and keeps it open. */
export function followPayload(lease: ResponseLease, payload: unknown): unknown {
  if (typeof payload !== 'object' || payload === null) return payload;
  if (isPipeable(payload)) {
    lease.addSource(payload as Readable);
  } else if (isUnread(payload)) {
    return readInScope(lease, payload.getReader());
  } else if (payload instanceof Response && isUnread(payload.body)) {
    return new Response(readInScope(lease, payload.body.getReader()), payload);
  }
  return payload;
}

const isUnread = (body: unknown): body is ReadableStream => body instanceof ReadableStream && !body.locked;

/** What an action returned, in a form that Fastify does not mistake for JSON. */
export function payloadOf(result: unknown, reply: FastifyReply): unknown {
  if (typeof result !== 'object' || result === null) return result;
  if (result instanceof ArrayBuffer) return bytesOf(result);
  if (result instanceof Blob && result.type && !reply.hasHeader('content-type')) reply.type(result.type);
  const readable = readableOf(result instanceof Blob ? result.stream() : result);
  // After a timeout's answer, nothing would read it.
  if (reply.sent) readable?.destroy();
  return readable ?? result;
}
