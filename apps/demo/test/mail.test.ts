import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Logger } from '../src/logger.ts';
import { Mailer } from '../src/mail/mailer.ts';
import { draft, rowCounts, startService } from './support/service.ts';

test('the customer is sent the invoice', async () => {
  const { t, post } = await startService();
  const mailer = t.mock(Mailer);

  await post(draft());

  expect(mailer.send).toHaveBeenCalledExactlyOnceWith({
    to: { name: 'Example Ltd', address: 'accounts@example.com' },
    subject: 'Invoice INV-0001',
    html: expect.stringContaining('€120.00'),
  });
});

test('mail that fails is logged, and the invoice stands', async () => {
  const { t, post } = await startService();
  const failure = new Error('The mail server is down.');
  const logger = t.mock(Logger);
  t.swap(Mailer, { send: () => Promise.reject(failure) });

  expect((await post(draft())).status).toBe(201);

  expect(rowCounts()).toEqual([1, 1, 3]);
  expect(logger.error).toHaveBeenCalledExactlyOnceWith(expect.any(String), failure);
});

test('the real mailer writes to the outbox', async () => {
  const { post, storage } = await startService();

  await post(draft());

  const outbox = join(storage, 'outbox');
  const messages = readdirSync(outbox).map((name) => readFileSync(join(outbox, name), 'utf8'));
  expect(messages).toEqual([expect.stringContaining('To: Example Ltd <accounts@example.com>')]);
});
