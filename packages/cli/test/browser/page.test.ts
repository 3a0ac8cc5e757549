import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../../apps/demo/test/browser/chromium.ts';
import { awkwardNames, wiredWith } from '../project.ts';

let browser: Awaited<ReturnType<typeof launchChromium>>;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens the page from a file, offline. The test fails if it logs an error or asks for anything else. */
async function open(statements: string) {
  const { ioc, folder } = wiredWith(statements);
  const file = join(folder, 'graph.html');
  writeFileSync(file, (await ioc('graph', 'app.ts', '--format', 'html')).stdout);

  const page = await browser.newPage({ offline: true, viewport: { width: 1400, height: 520 } });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url().includes('graph.html') || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL(file).href);
  return page;
}

const textsOf = (page, selector: string) => expect.poll(() => page.locator(selector).allTextContents());

async function focusOn(page, name: string) {
  await page.getByRole('searchbox').fill(name);
  await page.keyboard.press('Enter');
  await textsOf(page, '#name').toEqual([name]);
}

const shop = `
  const [Mailer, Gateway, Disk, Pool] = ['Mailer', 'PaymentGateway', 'Disk', 'Pool'].map((name) => token(name));
  class Clock {}
  class SmtpMailer {}
  class CloudDisk {}
  class Transaction { static inject = deps(Pool); }
  class Invoices { static inject = deps(Transaction, Clock); }
  class PdfRenderer { static inject = deps(Disk); }
  class CsvRenderer {}
  class Billing { static inject = deps(Invoices, Gateway, lazy(Mailer), tagged('renderers')); }
  class Checkout { static inject = deps(Billing); }
  class CheckoutController { static inject = deps(Checkout); }
  class ReminderJob { static inject = deps(Billing, Clock); }
  app.bind(CheckoutController);
  app.bind(ReminderJob);
  app.scoped(Transaction);
  app.singleton(Clock);
  app.singleton(Pool, () => ({}));
  app.singleton(Mailer, SmtpMailer);
  app.alias(Mailer, 'post');
  app.tag([PdfRenderer, CsvRenderer], 'renderers');
  contextual(app).when(PdfRenderer).needs(Disk).give(CloudDisk);`;

test('search finds names, aliases and tags', async () => {
  const page = await open(shop);
  for (const [query, names] of [
    ['CHECK', ['Checkout', 'CheckoutController']],
    ['post', ['post', 'Mailer']],
    ['renderers', ['CsvRenderer', 'PdfRenderer']],
    ['.*', []],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await textsOf(page, '#keys button').toEqual(names);
  }
});

test('focus narrows the drawing to a key and its neighbours, and Back undoes it', async () => {
  const page = await open(shop);
  await textsOf(page, '#shown').toEqual(['15 drawn']);

  await page.locator('#keys').getByRole('button', { name: 'Billing' }).click();
  await textsOf(page, '#neededBy button').toEqual(['ReminderJob', 'Checkout']);
  await textsOf(page, '#shown').toEqual(['13 drawn']);
  const { SCREENSHOTS_PATH } = process.env;
  if (SCREENSHOTS_PATH) await page.screenshot({ path: join(SCREENSHOTS_PATH, 'cli-graph.png') });

  await page.getByLabel('Steps').selectOption('1');
  await textsOf(page, '#shown').toEqual(['8 drawn']);
  await page.locator('#needs').getByRole('button', { name: 'PaymentGateway' }).click();
  await textsOf(page, '#facts').toEqual(['missing']);

  await page.goBack();
  await textsOf(page, '#name').toEqual(['Billing']);
  await page.getByRole('button', { name: 'Show all' }).click();
  await textsOf(page, '#shown').toEqual(['15 drawn']);
});

test('a click on a node in the drawing focuses on it', async () => {
  const page = await open(`app.instance('only', 1);`);
  await page.getByRole('img').click();
  await textsOf(page, '#name').toEqual(['only']);
});

test('an empty container and a cycle are drawn', async () => {
  await textsOf(await open(''), '#shown').toEqual(['0 drawn']);
  const cycle = await open(
    `app.bind('a', 'b'); app.bind('b', 'a'); app.bind('c', class Self { static inject = ['c']; });`,
  );
  await textsOf(cycle, '#shown').toEqual(['4 drawn']);
});

test('names stay text', async () => {
  const page = await open(
    `for (const name of ${JSON.stringify(awkwardNames)}) { app.bind(name, () => 1); app.tag(name, name); }`,
  );
  expect((await page.locator('#keys button').allTextContents()).sort()).toEqual(awkwardNames.toSorted());
  await focusOn(page, awkwardNames[0]);
  await textsOf(page, '#facts').toEqual([`transient factory\nTags: ${awkwardNames[0]}`]);
  expect([await page.title(), await page.locator('img').count()]).toEqual(['Dependency graph', 0]);
});

test('1,000 keys can be searched and walked, even from one that all of them need', async () => {
  const page = await open(`
    class Logger {}
    const services = [];
    for (let index = 0; index < 999; index++) {
      const needs = [2, 3, 5].map((divisor) => services[Math.floor(index / divisor)]).filter(Boolean);
      const name = 'Service' + index;
      services.push({ [name]: class { static inject = [Logger, ...needs]; } }[name]);
      app.bind(services[index], undefined, index % 3 === 0);
    }`);
  await textsOf(page, '#shown').toEqual(['1000 drawn']);

  await focusOn(page, 'Service600');
  await textsOf(page, '#needs button').toEqual(['Logger', 'Service300', 'Service200', 'Service120']);
  await textsOf(page, '#shown').toEqual(['11 drawn']);

  await focusOn(page, 'Logger');
  await textsOf(page, '#shown').toEqual(['1000 drawn']);
  expect(await page.locator('#neededBy button').count()).toBe(999);
});
