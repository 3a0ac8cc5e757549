import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { draft, line, rowCounts, startService } from '../support/service.ts';
import { launchChromium } from './chromium.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** A page of a fresh service. `faults` collects its errors, and any request to another origin. */
async function visit(path, prepare = async () => {}) {
  const service = await startService();
  await prepare(service);
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(service.url) || faults.push(request.url()));
  await page.goto(service.url + path);
  return { ...service, page, faults };
}

async function fillDraft(page, customer) {
  await page.getByLabel('Customer').fill(customer);
  await page.getByLabel('Email').fill('accounts@example.com');
  await page.getByLabel('Description').fill('Consulting');
  await page.getByLabel('Quantity').fill('3');
  await page.getByLabel('Unit price').fill('19.99');
}

async function addReducedLine(page) {
  await page.getByRole('button', { name: 'Add line' }).click();
  await page.getByLabel('Description').last().fill('Handbook');
  await page.getByLabel('Unit price').last().fill('10');
  await page.getByLabel('Tax').last().selectOption('reduced');
}

async function photograph(page, name) {
  const folder = process.env.SCREENSHOTS_PATH;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

test('creates, lists and downloads an invoice', async () => {
  const { page, faults } = await visit('/');
  const customer = '<img src="missing"> & Sons';
  await page.getByText('No invoices yet.').waitFor();

  await fillDraft(page, customer);
  await addReducedLine(page);
  await page.getByRole('button', { name: 'Issue invoice' }).click();

  const row = page.getByRole('row', { name: 'INV-0001' });
  await row.waitFor();
  expect(await row.getByRole('cell').allTextContents()).toEqual([
    'INV-0001',
    customer,
    expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    '€12.54',
    '€82.51',
    'HTML · CSV',
  ]);
  for (const format of ['html', 'csv']) {
    const [file] = await Promise.all([page.waitForEvent('download'), row.getByText(format).click()]);
    expect(file.suggestedFilename()).toBe(`INV-0001.${format}`);
    expect(await text(await file.createReadStream())).toContain('Handbook');
  }
  expect(faults).toEqual([]);
});

test("shows the server's reason for refusing a draft, and keeps what was typed", async () => {
  const { page } = await visit('/');

  await fillDraft(page, '   ');
  await page.getByRole('button', { name: 'Issue invoice' }).click();

  await expect.poll(() => page.getByRole('alert').textContent()).toBe('customer: must not be empty');
  expect(await page.getByLabel('Description').inputValue()).toBe('Consulting');
  expect(rowCounts()).toEqual([0, 0, 0]);
});

test('lists the newest first', async () => {
  const { page } = await visit('/', async ({ post }) => {
    for (const [index, customer] of ['Example Ltd', 'Sample & Co', 'Placeholder GmbH'].entries()) {
      await post(draft({ customer, lines: [line({ unitPriceCents: 12_500 * (index + 1) ** 2 })] }));
    }
  });

  await fillDraft(page, 'Example Ltd');
  await addReducedLine(page);

  await expect
    .poll(() => page.locator('#invoices .name').allTextContents())
    .toEqual(['Placeholder GmbH', 'Sample & Co', 'Example Ltd']);
  await photograph(page, 'demo-invoices');
});

test('shows older invoices on request', async () => {
  const { page } = await visit('/', ({ post }) =>
    Promise.all(Array.from({ length: 21 }, () => post(draft()))),
  );
  const older = page.getByRole('button', { name: 'Show older' });

  await older.click();

  await older.waitFor({ state: 'hidden' });
  expect(await page.locator('#invoices tr').count()).toBe(21);
});

test('draws the container as it is now', async () => {
  const { page, post, faults } = await visit('/');
  const nodes = async () => {
    await page.locator('#graph svg').waitFor();
    return (await page.locator('#graph .node text').allTextContents()).join(' ');
  };
  await page.setViewportSize({ width: 1400, height: 600 });

  await page.getByRole('link', { name: 'Dependency graph' }).click();
  expect(await nodes()).toContain('UnitOfWork scoped');
  expect(await nodes()).toContain('Mailer deferred');
  expect(await page.locator('#graph .edge text').allTextContents()).toContain('contextual $percent');

  await post(draft());
  await page.reload();
  expect(await nodes()).toContain('OutboxMailer');
  expect(faults).toEqual([]);
  await photograph(page, 'demo-graph');
});
