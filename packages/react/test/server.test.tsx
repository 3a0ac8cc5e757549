import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { token } from '@ioc/core';
import { Fragment, StrictMode, Suspense } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ContainerProvider, ScopeProvider, useService } from '../src/index.ts';
import { act, expectLogs, gate, hydrate } from './support/render.tsx';
import { shop, User } from './support/shop.tsx';

const stream = (node) =>
  new Promise((resolve, reject) => {
    const { pipe } = renderToPipeableStream(node, {
      onAllReady: () => text(pipe(new PassThrough())).then(resolve, reject),
      onError: reject,
    });
  });

const paragraphs = (html) => Array.from(html.matchAll(/<p>(.*?)<\/p>/g), ([, content]) => content);
const tick = () => new Promise((resolve) => setImmediate(resolve));

async function collectGarbage() {
  await tick();
  globalThis.gc();
  await tick();
}

afterEach(() => vi.unstubAllGlobals());

// With a `window`, only the assumption in render-mode.ts tells the server from hydration.
describe.each(['without', 'with'])('on a server %s a window', (withWindow) => {
  function setUp() {
    if (withWindow === 'without') vi.stubGlobal('window', undefined);
    return shop();
  }

  test('each render has a scope of its own, and adds no markup', () => {
    const { App, Visit, ShowUser } = setUp();
    const page = (user) => (
      <App>
        <Visit user={user}>
          <ShowUser />
        </Visit>
      </App>
    );
    expect(['ann', 'bob'].map((user) => renderToString(page(user)))).toEqual(['<p>ann</p>', '<p>bob</p>']);
  });

  test.each(['given', 'running'])('scopes end with the request’s, %s, and before its values', async (how) => {
    const { app, Visit, ShowUser, ShowReceipt, finishReceipts, report } = setUp();
    let atEndOfRequest;
    const html = app.withScope((request) => {
      request.instance(User, 'guest', { dispose: () => (atEndOfRequest = report()) });
      return stream(
        <ContainerProvider container={how === 'given' ? request : app}>
          <Visit user="ann">
            <ShowReceipt />
            <Visit user="bob">
              <ShowUser />
            </Visit>
          </Visit>
        </ContainerProvider>,
      );
    });
    await expect.poll(report).toContain('ann open');
    finishReceipts();
    expect(paragraphs(await html)).toEqual(['receipt of ann', 'bob']);
    expect(atEndOfRequest).toEqual(['ann disposed', 'bob disposed']);
  });

  test('with no request scope, a scope ends once React has let go of it', async () => {
    const { App, Visit, ShowUser, report } = setUp();
    const { Gate, open } = gate();
    const html = stream(
      <App>
        <Visit user="ann">
          <ShowUser />
          <Suspense>
            <Gate />
          </Suspense>
        </Visit>
      </App>,
    );
    await expect.poll(report).toEqual(['ann open']);
    await collectGarbage();
    expect(report()).toEqual(['ann open']);
    open();
    await html;
    // React remembers the last context that it rendered in.
    await stream(<p />);
    await expect.poll(() => collectGarbage().then(report)).toEqual(['ann disposed']);
  });

  test('overlapping requests on one container never share what they wait for', async () => {
    const { app, App, ShowReceipt, finishReceipts } = setUp();
    const Greeting = token('Greeting');
    app.bind(Greeting, async (c) => `hello ${c.make(User)}`);
    const Greet = () => <p>{useService(Greeting)}</p>;
    const serve = (user) =>
      app.withScope((request) => {
        request.instance(User, user);
        return stream(
          <App>
            <Greet />
            <ShowReceipt />
          </App>,
        );
      });
    const pages = Promise.all(['ann', 'bob'].map(serve));
    await tick();
    finishReceipts();
    expect((await pages).map(paragraphs)).toEqual([
      ['hello ann', 'receipt of ann'],
      ['hello bob', 'receipt of bob'],
    ]);
  });

  test('an async setUp runs once', async () => {
    const { App, ShowUser } = setUp();
    const signIn = vi.fn(async (scope) => scope.instance(User, await Promise.resolve('ann')));
    const html = await stream(
      <App>
        <ScopeProvider setUp={signIn}>
          <ShowUser />
        </ScopeProvider>
      </App>,
    );
    expect(paragraphs(html)).toEqual(['ann']);
    expect(signIn).toHaveBeenCalledOnce();
  });

  test('a failed build fails the render', async () => {
    const { app, App } = setUp();
    app.bind('broken', () => Promise.reject(new Error('down')));
    const Broken = () => useService('broken');
    await expect(
      stream(
        <App>
          <Broken />
        </App>,
      ),
    ).rejects.toThrow('down');
  });
});

describe.each([
  ['plainly', Fragment],
  ['under StrictMode', StrictMode],
])('hydration, %s', (_, Mode) => {
  const pageOf = ({ App, Visit, ShowUser, ShowReceipt }, users, waits) => (
    <Mode>
      <Suspense fallback="waiting">
        <App>
          {users.map((user) => (
            <Visit key={user} user={user}>
              {waits ? <ShowReceipt /> : <ShowUser />}
            </Visit>
          ))}
        </App>
      </Suspense>
    </Mode>
  );

  function htmlOf(users, waits) {
    const server = shop();
    server.finishReceipts();
    return stream(pageOf(server, users, waits));
  }

  test.each([false, true])('keeps the HTML, with one scope for each provider (waits: %s)', async (waits) => {
    const users = ['ann', 'bob'];
    const html = await htmlOf(users, waits);
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const client = shop();
    const page = await hydrate(html, pageOf(client, users, waits));
    // However long the service takes, and however long the page stays.
    await act(() => vi.advanceTimersByTime(600_000));
    await act(client.finishReceipts);
    await act(() => vi.advanceTimersByTime(600_000));
    expect(page.keptHtml()).toBe(true);
    expect(client.report()).toEqual(['ann open', 'bob open']);
    await page.unmount();
    expect(client.report()).toEqual(['ann disposed', 'bob disposed']);
  });

  test('the scope of an attempt that React gives up is disposed', async () => {
    const html = await htmlOf(['ann']);
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    expectLogs(/did not match/);
    const client = shop();
    const onRecoverableError = vi.fn();
    const page = await hydrate(html.replaceAll('p>', 'b>'), pageOf(client, ['ann']), { onRecoverableError });
    expectLogs(/Expected server HTML/);
    expect(onRecoverableError).toHaveBeenCalled();
    await act(() => vi.advanceTimersByTime(10_000));
    expect(page.text).toBe('ann');
    expect(client.report()).toEqual(['ann disposed', 'ann open']);
  });

  test('roots on one container are told apart by identifierPrefix', async () => {
    const client = shop();
    const pages = [];
    for (const user of ['ann', 'bob']) {
      const html = await htmlOf([user], true);
      pages.push(await hydrate(html, pageOf(client, [user], true), { identifierPrefix: user }));
    }
    await act(client.finishReceipts);
    expect(pages.map((page) => page.keptHtml())).toEqual([true, true]);
    expect(client.report()).toEqual(['ann open', 'bob open']);
  });
});
