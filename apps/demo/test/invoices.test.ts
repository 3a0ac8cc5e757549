import { expect, test } from 'vitest';
import { DB } from '../src/database/database.ts';
import { draft, line, rowCounts, startService } from './support/service.ts';

test('issues an invoice, with each line taxed at the rate of its band', async () => {
  const { post, get } = await startService();

  const response = await post(draft({ lines: [line(), line({ unitPriceCents: 150, taxBand: 'reduced' })] }));

  const invoice = await response.json();
  expect([response.status, response.headers.get('Location')]).toEqual([201, '/api/invoices/1']);
  expect(invoice).toMatchObject({
    number: 'INV-0001',
    lines: [
      { taxPercent: 20, taxCents: 2000 },
      { taxPercent: 5.5, taxCents: 17 },
    ],
    netCents: 10_300,
    totalCents: 12_317,
  });
  expect(await (await get('/invoices/1')).json()).toEqual(invoice);
  expect(DB.select('SELECT account, amount_cents AS cents FROM ledger_entries')).toEqual([
    { account: 'receivables', cents: 12_317 },
    { account: 'revenue', cents: -10_300 },
    { account: 'tax', cents: -2017 },
  ]);
});

test('the largest invoice is exact', async () => {
  const { post } = await startService();
  const lines = Array(100).fill(line({ quantity: 1000, unitPriceCents: 100_000_000 }));
  expect((await (await post(draft({ lines }))).json()).totalCents).toBe(12e12);
});

test('lists the newest first, a page at a time', async () => {
  const { post, get } = await startService();
  for (let count = 0; count < 21; count++) await post(draft());

  const first = await (await get('/invoices')).json();
  const second = await (await get(`/invoices?before=${first.invoices.at(-1).id}`)).json();

  expect([first.invoices.length, first.invoices[0].id, first.hasMore]).toEqual([20, 21, true]);
  expect(second).toMatchObject({ invoices: [{ id: 1 }], hasMore: false });
});

test.each([
  ['a blank name', draft({ customer: '  ' }), 'customer: must not be empty'],
  ['a name with a line break', draft({ customer: 'A\r\nB' }), 'customer: must be one line'],
  ['a name that is not Unicode', draft({ customer: '\ud800' }), 'customer: must be one line'],
  ['a bad address', draft({ email: 'nobody' }), 'email: must be an email address'],
  ['no lines', draft({ lines: [] }), 'lines: must have at least one line'],
  ['a negative quantity', draft({ lines: [line(), line({ quantity: -1 })] }), 'lines[1].quantity'],
  ['a part of a cent', draft({ lines: [line({ unitPriceCents: 0.5 })] }), 'lines[0].unitPriceCents'],
  ['an unknown band', draft({ lines: [line({ taxBand: 'none' })] }), 'lines[0].taxBand'],
  ['an unknown field', draft({ totalCents: 1 }), 'totalCents'],
  ['null', 'null', 'expected object'],
  ['broken JSON', '{', 'not valid JSON'],
])('refuses %s with the reason, and stores nothing', async (_name, body, reason) => {
  const { post } = await startService();

  const response = await post(body);

  expect([response.status, (await response.json()).error]).toEqual([400, expect.stringContaining(reason)]);
  expect(rowCounts()).toEqual([0, 0, 0]);
});

test.each([
  ['/invoices/2', 404, 'There is no invoice 2.'],
  ['/invoices/2/csv', 404, 'There is no invoice 2.'],
  ['/invoices/one', 400, 'An invoice id is a whole number.'],
  ['/invoices?before=-1', 400, 'before: An invoice id is a whole number.'],
  ['/invoices/1/constructor', 400, 'The format is one of: html, csv.'],
])('GET %s is a %i', async (path, status, error) => {
  const { post, get } = await startService();
  await post(draft());

  const response = await get(path);

  expect([response.status, await response.json()]).toEqual([status, { error }]);
});
