import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { copyExamples } from './support/manual.ts';
import { copyFixture, projectWith } from './support/projects.ts';
import { run } from './support/run.ts';
import { type Server, startServer } from './support/servers.ts';

const NEXT = 'node_modules/next/dist/bin/next';
const modules = [
  'next@16.5.2',
  'react@19.3.1',
  'react-dom@19.3.1',
  'typescript@6',
  '@types/react@19',
  '@types/node@24',
];
const patiently = { timeout: 120_000 };

let project: string;
let server: Server;

beforeAll(async () => {
  project = await projectWith(['core', 'http'], modules);
  copyFixture('next', project);
  copyExamples('nextjs.md', project);
});

const start = (command) =>
  startServer(project, process.execPath, NEXT, command, '--hostname=127.0.0.1', '--port=0');
const get = (path, init?) => fetch(server.url + path, init);
const report = async () => (await get('/report')).json();

async function render(init?) {
  const response = await get('/', init);
  const html = await response.text();
  const seen = Array.from(html.matchAll(/data-seen="([^"]+)"/g), ([, text]) => JSON.parse(atob(text)));
  return { html, seen, proxy: JSON.parse(response.headers.get('x-proxy')) };
}

/** Every scope that there has been, and so these too, has been disposed exactly once. */
async function expectDisposedOnce(...scopes) {
  const counts = async () => {
    const { disposals } = await report();
    return [...new Set([...Object.values(disposals), ...scopes.map((scope) => disposals[scope])])];
  };
  await expect.poll(counts, patiently).toEqual([1]);
}

describe('next start', () => {
  let built: string;
  beforeAll(async () => {
    built = await run(project, process.execPath, NEXT, 'build');
    server = await start('start');
  });
  afterAll(() => server?.stop());

  test('route handlers, pages and the proxy open one database between them', async () => {
    const [page, orders] = await Promise.all([render(), get('/orders').then((response) => response.json())]);
    const users = [page.proxy, page.seen[0], orders];
    expect(users.map(({ database }) => database)).toEqual([1, 1, 1]);
    expect((await report()).connections).toBe(1);
    await expectDisposedOnce(...users.map(({ scope }) => scope));
  });

  test('50 renders at once each have one scope, with their own user, until their last component', async () => {
    const users = Array.from({ length: 50 }, (_, index) => `user-${index}`);
    const pages = await Promise.all(users.map((user) => render({ headers: { cookie: `user=${user}` } })));
    const scopes = pages.map(({ seen }) => seen[0].scope);

    for (const [index, { html, seen }] of pages.entries()) {
      const own = { user: users[index], scope: scopes[index], database: 1, disposals: 0 };
      expect(html).toContain(`<h1>Hello, ${own.user}</h1>`);
      expect(seen).toMatchObject([own, own, own]);
    }
    expect(new Set(scopes).size).toBe(50);
    await expectDisposedOnce(...scopes);
  });

  test('a server action has a scope that keepScope holds, and the render after it has another', async () => {
    const body = new FormData();
    body.set(/name="(\$ACTION_ID_\w+)"/.exec((await render()).html)[1], '');
    const { seen } = await render({ method: 'POST', body, headers: { origin: server.url } });
    expect(seen[0].user).toBe('member-after-guest');

    await expect.poll(report, patiently).toHaveProperty('action');
    const { action, connections } = await report();
    expect({ ...action, connections }).toMatchObject({
      sameScope: true,
      disposals: 0,
      database: 1,
      connections: 1,
    });
    expect(action.scope).not.toBe(seen[0].scope);
    await expectDisposedOnce(action.scope, seen[0].scope);
  });

  test('renderScope gives a route handler one scope too', async () => {
    const [first, second] = await (await get('/scoped-route')).json();
    expect(second).toEqual(first);
    await expectDisposedOnce(first.scope);
  });

  test('a page that reads nothing of the request stays static', async () => {
    expect(built).toContain('○ /static');
    expect(await (await get('/static')).text()).toContain('For anyone');
  });

  test('an edge route keeps its scope across await', async () => {
    const answers = ['a', 'b'].map(async (user) => (await get('/edge', { headers: { user } })).text());
    expect(await Promise.all(answers)).toEqual(['a', 'b']);
  });
});

describe('next dev', () => {
  beforeAll(async () => {
    server = await start('dev');
  });
  afterAll(() => server?.stop());

  test('ten edits open no more connections', async () => {
    const file = join(project, 'lib/orders.ts');
    const source = readFileSync(file, 'utf8');
    const seenEverywhere = async () => {
      const { seen, proxy } = await render();
      return [seen[0], proxy, await (await get('/orders')).json()];
    };
    for (let edit = 0; edit <= 10; edit++) {
      writeFileSync(file, source.replace('edit: 0', `edit: ${edit}`));
      await expect.poll(seenEverywhere, patiently).toMatchObject(Array(3).fill({ edit, database: 1 }));
    }
    expect((await report()).connections).toBe(1);
  });
});
