import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { graph } from '@ioc/core/inspect';
import { expect, test } from 'vitest';
import { InvoiceRepository } from '../src/invoices/invoice-repository.ts';
import { EmailCustomer } from '../src/invoices/listeners/email-customer.ts';
import { createService, draft, startService, temporaryFolder } from './support/service.ts';

test('listeners are built, and the mail provider is loaded, only when an invoice is issued', async () => {
  const { app, get, post } = await startService();
  const mailerKind = () => graph(app).nodes.find(({ name }) => name === 'Mailer').kind;

  await get('/invoices');
  expect([app.resolved(EmailCustomer), mailerKind()]).toEqual([false, 'deferred']);

  await post(draft());
  expect([app.resolved(EmailCustomer), mailerKind()]).toEqual([true, 'link']);
});

test("a singleton that would keep one request's unit of work stops the boot", async () => {
  const app = createService();
  app.singleton(InvoiceRepository);

  await expect(app.boot()).rejects.toThrow(/wired wrongly.*InvoiceRepository → UnitOfWork/s);
});

test('ioc check finds no problem, and opens no database', () => {
  const storage = temporaryFolder();
  const output = execFileSync('node_modules/.bin/ioc', ['check', 'src/container.ts'], {
    cwd: join(import.meta.dirname, '..'),
    env: { ...process.env, STORAGE_PATH: storage },
    encoding: 'utf8',
  });

  expect(output).toMatch(/^No problems in \d\d keys/);
  expect(readdirSync(storage)).toEqual([]);
});

test('the graph shows what the factories need', () => {
  const { nodes, edges } = graph(createService());
  const nameOf = (id) => nodes.find((node) => node.id === id).name;
  const needsOf = (name) => edges.filter(({ from }) => nameOf(from) === name).map(({ to }) => nameOf(to));

  expect(needsOf('Renderer')).toEqual(['HtmlRenderer', 'CsvRenderer']);
  expect(needsOf('Database')).toEqual(['config']);
  expect(needsOf('HttpServer')).toEqual(['Application', 'path.public']);
});
