import { token } from '@ioc/core';
import type { Mutex } from 'async-mutex';
import type { Logger } from '../logger.ts';
import type { Connection } from './connection.ts';
import type { Database } from './database.ts';

/** SQLite has one writer at a time. Requests queue for it here, which does not block the process. */
export type WriteLock = Mutex;

export const WriteLock = token<WriteLock>('WriteLock');

type Task = () => Promise<void>;

/** One request's transaction. It is scoped, so everything that serves the request writes to the same one. */
export class UnitOfWork {
  #transaction: { connection: Connection; afterCommit: Task[] } | undefined;

  constructor(
    private readonly database: Database,
    private readonly lock: WriteLock,
    private readonly logger: Logger,
  ) {}

  /** The connection to write to, inside `run`. */
  get connection(): Connection {
    return this.#current.connection;
  }

  /** Stores all that the work writes or, if it throws, none of it. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#transaction) throw new Error('UnitOfWork.run() cannot be nested.');
    const connection = this.database.driver('writer');
    const afterCommit: Task[] = [];

    const result = await this.lock.runExclusive(async () => {
      this.#transaction = { connection, afterCommit };
      try {
        return await connection.transaction(work);
      } finally {
        this.#transaction = undefined;
      }
    });

    // The changes are stored, so a failure here must not tell the caller to try again.
    for (const task of afterCommit) {
      await task().catch((error) => this.logger.error('A task failed after its commit.', error));
    }
    return result;
  }

  /** Puts off something that cannot be rolled back, such as mail, until the changes are stored. */
  afterCommit(task: Task): void {
    this.#current.afterCommit.push(task);
  }

  get #current() {
    if (!this.#transaction) throw new Error('Changes belong inside UnitOfWork.run().');
    return this.#transaction;
  }
}
