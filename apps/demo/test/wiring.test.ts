import { graph } from '@ioc/core/inspect';
import { expect, test } from 'vitest';
import { InvoiceRepository } from '../src/invoices/invoice-repository.ts';
import { EmailCustomer } from '../src/invoices/listeners/email-customer.ts';
import { createService, draft, startService } from './support/service.ts';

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
