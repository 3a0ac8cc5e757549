import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { UnitOfWork } from '../src/database/unit-of-work.ts';
import { INVOICE_ISSUED } from '../src/invoices/invoice-issued.ts';
import { Logger } from '../src/logger.ts';
import { Mailer } from '../src/mail/mailer.ts';
import { draft, rowCounts, startService } from './support/service.ts';

/** Adds a listener that runs last, when everything has been written and nothing committed. */
async function startWithListener(handle) {
  const service = await startService();
  service.app.instance('listener', { handle });
  service.app.tag('listener', INVOICE_ISSUED);
  return { ...service, mailer: service.t.mock(Mailer), logger: service.t.mock(Logger) };
}

test('an error rolls everything back, sends no mail, and is logged but not shown', async () => {
  const failure = new Error('An internal detail');
  const { post, mailer, logger } = await startWithListener(() => Promise.reject(failure));

  const response = await post(draft());

  expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining('detail')]);
  expect(rowCounts()).toEqual([0, 0, 0]);
  expect(mailer.send).not.toHaveBeenCalled();
  expect(logger.error).toHaveBeenCalledExactlyOnceWith('POST /api/invoices failed.', failure);
});

test('concurrent requests commit and roll back independently', async () => {
  const { post, get, mailer } = await startWithListener(async ({ invoice }) => {
    await setImmediate();
    if (invoice.customer.startsWith('Refused')) throw new Error('Refused');
  });
  const names = Array.from({ length: 40 }, (_, index) => `${index % 2 ? 'Refused' : 'Accepted'} ${index}`);
  const accepted = names.filter((name) => name.startsWith('Accepted'));

  const responses = await Promise.all(names.map((customer) => post(draft({ customer }))));

  const { invoices } = await (await get('/invoices')).json();
  expect(responses.map(({ status }) => status)).toEqual(
    names.map((name) => (accepted.includes(name) ? 201 : 500)),
  );
  expect(invoices.map(({ customer }) => customer).sort()).toEqual(accepted.sort());
  expect(invoices[0].number).toBe('INV-0020');
  expect(rowCounts()).toEqual([20, 20, 60]);
  expect(mailer.send).toHaveBeenCalledTimes(20);
});

test('other requests neither see an open transaction nor wait for it', async () => {
  const [written, commit] = [Promise.withResolvers(), Promise.withResolvers()];
  const { post, get } = await startWithListener(() => {
    written.resolve();
    return commit.promise;
  });

  const posting = post(draft());
  await written.promise;
  expect((await get('/invoices/1')).status).toBe(404);

  commit.resolve();
  await posting;
  expect((await get('/invoices/1')).status).toBe(200);
});

test('refuses a write outside run, and a run inside a run', async () => {
  const { app } = await startService();
  await using scope = app.createScope();
  const unitOfWork = scope.make(UnitOfWork);

  expect(() => unitOfWork.connection).toThrow('inside UnitOfWork.run()');
  await expect(unitOfWork.run(() => unitOfWork.run(async () => {}))).rejects.toThrow('cannot be nested');
});
