import { Container } from '@ioc/core';
import { testing } from '@ioc/testing';
import { Suspense } from 'react';
import { expect, test, vi } from 'vitest';
import { ContainerProvider, ScopeProvider, useService } from '../src/index.ts';
import { render } from './support/render.tsx';

class Clock {
  now() {
    return 'real';
  }
}

class Banner {
  static inject = [Clock];
  constructor(clock) {
    this.now = () => clock.now();
  }
}

const Show = ({ of }) => useService(of).now();

const show = (app, key) => (
  <ContainerProvider container={app}>
    <ScopeProvider>
      <Suspense fallback="waiting">
        <Show of={key} />
      </Suspense>
    </ScopeProvider>
  </ContainerProvider>
);

const lifetimes = ['bind', 'singleton', 'scoped'];

test.each(lifetimes)('a mock reaches a service that was bound with %s', async (lifetime) => {
  const app = new Container();
  app[lifetime](Banner);
  testing(app, { fn: vi.fn }).mock(Clock).now.mockReturnValue('fake');
  expect((await render(show(app, Banner))).text).toBe('fake');
});

test.each([...lifetimes.map((it) => [it, Clock]), ['singleton', Banner], ['scoped', Banner]])(
  'a mounted component follows a swap and its end: %s %o',
  async (lifetime, key) => {
    const app = new Container();
    app[lifetime](key);
    const page = await render(show(app, key));
    const swap = testing(app).swap(Clock, { now: () => 'fake' });
    await page.render(show(app, key));
    expect(page.text).toBe('fake');
    swap.restore();
    await page.render(show(app, key));
    expect(page.text).toBe('real');
  },
);

test('a swap wins over a build that is still running', async () => {
  const app = new Container();
  app.singleton(Clock, () => new Promise(() => {}));
  const page = await render(show(app, Clock));
  expect(page.text).toBe('waiting');
  testing(app).swap(Clock, { now: () => 'fake' });
  await page.render(show(app, Clock));
  expect(page.text).toBe('fake');
});

test('a swap in an isolation reaches what is rendered there, and ends with it', async () => {
  const app = new Container();
  const t = testing(app);
  await t.isolate(async () => {
    t.swap(Clock, { now: () => 'fake' });
    expect((await render(show(app, Banner))).text).toBe('fake');
  });
  expect((await render(show(app, Banner))).text).toBe('real');
});
