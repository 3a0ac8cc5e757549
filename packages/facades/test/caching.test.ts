import { Application, Container, ServiceProvider } from '@ioc/core';
import { app, clearResolved, facade, facadeRoot } from '@ioc/facades';
import { expect, test, vi } from 'vitest';
import { Store, useContainer, withCode } from './fixtures.ts';

const Cache = facade('cache');

function useTransient() {
  const container = useContainer();
  container.bind('cache', Store);
  return container;
}

test('a facade over a transient keeps one instance, while app(key) makes new ones', () => {
  useTransient();
  Cache.put('a', 1);
  Cache.put('b', 2);
  expect([Cache.get('a'), Cache.get('b'), facade('cache').get('a')]).toEqual([1, 2, 1]);
  expect(new Set([app('cache'), app('cache'), facadeRoot(Cache)]).size).toBe(3);
});

test.each([
  ['the accessor form', () => facade((c) => c.make('cache'))],
  ['cached: false', () => facade('cache', { cached: false })],
])('%s makes one new object for each use', (_, create) => {
  const build = vi.fn(() => new Store());
  useContainer().bind('cache', build);
  const Fresh = create();
  Fresh.put('a', 1);
  expect([Fresh.get('a'), Fresh.prefix]).toEqual([undefined, '']);
  expect(build).toHaveBeenCalledTimes(3);
});

test.each([
  ['bind', (c) => c.bind('cache', Store)],
  ['singleton', (c) => c.singleton('cache', Store)],
  ['instance', (c) => c.instance('cache', new Store())],
  ['extend', (c) => c.extend('cache', (store) => store)],
  ['binding the key behind it', (c) => c.bind(Store, () => new Store())],
  ['alias', (c) => c.alias(Store, 'cache')],
  ['another container', () => Container.setInstance(new Container()).bind('cache', Store)],
  ['clearResolved(facade)', () => clearResolved(Cache)],
  ['clearResolved()', () => clearResolved()],
])('%s takes effect at once', (_, change) => {
  const container = useTransient();
  Cache.put('a', 1);
  change(container);
  expect(Cache.get('a')).toBeUndefined();
  Cache.put('a', 2);
  expect(Cache.get('a')).toBe(2);
});

test('changes to other keys and facades leave the instance alone', () => {
  const container = useTransient();
  Cache.put('a', 1);
  container.bind('other', Store);
  container.resolving(() => {});
  clearResolved(facade('other'));
  expect(Cache.get('a')).toBe(1);
});

test('a forgotten singleton is not kept', () => {
  const container = useContainer();
  container.singleton('cache', Store);
  Cache.put('a', 1);
  container.forgetInstance('cache');
  expect(Cache.get('a')).toBeUndefined();
});

test.each([
  ['unbind', (c) => c.unbind('cache'), 'IOC_UNRESOLVABLE'],
  ['flush', (c) => c.flush(), 'IOC_UNRESOLVABLE'],
  ['dispose', (c) => c.dispose(), 'IOC_DISPOSED'],
])('after %s the instance is out of reach', async (_, change, code) => {
  const container = useTransient();
  Cache.put('a', 1);
  await change(container);
  expect(() => Cache.get('a')).toThrow(withCode(code));
});

test('a cycle through a facade or through links is reported', () => {
  const container = useContainer();
  container.bind('cache', () => Cache.get('a'));
  expect(() => Cache.get('a')).toThrow(withCode('IOC_CYCLE'));
  container.bind('cache', 'other');
  container.bind('other', 'cache');
  expect(() => Cache.get('a')).toThrow(withCode('IOC_CYCLE'));
});

test('first use loads a deferred provider, and keeps the instance', async () => {
  class CacheProvider extends ServiceProvider {
    static provides = ['cache'];
    register() {
      this.app.bind('cache', Store);
    }
  }
  await useContainer(new Application({ providers: [CacheProvider] })).boot();
  Cache.put('a', 1);
  expect(Cache.get('a')).toBe(1);
});
