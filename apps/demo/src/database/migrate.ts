import type { Connection } from './connection.ts';

/** Brings a file up to date: with all of the migrations that it lacks, or else with none. */
export function migrate(connection: Connection, migrations: readonly string[]): Promise<void> {
  return connection.transaction(() => {
    const [row] = connection.select<{ user_version: number }>('PRAGMA user_version');
    const stored = row?.user_version ?? 0;
    const latest = migrations.length;
    if (stored === latest) return;
    if (stored > latest) {
      throw new Error(
        `The database has schema version ${stored}, but this release knows only up to ${latest}. ` +
          'Run a newer release, or set STORAGE_PATH to another folder.',
      );
    }
    for (const migration of migrations.slice(stored)) connection.execute(migration);
    connection.execute(`PRAGMA user_version = ${latest}`);
  });
}
