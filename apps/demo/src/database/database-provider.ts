import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ServiceProvider } from '@ioc/core';
import { Mutex } from 'async-mutex';
import { createDatabase, Database } from './database.ts';
import { migrate } from './migrate.ts';
import { migrations } from './migrations.ts';
import { UnitOfWork, WriteLock } from './unit-of-work.ts';

export class DatabaseProvider extends ServiceProvider {
  override register(): void {
    this.app.singleton(Database, () => createDatabase(this.#file));
    this.app.singleton(WriteLock, () => new Mutex());
    this.app.scoped(UnitOfWork);
  }

  /** @inject */
  override async boot(database: Database): Promise<void> {
    await mkdir(dirname(this.#file), { recursive: true });
    const writer = database.driver('writer');
    await migrate(writer, migrations);
    // So that the reader never waits for an open transaction.
    writer.execute('PRAGMA journal_mode = WAL');
  }

  get #file(): string {
    return this.app.make('config').get('database.file', 'invoices.sqlite');
  }
}
