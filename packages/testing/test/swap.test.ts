import { contextual } from '@ioc/contextual';
import { Application, injected, lazy, list, optional, param, ServiceProvider, tagged } from '@ioc/core';
import { facade, manager } from '@ioc/facades';
import { testing } from '@ioc/testing';
import { expect, test, vi } from 'vitest';
import { consumerOf, Mailer, Smtp, setUp, withCode } from './fixtures.ts';

const fake = { fake: true };

const roads = {
  make: (app) => app.make(Mailer),
  makeAsync: (app) => app.makeAsync(Mailer),
  'make with parameters': (app) => app.make(Mailer, { host: 'other' }),
  'a parameter in its place': (app) =>
    app.make(consumerOf(param('mailer', Mailer)), { mailer: new Smtp() }).got,
  'an alias': (app) => app.make('mailer'),
  'a link': (app) => app.make('link'),
  'a tag': (app) => [...app.tagged('outgoing')][0],
  'tagged()': (app) => app.make(consumerOf(tagged('outgoing'))).got[0],
  'list()': (app) => app.make(consumerOf(list(Mailer))).got[0],
  'lazy()': (app) => app.make(consumerOf(lazy(Mailer))).got(),
  call: (app) => app.call(injected([Mailer], (mailer) => mailer)),
  'a scope': (app) => app.withScope((scope) => scope.make(Mailer)),
  'a child with its own binding': (app) => {
    const child = app.createChild();
    child.bind(Mailer, () => new Smtp());
    return child.make(Mailer);
  },
  'a contextual rule': (app) => {
    const Ruled = consumerOf(Mailer);
    contextual(app).when(Ruled).needs(Mailer).give(Smtp);
    return app.make(Ruled).got;
  },
  'a later binding': (app) => {
    app.instance(Mailer, new Smtp());
    return app.make(Mailer);
  },
};

test.each(Object.keys(roads))('a swap is seen through %s', async (road) => {
  const { app, t } = setUp();
  app.alias(Mailer, 'mailer');
  app.bind('link', Mailer);
  app.tag(Mailer, 'outgoing');
  for (let round = 0; round < 70; round++) await roads[road](app);
  const swap = t.swap(Mailer, fake);
  expect(await roads[road](app)).toBe(fake);
  swap.restore();
  expect(await roads[road](app)).toBeInstanceOf(Smtp);
});

test.each([
  ['a constructor', () => undefined],
  ['a factory', (B) => (c) => new B(c.make(Mailer))],
  ['an async factory', (B) => async (c) => new B(await Promise.resolve().then(() => c.make(Mailer)))],
])(
  'with A → B → C built and B from %s, A is rebuilt on the fake and then comes back',
  async (_, concrete) => {
    const { app, t } = setUp();
    const B = consumerOf(Mailer);
    const A = consumerOf(B);
    const Unrelated = consumerOf();
    app.singleton(A);
    app.singleton(B, concrete(B));
    app.singleton(Unrelated);
    const [original, unrelated] = [await app.makeAsync(A), app.make(Unrelated)];

    const swap = t.swap(Mailer, fake);
    const rebuilt = await app.makeAsync(A);
    expect(rebuilt.got.got).toBe(fake);
    expect(app.make(A)).toBe(rebuilt);
    expect(app.make(Unrelated)).toBe(unrelated);

    swap.restore();
    expect(app.make(A)).toBe(original);
    expect(app.make(B)).toBe(original.got);
  },
);

test('what was first built on a fake is dropped', () => {
  const { app, t } = setUp();
  const Signup = consumerOf(Mailer);
  app.singleton(Signup);
  {
    using _ = t.swap(Mailer, fake);
    expect(app.make(Signup).got).toBe(fake);
  }
  expect(app.make(Signup).got).toBeInstanceOf(Smtp);
});

test.each(['012', '021', '102', '120', '201', '210'])('nested swaps restore in the order %s', (order) => {
  const { app, t } = setUp();
  const Signup = consumerOf(Mailer);
  app.singleton(Signup);
  const original = app.make(Signup);
  const swaps = [0, 1, 2].map((value) => t.swap(Mailer, value));
  const left = new Set([0, 1, 2]);
  for (const index of [...order].map(Number)) {
    expect(app.make(Signup).got).toBe(Math.max(...left));
    swaps[index].restore();
    swaps[index].restore();
    left.delete(index);
  }
  expect(app.make(Signup)).toBe(original);
});

