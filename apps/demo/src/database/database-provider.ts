import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { config, deps, injected, ServiceProvider } from '@ioc/core';
import { Mutex } from 'async-mutex';
import { createDatabase, Database } from './database.ts';
import { migrate } from './migrate.ts';
import { migrations } from './migrations.ts';
import { UnitOfWork, WriteLock } from './unit-of-work.ts';

const databaseFile = config('database.file', 'invoices.sqlite');

export class DatabaseProvider extends ServiceProvider {
  static injectMethods = { boot: deps(Database, databaseFile) };

  override register(): void {
    this.app.singleton(Database, injected([databaseFile], createDatabase));
    this.app.singleton(WriteLock, () => new Mutex());
    this.app.scoped(UnitOfWork);
  }

  override async boot(database: Database, file: string): Promise<void> {
    await mkdir(dirname(file), { recursive: true });
    const writer = database.driver('writer');
    await migrate(writer, migrations);
    // So that the reader never waits for an open transaction.
    writer.execute('PRAGMA journal_mode = WAL');
  }
}
