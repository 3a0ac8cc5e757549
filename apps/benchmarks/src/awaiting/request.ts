import assert from 'node:assert/strict';
import { times } from '../scenarios.ts';

/** How many requests are under way at a time. */
export const LANES = 50;

/** The value that each request supplies. */
export class Incoming {
  readonly id: number;
  constructor(id: number) {
    this.id = id;
  }
}

/** A singleton. */
export class Database {}

/** Scoped, and made by an async factory. */
export class Session {
  static async open(incoming: Incoming): Promise<Session> {
    return new Session(incoming);
  }
  readonly incoming: Incoming;
  constructor(incoming: Incoming) {
    this.incoming = incoming;
  }
}

/** Scoped, and disposed when the request ends. */
export class UnitOfWork {
  readonly database: Database;
  disposals = 0;
  constructor(database: Database) {
    this.database = database;
  }
  [Symbol.dispose](): void {
    this.disposals++;
  }
}

export interface Reply {
  readonly controller: Controller;
  readonly session: Session;
  readonly work: UnitOfWork;
  readonly disposalsSoFar: number;
}

/** A transient, whose method is injected too. */
export class Controller {
  readonly work: UnitOfWork;
  constructor(work: UnitOfWork) {
    this.work = work;
  }
  async handle(session: Session, work: UnitOfWork): Promise<Reply> {
    return { controller: this, session, work, disposalsSoFar: work.disposals };
  }
}

export type Handler = (incoming: Incoming) => Promise<Reply>;

/** Rejects unless requests that overlap each get their own values, and dispose them once, at the end. */
export async function verifyHandler(handle: Handler): Promise<void> {
  const requests = times(LANES, (id) => new Incoming(id));
  const replies = await Promise.all(
    requests.map(async (incoming) => {
      const reply = await handle(incoming);
      assert.equal(reply.session.incoming, incoming, 'the session should be of its own request');
      assert.equal(reply.controller.work, reply.work, 'the unit of work should be shared');
      assert.deepEqual(
        [reply.disposalsSoFar, reply.work.disposals],
        [0, 1],
        'it should be disposed at the end',
      );
      assert(reply.work.database instanceof Database);
      return reply;
    }),
  );
  const distinct = (part: (reply: Reply) => object): number => new Set(replies.map(part)).size;
  assert.equal(
    distinct(({ work }) => work),
    LANES,
    'each unit of work should be new',
  );
  assert.equal(
    distinct(({ work }) => work.database),
    1,
    'the database should be shared',
  );
}
