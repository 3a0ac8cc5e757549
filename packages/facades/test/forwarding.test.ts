import { format, inspect } from 'node:util';
import { param } from '@ioc/core';
import { clearResolved, facade, facadeRoot } from '@ioc/facades';
import { expect, test, vi } from 'vitest';
import { Store, useContainer, withCode } from './fixtures.ts';

const Cache = facade(Store);

test('methods, getters and setters reach #private fields', () => {
  const app = useContainer();
  app.singleton(Store);
  expect(Cache.put('a', 1)).toBe(app.make(Store));
  Cache.prefix = 'app:';
  expect([Cache.get('a'), Cache.prefix, app.make(Store).prefix]).toEqual([1, 'app:', 'app:']);
});

test('a Map works, with its size and its iterator', () => {
  useContainer().instance('rates', new Map());
  const Rates = facade('rates');
  Rates.set('vat', 0.2);
  expect([Rates.size, [...Rates]]).toEqual([1, [['vat', 0.2]]]);
});

test('in, assignment and delete reach a plain object', () => {
  const flags = useContainer().instance('flags', { old: true });
  const Flags = facade('flags');
  Flags.fresh = true;
  delete Flags.old;
  expect(['fresh' in Flags, 'old' in Flags, Flags.missing]).toEqual([true, false, undefined]);
  expect(flags).toEqual({ fresh: true });
});

test('a frozen service can be read and not written', () => {
  useContainer().instance('limits', Object.freeze({ max: 3, double: (n) => n * 2 }));
  const Limits = facade('limits');
  expect(Limits.double(Limits.max)).toBe(6);
  expect(() => {
    Limits.max = 4;
  }).toThrow(TypeError);
});

test.each([
  ['cached', () => facade(Store)],
  ['uncached', () => facade(Store, { cached: false })],
  ['accessor', () => facade((c) => c.make(Store))],
])('a destructured method of a %s facade follows the binding', (_, create) => {
  const app = useContainer();
  app.singleton(Store);
  const { put, get } = create();
  const replacement = app.instance(Store, new Store());
  put('a', 1);
  expect([get('a'), replacement.get('a')]).toEqual([1, 1]);
});

test('a method is the same function each time, so a listener can be removed', () => {
  useContainer();
  expect(Cache.put).toBe(Cache.put);
});

test("a method has the real one's name, length and kind", () => {
  class Queue {
    async push(_job, _delay) {}
  }
  useContainer();
  const { push } = facade(Queue);
  expect([push.name, push.length, push[Symbol.toStringTag]]).toEqual(['push', 2, 'AsyncFunction']);
  expect(push).toBeInstanceOf(Function);
});

test('a method finds its object after its arguments have been evaluated', () => {
  const app = useContainer();
  app.singleton(Store);
  Cache.put('store', app.instance(Store, new Store()));
  expect(app.make(Store).get('store')).toBe(app.make(Store));
});

test('what is written to a function that the service holds reaches it', () => {
  const http = useContainer().instance('http', { client: () => 'called' });
  facade('http').client.retries = 2;
  expect(http.client.retries).toBe(2);
});

test('a member that is a class, or a function with members, stays usable', () => {
  const client = Object.assign(() => 'called', { retries: 2 });
  useContainer().instance('http', { client, Store });
  const Http = facade('http');
  expect([Http.client(), Http.client.retries]).toEqual(['called', 2]);
  expect(Http.Store).toBe(Store);
});

test.each(['swap', 'facadeRoot', 'clearResolved', 'name', 'length', 'call', 'toString', 'valueOf', 'toJSON'])(
  "a service's method called %s is the service's",
  (name) => {
    useContainer().instance('service', { [name]: () => 'real' });
    expect(facade('service')[name]()).toBe('real');
  },
);

test('awaiting, logging and storing one resolves nothing', async () => {
  const app = useContainer();
  const build = vi.fn(() => new Store());
  app.bind(Store, build);
  expect((await Cache) === Cache).toBe(true);
  for (const text of [inspect(Cache), format('%s', Cache), `${Cache}`, JSON.stringify({ Cache })]) {
    expect(text).toContain('[Facade Store]');
  }
  expect([Object.keys(Cache), Cache.__esModule]).toEqual([[], undefined]);
  app.instance('stored', Cache);
  app.singleton('built', () => Cache);
  expect((await app.makeAsync('built')) === Cache).toBe(true);
  await app.dispose();
  expect(build).not.toHaveBeenCalled();
});

test('it is not thenable, even if its service is', async () => {
  useContainer().instance('query', Promise.resolve('rows'));
  const Query = facade('query');
  expect([Query.then, 'then' in Query, (await Query) === Query]).toEqual([undefined, false, true]);
});

test('call injects into a method behind a facade', () => {
  class Greeter {
    static injectMethods = { greet: [param('name')] };
    #greeting = 'Hello';
    greet(name) {
      return `${this.#greeting}, ${name}`;
    }
  }
  expect(useContainer().call([facade(Greeter), 'greet'], { name: 'world' })).toBe('Hello, world');
});

test('defining a member on it fails', () => {
  useContainer();
  expect(() => Object.defineProperty(Cache, 'get', { value: () => 1 })).toThrow(TypeError);
});

test('using one too early says why', () => {
  expect(() => Cache.get('a')).toThrow(withCode('IOC_NO_CONTAINER'));
  useContainer();
  expect(() => facade('missing').get('a')).toThrow(/Nothing is bound to missing/);
});

test.each([
  () => facade(undefined),
  () => facade({}),
  () => facade(Store, { cached: 'no' }),
  () => facadeRoot(new Store()),
  () => clearResolved(Store),
])('a wrong argument is refused: %s', (act) => {
  expect(act).toThrow(withCode('IOC_INVALID_ARGUMENT'));
});
