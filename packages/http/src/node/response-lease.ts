import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import type { Lessor } from '../shared/arguments.ts';
import { Lease, leaseOf } from '../shared/lease.ts';
import { bindEvents } from './events.ts';
import { followUpgrade } from './upgrade.ts';

/** A closed response emits nothing when it is ended, so it is looked at this often, in milliseconds. */
const ANSWER_CHECK_INTERVAL = 20;

/**
 * A lease that lasts until a Node response is over. If the client left first, it also waits for the
 * streams that were being sent, and gives code that still owes an answer the grace period to give it.
 */
export class ResponseLease<Request extends object = object> extends Lease<Request> {
  readonly #incoming: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #gracePeriod: number;
  #sources: Readable[] | undefined;
  #closed = false;
  #answered = false;
  #endGrace: (() => void) | undefined;

  constructor(
    lessor: Lessor<Request>,
    request: Request,
    incoming: IncomingMessage,
    response: ServerResponse,
  ) {
    super(lessor, request, leaseOf(request));
    this.#incoming = incoming;
    this.#response = response;
    this.#gracePeriod = lessor.gracePeriod;

    const close = (): void => this.#close();
    const { socket } = incoming;
    // A host that only imitates a response, as serverless wrappers do, finishes it but never closes it.
    response.on('finish', close);
    response.on('close', close);
    if (response.destroyed || socket?.destroyed) setImmediate(close);
    else if (response.socket === null) {
      // A pipelined response that is still queued is not told when the connection goes.
      socket.on('close', close);
      response.on('close', () => socket.off('close', close));
    }

    // Body parsers go on from the request's events, and streams are read from the response's.
    bindEvents(response, this);
    bindEvents(incoming, this);
    if (isUpgrade(incoming)) this.#followUpgrade(response.socket ?? socket);
  }

  /** Whether the response is over, complete or not. */
  get closed(): boolean {
    return this.#closed;
  }

  /** A framework starts its next step a few ticks after the last one ends, so the scope must span the gap. */
  override release(): void {
    if (this.#closed) setImmediate(() => super.release());
    else super.release();
  }

  /** Nothing more is to come from the handler. */
  markAnswered(): void {
    this.#answered = true;
    this.#endGrace?.();
  }

  /** Notes a stream that is being sent. */
  addSource(source: Readable): void {
    if (this.#closed) this.#drain(source);
    else this.#sources = [...(this.#sources ?? []), source];
    this.markAnswered();
  }

  /** Notes each stream that is piped into the response from now on. */
  addPipedSources(): void {
    this.#response.on('pipe', (source) => this.addSource(source));
  }

  #followUpgrade(socket: Socket): void {
    // The answer is written to the socket, where the response does not see it.
    this.markAnswered();
    followUpgrade(this, socket);
  }

  #close(): void {
    if (this.#closed) return;
    this.#closed = true;
    const response = this.#response;
    if (this.#sources) for (const source of this.#sources) this.#drain(source);
    if (this.#incoming.complete === false) this.#awaitUpload();
    if (!this.#answered && !response.writableEnded && !response.headersSent) this.#awaitAnswer();
    this.release();
  }

  /** An early answer leaves the request's listeners still to run. */
  #awaitUpload(): void {
    const incoming = this.#incoming;
    const { socket } = incoming;
    if (incoming.destroyed || socket?.destroyed !== false) return;
    if (incoming.listenerCount('close') + incoming.listenerCount('end') === 0) return;
    const release = (): void => {
      incoming.off('close', release);
      socket.off('close', release);
      this.release();
    };
    this.hold();
    incoming.on('close', release);
    socket.on('close', release);
  }

  #awaitAnswer(): void {
    const deadline = setTimeout(() => this.markAnswered(), this.#gracePeriod);
    const checks = setInterval(
      () => this.#response.writableEnded && this.markAnswered(),
      ANSWER_CHECK_INTERVAL,
    );
    this.hold();
    this.#endGrace = () => {
      this.#endGrace = undefined;
      clearTimeout(deadline);
      clearInterval(checks);
      this.release();
    };
  }

  /** A destroyed stream may still be running its generator. One that was only unpiped may never close. */
  #drain(source: Readable): void {
    if (source.closed !== false || source.readableEnded) return;
    this.hold();
    setImmediate(() => {
      if (source.destroyed && !source.closed) this.holdUntil(closing(source));
      // If it reads on and finds the scope gone, that must not end the process.
      else if (!source.closed) source.on('error', (error) => this.report(error));
      this.release();
    });
  }
}

/** Node sets `upgrade` only if the server handed the connection over. Fastify's `injectWS` passes a plain object. */
function isUpgrade(incoming: IncomingMessage & { upgrade?: boolean | null }): boolean {
  return incoming.upgrade ?? (!('emit' in (incoming as object)) && 'upgrade' in incoming.headers);
}

const closing = (source: Readable): Promise<unknown> =>
  new Promise((resolve) => source.once('close', resolve).once('error', resolve));

export function responseLeaseOf(request: object): ResponseLease | undefined {
  const lease = leaseOf(request);
  return lease instanceof ResponseLease ? lease : undefined;
}