test("restoreAll removes this object's swaps and mocks, and no others", () => {
  const { app, t } = setUp();
  testing(app).swap('other', 'kept');
  t.swap('unbound', undefined);
  t.mock(Mailer);
  expect([app.bound('unbound'), app.make('unbound')]).toEqual([true, undefined]);
  t.restoreAll();
  expect([app.bound('unbound'), app.make('other')]).toEqual([false, 'kept']);
  expect(app.make(Mailer)).toBeInstanceOf(Smtp);
});

test('a swap of an alias, of an optional key and of a scoped key works', () => {
  const { app, t } = setUp();
  app.alias(Mailer, 'mailer');
  app.scoped('user');
  for (const key of ['mailer', 'unbound', 'user']) t.swap(key, key);
  expect(app.make(consumerOf(Mailer, optional('unbound'), 'user')).args).toEqual([
    'mailer',
    'unbound',
    'user',
  ]);
});

test('a swap in a child does not reach the parent', () => {
  const { app } = setUp();
  const child = app.createChild();
  testing(child).swap(Mailer, fake);
  expect([child.make(Mailer), app.make(Mailer)]).toEqual([fake, expect.any(Smtp)]);
});

test('a fake is not extended or disposed', async () => {
  const { app, t } = setUp();
  const disposable = { [Symbol.dispose]: vi.fn() };
  app.extend(Mailer, (inner) => ({ inner }));
  app.singleton('link', Mailer);
  t.swap(Mailer, disposable);
  expect(app.make('link')).toBe(disposable);
  await app.dispose();
  expect(disposable[Symbol.dispose]).not.toHaveBeenCalled();
});

test('a deferred provider is not loaded for a key that is swapped', async () => {
  setUp();
  const register = vi.fn();
  class MailProvider extends ServiceProvider {
    static provides = [Mailer];
    register = register;
  }
  const app = new Application({ providers: [MailProvider] });
  await app.boot();
  testing(app).swap(Mailer, fake);
  expect(app.make(Mailer)).toBe(fake);
  expect(register).not.toHaveBeenCalled();
});

test.each([
  [() => testing({}), /a container/],
  [({ app }) => testing(app, vi.fn), /\{ fn: vi\.fn \}/],
  [({ app }) => testing(app, { fn: 1 }), /"fn"/],
  [({ app }) => testing(app).mock(Mailer), /mock function/],
  [({ t }) => t.swap(undefined, fake), /circular import/],
  [({ t }) => t.swap(new Smtp(), fake), /a key or a facade/],
  [({ t }) => t.mock(Mailer, () => {}), /members/],
  [({ t }) => t.partialMock(Mailer, null), /members/],
  [({ t }) => t.unit(Mailer), /a class/],
  [({ t }) => t.isolate(), /a function/],
])('a wrong argument is refused and changes nothing: %s', (act, message) => {
  const { app, t } = setUp();
  const real = app.make(Mailer);
  expect(() => act({ app, t })).toThrow(withCode('IOC_INVALID_ARGUMENT'));
  expect(() => act({ app, t })).toThrow(message);
  expect(app.make(Mailer)).toBe(real);
});

test("a manager's driver follows a swap of what it was built on, and no fake outlives its swap", () => {
  const app = new Application();
  const t = testing(app);
  app.instance('dsn', 'real');
  app.singleton('db', (c) => manager({ default: 'main', drivers: { main: () => ({ dsn: c.make('dsn') }) } }));
  const DB = facade('db');
  const dsn = () => app.createScope().run(() => DB.dsn);
  for (const fakeDsn of ['first fake', 'second fake']) {
    const swap = t.swap('dsn', fakeDsn);
    expect(dsn()).toBe(fakeDsn);
    swap.restore();
    expect(dsn()).toBe('real');
  }
});

test('a singleton that is rebuilt on a fake keeps an extender that was applied to the original', () => {
  const app = new Application();
  app.instance('rate', 1);
  app.singleton('prices', (c) => ({ rate: c.make('rate') }));
  app.make('prices');
  app.extend('prices', (prices) => ({ ...prices, cached: true }));
  testing(app).swap('rate', 2);
  expect(app.make('prices')).toEqual({ rate: 2, cached: true });
});
