import * as React from 'react';
import { describe, expect, test, vi } from 'vitest';
import { ContainerProvider, ScopeProvider, useContainer, useService } from '../src/index.ts';
import { act, Boundary, expectLogs, gate, render } from './support/render.tsx';
import { shop, User } from './support/shop.tsx';

const { Activity, Fragment, StrictMode, Suspense, startTransition } = React;

describe.each([
  ['plainly', Fragment],
  ['under StrictMode', StrictMode],
])('%s', (_, Mode) => {
  function setUp() {
    const parts = shop();
    const within = (children, container = parts.app) => (
      <Mode>
        <ContainerProvider container={container}>
          <Boundary>
            <Suspense fallback="waiting">{children}</Suspense>
          </Boundary>
        </ContainerProvider>
      </Mode>
    );
    const visit = (user, ...more) =>
      React.createElement(parts.Visit, { user, key: user }, <parts.ShowCart />, ...more);
    return { ...parts, within, visit };
  }

  test('one scope lasts from mounting until after the children’s clean-ups', async () => {
    const { within, visit, report } = setUp();
    const page = await render(within(visit('ann')));
    await page.render(within(visit('ann')));
    expect(page.text).toBe('cart of ann');
    expect(report()).toEqual(['ann open']);
    await page.unmount();
    expect(report()).toEqual(['ann disposed']);
  });

  test('siblings have a scope each, and a new key starts a new one', async () => {
    const { within, visit, report } = setUp();
    const page = await render(within([visit('ann'), visit('bob')]));
    await page.render(within([visit('cy'), visit('bob')]));
    expect(page.text).toBe('cart of cycart of bob');
    expect(report()).toEqual(['ann disposed', 'bob open', 'cy open']);
  });

  test('another container starts a new scope, even if the old container has gone', async () => {
    const { app, within, visit, report } = setUp();
    const first = app.createChild();
    const page = await render(within(visit('ann'), first));
    await first.dispose();
    await page.render(within(visit('ann'), app.createChild()));
    expect(page.text).toBe('cart of ann');
    expect(report()).toEqual(['ann disposed', 'ann open']);
  });

  test('an inner scope is disposed before the outer one', async () => {
    const { app, within } = setUp();
    const log = [];
    const dispose = async (user) => {
      if (user === 'inner') await new Promise((resolve) => setImmediate(resolve));
      log.push(user);
    };
    const named = (user, children) => (
      <ScopeProvider setUp={() => app.instance(User, user, { dispose })}>{children}</ScopeProvider>
    );
    const page = await render(within(named('outer', named('inner'))));
    await page.unmount();
    await expect.poll(() => log).toEqual(['inner', 'outer']);
  });

  test('useContainer gives the scope, which needs no setUp', async () => {
    const { app, within } = setUp();
    class Draft {}
    app.scoped(Draft);
    const Compare = () => String(useContainer().make(Draft) === useService(Draft));
    const page = await render(
      within(
        <ScopeProvider>
          <Compare />
        </ScopeProvider>,
      ),
    );
    expect(page.text).toBe('true');
  });

  test('a child that suspends on an async scoped service finds the same scope again', async () => {
    const { within, visit, report, ShowReceipt, finishReceipts } = setUp();
    const page = await render(within(visit('ann', <ShowReceipt />)));
    expect(page.text).toBe('waiting');
    await act(finishReceipts);
    expect(page.text).toBe('cart of annreceipt of ann');
    expect(report()).toEqual(['ann open']);
    await page.unmount();
    expect(report()).toEqual(['ann disposed']);
  });

  test('a subtree that is removed before it ever showed is disposed', async () => {
    const { within, visit, report, ShowReceipt, finishReceipts } = setUp();
    const page = await render(within(visit('ann', <ShowReceipt />)));
    await page.render(within(null));
    // The receipt that is being built still uses the cart.
    expect(report()).toEqual(['ann open']);
    await act(finishReceipts);
    await expect.poll(report).toEqual(['ann disposed']);
    expect(page.text).toBe('');
  });

  test('while a sibling suspends before the first commit, no scope is opened', async () => {
    const { within, visit, report } = setUp();
    const { Gate, open } = gate();
    const page = await render(within([visit('ann'), <Gate key="gate" />]));
    expect(report()).toEqual([]);
    await act(open);
    expect(page.text).toBe('cart of ann');
    expect(report()).toEqual(['ann open']);
  });

  test('a transition that is thrown away opens no scope', async () => {
    const { within, visit, report } = setUp();
    const { Gate } = gate();
    const page = await render(within([visit('ann')]));
    await act(() => startTransition(() => page.root.render(within([visit('bob'), <Gate key="gate" />]))));
    expect(page.text).toBe('cart of ann');
    await page.render(within([visit('ann')]));
    expect(report()).toEqual(['ann open']);
  });

  test('the scope outlasts being hidden by Suspense, but not being removed while hidden', async () => {
    const { within, visit, report } = setUp();
    const [first, second] = [gate(), gate()];
    const page = await render(within([visit('ann')]));
    await page.render(within([visit('ann'), <first.Gate key="gate" />]));
    expect(page.text).toBe('waiting');
    await act(first.open);
    expect(page.text).toBe('cart of ann');
    await page.render(within([visit('ann'), <second.Gate key="gate" />]));
    expect(report()).toEqual(['ann open']);
    await page.unmount();
    expect(report()).toEqual(['ann disposed']);
  });

  test.runIf(Activity)('the same holds for a hidden Activity', async () => {
    const { within, visit, report } = setUp();
    const show = (mode) => within(<Activity mode={mode}>{visit('ann')}</Activity>);
    const page = await render(show('hidden'));
    expect(report()).toEqual([]);
    for (const mode of ['visible', 'hidden', 'hidden', 'visible']) await page.render(show(mode));
    expect(page.text).toBe('cart of ann');
    await page.render(show('hidden'));
    expect(report()).toEqual(['ann open']);
    await page.unmount();
    expect(report()).toEqual(['ann disposed']);
  });

  test('a child that throws on its first render leaves no scope open', async () => {
    const { within, visit, report } = setUp();
    function Broken() {
      throw new Error('broken');
    }
    const page = await render(within(visit('ann', <Broken />)));
    expect(page.text).toBe('broken');
    expect(report()).toEqual(['ann disposed']);
  });

  test.each([
    ['throws', (fail) => fail],
    ['rejects', (fail) => async (scope) => fail(scope)],
  ])('a setUp that %s reaches the boundary, and its scope is disposed', async (_, wrap) => {
    const { within, report, Cart } = setUp();
    const fail = (scope) => {
      scope.instance(User, 'ann');
      scope.make(Cart);
      throw new Error('no entry');
    };
    const page = await render(within(<ScopeProvider setUp={wrap(fail)} />));
    expect(page.text).toBe('no entry');
    expect(report()).toEqual(['ann disposed']);
  });

  test.each(['stays', 'leaves'])(
    'an async setUp finishes in an open scope if the user %s',
    async (choice) => {
      const { within, report, Cart, ShowCart } = setUp();
      const { promise, resolve } = Promise.withResolvers();
      const signIn = async (scope) => [scope.instance(User, await promise), scope.make(Cart)];
      const page = await render(
        within(
          <ScopeProvider setUp={signIn}>
            <ShowCart />
          </ScopeProvider>,
        ),
      );
      expect(page.text).toBe('waiting');
      if (choice === 'leaves') await page.render(within(null));
      await act(() => resolve('ann'));
      expect([page.text, ...report()]).toEqual(
        choice === 'stays' ? ['cart of ann', 'ann open'] : ['', 'ann disposed'],
      );
    },
  );

  test('a disposer that fails is logged', async () => {
    const { within } = setUp();
    const error = new Error('stuck');
    const dispose = vi.fn().mockRejectedValue(error);
    const page = await render(within(<ScopeProvider setUp={(s) => s.instance(User, 'ann', { dispose })} />));
    expectLogs(/could not dispose/);
    await page.unmount();
    expect(console.error.mock.lastCall[1].errors).toEqual([error]);
  });
});
