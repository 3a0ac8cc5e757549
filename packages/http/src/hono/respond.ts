import type { Context } from 'hono';
import { nodeStreams, signalOf } from '../fetch/hosts.ts';
import type { Lease } from '../shared/lease.ts';
import { bytesOf, isPipeable, isResponse, pipeInto, sourceOf } from '../shared/results.ts';
import { cancelInScope, readInScope, type Source } from '../shared/web-stream.ts';

/** Only for its types, which differ between versions of Hono. */
declare const anyContext: Context;

type Unparsed = Blob | ArrayBuffer | ArrayBufferView | ReadableStream | AsyncIterable<unknown> | Piped;
type Piped = { pipe(destination: never): unknown };

/** The response to an action's result, as Hono's RPC client needs to see it. */
export type ResponseTo<Result> = unknown extends Result
  ? Response
  : Result extends Response
    ? Result
    : Result extends string
      ? ReturnType<typeof anyContext.text<Result>>
      : // biome-ignore lint/suspicious/noConfusingVoidType: it is the type of a method that returns nothing
        Result extends Unparsed | undefined | void
        ? Response
        : Result extends object | number | boolean | null
          ? ReturnType<typeof anyContext.json<Result>>
          : Response;

/** Turns what an action returned into a response. */
export async function respond(lease: Lease, context: Context, result: unknown): Promise<Response> {
  if (isResponse(result)) return result;
  if (result === undefined) return context.finalized ? context.res : context.body(null);
  if (typeof result === 'string') return context.text(result);
  // Hono's types admit fewer bodies than it passes on, and fewer still in version 4.0.
  const body = result instanceof Blob ? result : bytesOf(result);
  if (body) return context.body(body as never);
  const source = sourceOf(result) ?? pipedSource(result);
  return source ? stream(lease, context, source) : context.json(result);
}

function pipedSource(result: unknown): Source | undefined {
  const streams = isPipeable(result) && nodeStreams();
  return streams ? sourceOf(pipeInto(new streams.PassThrough(), result)) : undefined;
}

/** Waits for the first chunk, so that a source that fails at once reaches the error handler. */
async function stream(lease: Lease, context: Context, source: Source): Promise<Response> {
  const signal = signalOf(context.req.raw);
  const stop = (): void => void cancelInScope(lease, source, signal?.reason);
  const started = [source.read()];
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    await started[0];
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
  // A timeout has answered, or the client has left, so nothing would read the rest.
  if (context.finalized || signal?.aborted) {
    stop();
    return context.body(null);
  }
  const read: Source['read'] = () => started.shift() ?? source.read();
  return context.body(readInScope(lease, { read, cancel: source.cancel }));
}
