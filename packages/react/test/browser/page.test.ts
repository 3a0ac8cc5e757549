import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, createServer, preview } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium } from '../../../../apps/demo/test/browser/chromium.ts';

const PACKAGE = join(import.meta.dirname, '../..');
const local = { host: '127.0.0.1', port: 0 };

/** A copy that a test may edit, inside this package so that it finds React. */
function copyOfPage() {
  const root = mkdtempSync(join(PACKAGE, 'generated-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync(join(import.meta.dirname, 'page'), root, { recursive: true });
  const alias = { '@ioc/react': join(PACKAGE, 'src/index.ts') };
  const cacheDir = join(root, 'node_modules/.vite');
  return { root, cacheDir, configFile: false, logLevel: 'error', plugins: [react()], resolve: { alias } };
}

async function open(server) {
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));

  const { promise, resolve: sendTopics } = Promise.withResolvers();
  await page.route('**/topics/*', async (route) => {
    await promise;
    await route.fulfill({ body: `all things ${route.request().url().split('/').at(-1)}` });
  });
  await page.goto(server.resolvedUrls.local[0]);
  return {
    problems,
    sendTopics,
    choose: (room) => page.selectOption('select', room),
    shows: (text) => page.getByText(text, { exact: true }).waitFor(),
    events: () => page.evaluate('events'),
  };
}

test('a production build opens a scope for each room, and waits for its topic', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => vi.unstubAllEnvs());
  const config = copyOfPage();
  await build(config);
  const { choose, shows, sendTopics, events, problems } = await open(
    await preview({ ...config, preview: local }),
  );

  await choose('red');
  await shows('Joining');
  await choose('blue');
  sendTopics();
  await shows('Topic: all things blue (v1)');
  await choose('');

  await expect.poll(events).toContain('close blue v1');
  const of = async (room) => (await events()).filter((event) => event.includes(room));
  expect(await of('red')).toEqual(['open red v1', 'close red v1']);
  expect(await of('blue')).toEqual(['open blue v1', 'listen blue v1', 'unlisten blue v1', 'close blue v1']);
  expect(problems).toEqual([]);
});

test('under StrictMode, a hot reload keeps the scope until the container is replaced', async () => {
  const config = copyOfPage();
  const edit = (name, from, to) => {
    const file = join(config.root, name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  };
  const server = await createServer({ ...config, server: local });
  const { choose, shows, sendTopics, events, problems } = await open(await server.listen());
  const lifetimes = async () => (await events()).filter((event) => /^(open|close)/.test(event));
  sendTopics();
  await choose('red');
  await shows('Topic: all things red (v1)');

  edit('room.tsx', 'Topic: ', 'About: ');
  await shows('About: all things red (v1)');
  edit('chat.tsx', '<h1>Chat', '<h1>Rooms');
  await shows('Rooms');
  expect(await lifetimes()).toEqual(['open red v1']);

  edit('services.ts', 'v1', 'v2');
  await shows('About: all things red (v2)');
  await choose('');

  await expect.poll(events).toContain('close red v2');
  expect((await lifetimes()).sort()).toEqual(['close red v1', 'close red v2', 'open red v1', 'open red v2']);
  for (const protocol of ['v1', 'v2'])
    expect((await events()).findLast((event) => event.endsWith(protocol))).toBe(`close red ${protocol}`);
  expect(problems).toEqual([]);
});
