import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { ResponseLease } from '../node/response-lease.ts';
import { readInScope } from '../shared/web-stream.ts';

/** The payload to send in place of this one. A stream is read in the scope, and keeps it open. */
export function followPayload(lease: ResponseLease, reply: FastifyReply, payload: unknown): unknown {
  if (typeof payload !== 'object' || payload === null) return payload;
  if (isNodeStream(payload)) {
    lease.bindEvents(reply.raw);
    lease.addSource(payload);
  } else if (isUnread(payload)) {
    return readInScope(lease, payload.getReader());
  } else if (payload instanceof Response && isUnread(payload.body)) {
    return new Response(readInScope(lease, payload.body.getReader()), payload);
  }
  return payload;
}

const isNodeStream = (payload: object): payload is Readable =>
  'pipe' in payload && typeof payload.pipe === 'function';

const isUnread = (body: unknown): body is ReadableStream => body instanceof ReadableStream && !body.locked;
