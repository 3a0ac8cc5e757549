import { Container, param, token } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure, service, warm } from './support.ts';

const Billing = service('Billing', [param('taxRate')]);

test('a factory picks a driver from makeWith parameters', () => {
  const Disk = token('Disk');
  const drivers = { local: service('Local'), s3: service('S3') };
  const app = new Container();
  app.bind(Disk, (c, { driver }) => c.make(drivers[driver]));
  warm(() => {
    expect(app.makeWith(Disk, { driver: 's3' })).toBeInstanceOf(drivers.s3);
    expect(app.makeWith(Disk, { driver: 'local' })).toBeInstanceOf(drivers.local);
  });
});

test('parameters go to the key that was asked for, not to its dependencies', () => {
  const app = new Container();
  app.bind('seen', (_, params) => params);
  app.bind('factory', (c) => c.make('seen'));
  expect(app.make(service('Outer', ['seen', param('a')]), { a: 1 }).args).toEqual([{}, 1]);
  expect(app.make('factory', { a: 1 })).toEqual({});
  const Shop = service('Shop', [Billing]);
  expectFailure(() => app.make(Shop, { taxRate: 1 }), 'IOC_UNRESOLVABLE', ['Shop', 'Billing']);
});

test('parameters follow aliases and bindings to the constructor', () => {
  const app = new Container();
  app.bind('billing', Billing);
  app.alias('billing', 'alias');
  expect(app.make('alias', { taxRate: 0.2 }).args).toEqual([0.2]);
});

test('parameters do not outlive their call', () => {
  const app = new Container();
  warm(() => app.make(Billing, { taxRate: 0.2 }));
  expectFailure(() => app.make(Billing), 'IOC_UNRESOLVABLE', ['Billing']);
});

test.each(['singleton', 'scoped'])('with parameters a %s instance is neither read nor stored', (verb) => {
  const app = new Container();
  app[verb]('key', (_, params) => ({ ...params }));
  const scope = app.createScope();
  expect(scope.make('key', { a: 1 })).toEqual({ a: 1 });
  const shared = warm(() => scope.make('key'));
  expect(shared).toEqual({});
  expect(scope.make('key', { a: 2 })).toEqual({ a: 2 });
  expect(scope.make('key')).toBe(shared);
  expect(scope.make('key', {})).toBe(shared);
});

test('with parameters the binding under an instance is used', () => {
  const app = new Container();
  app.instance(Billing, 'given');
  expect(app.make(Billing, { taxRate: 1 }).args).toEqual([1]);
});

test('a named service is not built when a parameter overrides it', () => {
  const app = new Container();
  const Shop = service('Shop', [param('billing', 'billing')]);
  expect(app.make(Shop, { billing: 'mine' }).args).toEqual(['mine']);
  app.instance('billing', 'bound');
  expect(warm(() => app.make(Shop)).args).toEqual(['bound']);
  expect(app.make(Shop, { billing: 'mine' }).args).toEqual(['mine']);
});

test('a factory may make its own key with other parameters', () => {
  const app = new Container();
  app.bind('tree', (c, { depth }) => (depth ? [c.make('tree', { depth: depth - 1 })] : 'leaf'));
  expect(app.make('tree', { depth: 2 })).toEqual([['leaf']]);
});

test('a factory that changes its parameters affects no later make', () => {
  const app = new Container();
  app.bind('count', (_, params) => {
    params.count = (params.count ?? 0) + 1;
    return params.count;
  });
  expect(warm(() => app.make('count'))).toBe(1);
});

describe('by', () => {
  const Client = service('Client', [param('apiKey')]);
  const by = ({ apiKey }) => apiKey;

  test('two API keys give two singletons of one class', () => {
    const app = new Container();
    app.singleton(Client, Client, { by });
    const first = app.make(Client, { apiKey: 'a' });
    const second = app.make(Client, { apiKey: 'b' });
    expect([first.args, second.args]).toEqual([['a'], ['b']]);
    expect(warm(() => app.make(Client, { apiKey: 'a' }))).toBe(first);
    expect(app.make(Client, { apiKey: 'b', other: 1 })).toBe(second);
  });

  test('ids are compared as they are, not as text', () => {
    const app = new Container();
    app.singleton('client', Client, { by });
    const ids = [1, '1', {}, {}, null, undefined, Number.NaN, '__proto__'];
    const clients = ids.map((apiKey) => app.make('client', { apiKey }));
    expect(new Set(clients).size).toBe(ids.length);
    for (const [index, apiKey] of ids.entries()) expect(app.make('client', { apiKey })).toBe(clients[index]);
  });

  test('extend reaches stored and later instances once each, and forgetInstance drops all', () => {
    const app = new Container();
    app.singleton('client', (_, { apiKey }) => ({ apiKey }), { by });
    app.make('client', { apiKey: 'a' });
    app.extend('client', (inner) => [inner]);
    const first = app.make('client', { apiKey: 'a' });
    expect([first, app.make('client', { apiKey: 'b' })]).toEqual([[{ apiKey: 'a' }], [{ apiKey: 'b' }]]);
    app.forgetInstance('client');
    expect(app.make('client', { apiKey: 'a' })).not.toBe(first);
  });

  test('each instance is disposed', async () => {
    const closed = [];
    const app = new Container();
    app.singleton(Client, undefined, { by, dispose: (client) => closed.push(client.args[0]) });
    for (const apiKey of ['a', 'b', 'a']) app.make(Client, { apiKey });
    await app.dispose();
    expect(closed).toEqual(['b', 'a']);
  });
});

describe('build and factory', () => {
  test("build ignores the class's own binding, but not those of its dependencies", () => {
    const app = new Container();
    const Shop = service('Shop', ['name', param('open')]);
    app.instance('name', 'bound');
    app.bind(Shop, () => 'replaced');
    expect(app.build(Shop, { open: true }).args).toEqual(['bound', true]);
  });

  test('a factory may build its own class', () => {
    const app = new Container();
    app.singleton(Billing, (c) => c.build(Billing, { taxRate: 0.2 }));
    expect(app.make(Billing).args).toEqual([0.2]);
  });

  test('factory returns a function that makes what is bound when it is called', () => {
    const app = new Container();
    const make = app.factory('key');
    let count = 0;
    app.bind('key', () => ++count);
    expect([make(), make()]).toEqual([1, 2]);
  });
});
