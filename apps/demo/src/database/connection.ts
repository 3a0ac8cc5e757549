import { DatabaseSync, type SQLInputValue } from 'node:sqlite';

const BUSY_TIMEOUT_MS = 5000;

/** A connection to a SQLite file. Values go in as `?` parameters, never as SQL. */
export class Connection implements Disposable {
  readonly #sqlite: DatabaseSync;

  constructor(file: string, { readOnly = false } = {}) {
    this.#sqlite = new DatabaseSync(file, { readOnly, timeout: BUSY_TIMEOUT_MS });
  }

  select<Row>(sql: string, ...values: SQLInputValue[]): Row[] {
    return this.#sqlite.prepare(sql).all(...values) as Row[];
  }

  /** Returns the new row's id. */
  insert(sql: string, ...values: SQLInputValue[]): number {
    return Number(this.#sqlite.prepare(sql).run(...values).lastInsertRowid);
  }

  execute(script: string): void {
    this.#sqlite.exec(script);
  }

  /** Commits if the work succeeds and rolls back if it throws. A connection can run one at a time. */
  async transaction<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.execute('BEGIN IMMEDIATE');
    try {
      const result = await work();
      this.execute('COMMIT');
      return result;
    } finally {
      if (this.#sqlite.isTransaction) this.execute('ROLLBACK');
    }
  }

  [Symbol.dispose](): void {
    this.#sqlite.close();
  }
}
