import type { EventEmitter } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { Lease, type Lessor, leaseOf } from '../shared/lease.ts';

export interface NodeLessor<Request> extends Lessor<Request> {
  readonly gracePeriod: number;
}

/**
 * A lease that lasts until a Node response has closed. If the client left first, it also waits for the
 * streams that were being sent, and gives code that still owes an answer the grace period to give it.
 */
export class ResponseLease<Request extends object = object> extends Lease<Request> {
  readonly #response: ServerResponse;
  readonly #gracePeriod: number;
  #sources: Readable[] | undefined;
  #closed = false;
  #answered = false;
  #grace: NodeJS.Timeout | undefined;

  constructor(lessor: NodeLessor<Request>, request: Request, response: ServerResponse) {
    super(lessor, request);
    this.#response = response;
    this.#gracePeriod = lessor.gracePeriod;

    const close = (): void => this.#close();
    response.on('close', close);
    const { socket } = response.req;
    if (response.destroyed || socket?.destroyed) setImmediate(close);
    else if (response.socket === null) {
      // A pipelined response that is still queued is not told when the connection goes.
      socket.on('close', close);
      response.on('close', () => socket.off('close', close));
    }
  }

  /** Whether the response has closed, complete or not. */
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
    if (!this.#grace) return;
    clearTimeout(this.#grace);
    this.#grace = undefined;
    this.release();
  }

  /** Notes a stream that is being sent. */
  addSource(source: Readable): void {
    if (this.#closed) this.#drain(source);
    else this.#sources = [...(this.#sources ?? []), source];
    this.markAnswered();
  }

  /** Events come from the socket, which belongs to no request. This runs their listeners in the scope. */
  bindEvents(emitter: EventEmitter): void {
    const { emit } = emitter;
    emitter.emit = (...args) => this.run(() => emit.apply(emitter, args));
  }

  #close(): void {
    if (this.#closed) return;
    this.#closed = true;
    const response = this.#response;
    if (this.#sources) for (const source of this.#sources) this.#drain(source);
    if (response.writableEnded) {
      super.release();
      return;
    }
    if (!this.#answered && !response.headersSent) this.#awaitAnswer();
    this.release();
  }

  #awaitAnswer(): void {
    const response = this.#response;
    const { end } = response;
    this.hold();
    this.#grace = setTimeout(() => this.markAnswered(), this.#gracePeriod);
    // A closed response emits nothing when it is ended.
    response.end = (...args: unknown[]) => {
      this.markAnswered();
      return Reflect.apply(end, response, args);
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

const closing = (source: Readable): Promise<unknown> =>
  new Promise((resolve) => source.once('close', resolve).once('error', resolve));

export function responseLeaseOf(request: object): ResponseLease | undefined {
  const lease = leaseOf(request);
  return lease instanceof ResponseLease ? lease : undefined;
}
