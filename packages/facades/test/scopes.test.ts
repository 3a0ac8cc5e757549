import { setImmediate } from 'node:timers/promises';
import { facade, facadeRoot } from '@ioc/facades';
import { expect, test } from 'vitest';
import { Store, useContainer, withCode } from './fixtures.ts';

const Cache = facade(Store);

test.each(['bind', 'scoped'])("concurrent scopes never see each other's service under %s", async (verb) => {
  const app = useContainer();
  app[verb](Store);
  const ids = Array.from({ length: 20 }, (_, id) => id);
  const seen = await Promise.all(
    ids.map((id) =>
      app.withScope(async () => {
        const before = Cache.get('id');
        Cache.put('id', await setImmediate(id));
        await setImmediate();
        return [before, Cache.get('id')];
      }),
    ),
  );
  expect(seen).toEqual(ids.map((id) => [undefined, id]));
});

test('the instance outside scopes is apart, and so is a method destructured there', async () => {
  const app = useContainer();
  const { put, get } = Cache;
  put('who', 'outside');
  await app.withScope(() => {
    expect(get('who')).toBeUndefined();
    put('who', 'inside');
    expect(Cache.get('who')).toBe('inside');
  });
  expect(get('who')).toBe('outside');
});

test('a singleton reads request data through a facade, but not while it is built', async () => {
  const app = useContainer();
  app.scoped('user');
  const User = facade('user');
  app.singleton('audit', () => ({ who: () => User.id }));
  app.singleton('captive', () => User.id);
  for (const id of [1, 2]) {
    await app.withScope((scope) => {
      scope.instance('user', { id });
      expect(scope.make('audit').who()).toBe(id);
      expect(() => scope.make('captive')).toThrow(withCode('IOC_SCOPE'));
    });
  }
  expect(() => User.id).toThrow(withCode('IOC_SCOPE'));
});

test("a singleton that is built during a request does not get the request's transient", async () => {
  const app = useContainer();
  app.singleton('keeper', () => facadeRoot(Cache));
  await app.withScope(() => expect(facadeRoot(Cache)).not.toBe(app.make('keeper')));
  expect(app.make('keeper')).toBe(facadeRoot(Cache));
});

test("a transient behind a facade may depend on the scope's values", async () => {
  const app = useContainer();
  app.scoped(Store);
  app.bind('page', (c) => ({ store: c.make(Store) }));
  await app.withScope((scope) => expect(facade('page').store).toBe(scope.make(Store)));
});

test("a child's scope uses the child's bindings", async () => {
  const app = useContainer();
  const tenant = app.createChild();
  app.instance('site', { name: 'main' });
  tenant.instance('site', { name: 'tenant' });
  const Site = facade('site');
  expect([await tenant.withScope(() => Site.name), Site.name]).toEqual(['tenant', 'main']);
});

test("a facade does not keep a finished scope's instance alive", async () => {
  const app = useContainer();
  app.bind('page', () => {
    const page = { self: () => page };
    return page;
  });
  const Page = facade('page');
  const kept = await app.withScope(() => new WeakRef(Page.self()));
  await expect
    .poll(
      async () => {
        await setImmediate();
        globalThis.gc();
        return kept.deref() === undefined;
      },
      { timeout: 20_000 },
    )
    .toBe(true);
});
