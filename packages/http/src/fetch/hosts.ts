/**
 * What each host lets us do with a response. A body that was made from a string, bytes or a file is sent
 * differently from a stream: with a length, a default type, ranges. The standard does not say which a
 * response has, and on some hosts it is enough to ask for `body` to lose the difference. So each host is
 * asked in its own way, and the parity suite of the release checks tests each answer.
 */

import type { ServerResponse } from 'node:http';
import type { finished } from 'node:stream';
import { hiddenProperty } from '../shared/hidden-property.ts';

const host = globalThis as {
  Bun?: { inspect(value: unknown, options: object): string };
  Deno?: unknown;
  WebSocketPair?: unknown;
  process?: { getBuiltinModule?(id: 'node:stream'): typeof import('node:stream') };
};

/** Node's stream module, where there is one. It is not imported, so that bundles for other hosts build. */
export const nodeStreams = (): typeof import('node:stream') | undefined =>
  host.process?.getBuiltinModule?.('node:stream');

export type Treatment =
  /** The body is complete, or cannot be followed without a change. */
  | 'leave'
  /** The stream stays as it is, and the host says when it is over. */
  | 'watch'
  /** The stream is read through another. */
  | 'relay';

export function treatmentOf(response: Response): Treatment {
  if (host.Bun) {
    // Bun prints a size for all but streams, and pulls those in the context that they were made in.
    return host.Bun.inspect(response, { depth: 0 }).startsWith('Response (0 KB)') ? 'watch' : 'leave';
  }
  if (host.Deno) {
    const inner = hiddenProperty<{ body?: { streamOrStatic?: unknown } }>(response, 'response');
    return inner?.body?.streamOrStatic instanceof ReadableStream ? 'relay' : 'leave';
  }
  // Workers know the length and encoding of their own byte streams, which look like anyone else's.
  if (host.WebSocketPair) return response.body && !isByteStream(response.body) ? 'relay' : 'leave';

  const light = lightParts(response);
  return !light || light[1] instanceof ReadableStream ? 'relay' : 'leave';
}

type LightParts = [status: number, body: unknown, headers: ResponseInit['headers']];

/** Hono's Node server has a lighter `Response`, which it sends in another way until its `body` is read. */
const lightParts = (response: Response): LightParts | undefined => hiddenProperty(response, 'cache');

/** Returns a function that copies a response with another body. Call this before reading `body`. */
export function copierOf(response: Response): (body: ReadableStream) => Response {
  const light = lightParts(response);
  if (light) return (body) => new Response(body, { status: light[0], headers: light[2] });
  return (body) => {
    const copy = new Response(body, response);
    // The original was not of the lighter kind, so the copy must not be.
    void copy.body;
    return copy;
  };
}

/** h3 on Node has a lighter `Response` too, whose parts cannot be read. Its server shows Node's response. */
export function nodeResponseFor(request: Request, response: Response): ServerResponse | undefined {
  const { runtime } = request as { runtime?: { node?: { res?: ServerResponse } } };
  return '_toNodeResponse' in response ? runtime?.node?.res : undefined;
}

/** On Node and Workers, a body that was not made from a stream is one of these. */
export function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** Settles when a stream has ended, failed or been cancelled, without locking it. */
export function endOf(body: ReadableStream): Promise<unknown> {
  const watch: typeof finished | undefined = nodeStreams()?.finished;
  return new Promise((resolve) => (watch ? watch(body as never, resolve) : resolve(undefined)));
}

/** Deno aborts a request's signal after every response, and warns whoever asks for it. */
export const signalOf = (request: Request): AbortSignal | undefined =>
  host.Deno ? undefined : request.signal;
