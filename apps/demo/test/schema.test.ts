import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Connection } from '../src/database/connection.ts';
import { DB } from '../src/database/database.ts';
import { migrate } from '../src/database/migrate.ts';
import { migrations } from '../src/database/migrations.ts';
import { createService, draft, startService, temporaryFolder } from './support/service.ts';

const versionOf = (connection) => connection.select('PRAGMA user_version')[0].user_version;

/** The file of a service that has issued one invoice and stopped. */
async function usedFile() {
  const { app, post, storage } = await startService();
  await post(draft());
  await app.shutdown();
  return { storage, file: join(storage, 'invoices.sqlite') };
}

test('the first start creates the folder and the file, and stores the version', async () => {
  await startService(join(temporaryFolder(), 'not', 'yet'));
  expect(versionOf(DB)).toBe(migrations.length);
});

test('invoices survive a restart', async () => {
  const { post } = await startService((await usedFile()).storage);
  expect(await (await post(draft())).json()).toMatchObject({ number: 'INV-0002' });
});

test('a file from a newer release is refused and left as it is', async () => {
  const { storage, file } = await usedFile();
  {
    using connection = new Connection(file);
    connection.execute('PRAGMA user_version = 99');
  }
  const before = readFileSync(file);

  await expect(createService(storage).boot()).rejects.toThrow(
    'schema version 99, but this release knows only',
  );

  expect(readFileSync(file).equals(before)).toBe(true);
});

test('later migrations are applied together or not at all, and keep the data', async () => {
  using connection = new Connection((await usedFile()).file);
  const later = [...migrations, 'ALTER TABLE invoices ADD COLUMN note TEXT'];

  await expect(migrate(connection, [...later, 'NOT SQL'])).rejects.toThrow('syntax error');
  expect(versionOf(connection)).toBe(migrations.length);

  await migrate(connection, later);
  expect(versionOf(connection)).toBe(later.length);
  expect(connection.select('SELECT customer, note FROM invoices')).toEqual([
    { customer: 'Example Ltd', note: null },
  ]);
});
