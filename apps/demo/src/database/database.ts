import { token } from '@ioc/core';
import { facade, type Manager, manager } from '@ioc/facades';
import { Connection } from './connection.ts';

/** Two connections to one file. Calls go to the reader, which sees only what has been committed. */
export type Database = Manager<{ reader: Connection; writer: Connection }> & Connection;

export const Database = token<Database>('Database');

/** For queries: `DB.select(...)`. Changes go through the `UnitOfWork`. */
export const DB = facade(Database);

export function createDatabase(file: string): Database {
  return manager({
    default: 'reader',
    drivers: {
      reader: () => new Connection(file, { readOnly: true }),
      writer: () => new Connection(file),
    },
  });
}
