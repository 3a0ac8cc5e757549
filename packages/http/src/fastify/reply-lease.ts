import type { FastifyReply, FastifyRequest } from 'fastify';
import { ResponseLease } from '../node/response-lease.ts';
import type { Lessor } from '../shared/arguments.ts';
import { leaseOf } from '../shared/lease.ts';

/**
 * A reply is a thenable. If the client leaves before it is sent, some versions of Fastify never resume a
 * function that awaits or returns it. This lease can stop waiting for such a function.
 */
export class ReplyLease extends ResponseLease<FastifyRequest> {
  readonly reply: FastifyReply;
  /** The steps that lead to the answer and have yet to settle. Together they have one hold. */
  #steps = 0;
  #stuck = false;

  constructor(lessor: Lessor<FastifyRequest>, request: FastifyRequest, reply: FastifyReply) {
    super(lessor, request, request.raw, reply.raw);
    this.reply = reply;
  }

  /** Holds the scope for an action, a handler or an earlier hook, until it settles or is stuck. */
  holdForStep(step: Promise<unknown>, onResult?: (lease: ReplyLease, result: unknown) => void): void {
    if (this.#stuck) return void this.holdUntil(step);
    if (this.#steps++ === 0) this.hold();
    const settle = (): void => {
      if (!this.#stuck && --this.#steps === 0) this.release();
    };
    step.then((result) => {
      onResult?.(this, result);
      settle();
    }, settle);
  }

  /** A step is waiting for the reply. Returns the function to call if Fastify resumes it. */
  awaitsReply(): () => void {
    let resumed = false;
    const giveUpSoon = (): void => void setImmediate(() => resumed || this.#giveUp());
    if (this.closed) giveUpSoon();
    else this.reply.raw.once('close', giveUpSoon);
    return () => {
      resumed = true;
    };
  }

  #giveUp(): void {
    if (this.#stuck || this.#steps === 0) return;
    this.#stuck = true;
    this.release();
  }
}

export function replyLeaseOf(request: object): ReplyLease | undefined {
  const lease = leaseOf(request);
  return lease instanceof ReplyLease ? lease : undefined;
}
