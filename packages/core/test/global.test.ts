import { Container, injected, lazy } from '@ioc/core';
import { override } from '@ioc/core/extension';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { secondCopy } from './second-copy.ts';
import {
  closable,
  expectFailure,
  expectRejection,
  fail,
  gate,
  rejectionOf,
  service,
  thrownBy,
  turn,
} from './support.ts';

let names = 0;
let global = '';
beforeEach(() => {
  global = `pool ${++names}`;
});
afterEach(() => void vi.restoreAllMocks());

describe.each([
  ['two containers', Container],
  ['two copies of core', secondCopy.Container],
])('a global singleton in %s', (_, Other) => {
  /** Two containers that are set up by the same code, as after a hot reload. */
  function pair(concrete, options = {}, more = (_app, _name) => {}) {
    return [new Container(), new Other()].map((app, index) => {
      app.singleton('pool', concrete, { global, ...options });
      more(app, ['first', 'second'][index]);
      return app;
    });
  }

  test('is built once, whichever asks first and under whatever key', () => {
    const factory = vi.fn(() => ({}));
    const [first, second] = pair(factory);
    first.singleton('same', factory, { global });
    first.singleton('other', factory, { global: `${global} too` });
    const pool = second.make('pool');
    for (const made of [first.make('pool'), first.make('same'), first.createChild().make('pool')])
      expect(made).toBe(pool);
    expect(factory).toHaveBeenCalledOnce();
    expect(first.make('other')).not.toBe(pool);
  });

  test('may be undefined', () => {
    const factory = vi.fn();
    expect(pair(factory).map((app) => app.make('pool'))).toEqual([undefined, undefined]);
    expect(factory).toHaveBeenCalledOnce();
  });

  test('is not what making with parameters gives or stores', () => {
    const [first, second] = pair((_, { size = 1 }) => ({ size }));
    expect([first.make('pool', { size: 2 }), second.make('pool'), first.make('pool', { size: 3 })]).toEqual(
      [2, 1, 3].map((size) => ({ size })),
    );
  });

  test('is extended once, by the container that builds it', () => {
    const [first, second] = pair(
      () => ['pool'],
      {},
      (app, name) => app.extend('pool', (inner) => [...inner, name]),
    );
    expect([first.make('pool'), second.make('pool')]).toEqual([
      ['pool', 'first'],
      ['pool', 'first'],
    ]);
  });

  test('shares one build among overlapping callers', async () => {
    const connected = gate();
    const factory = vi.fn(() => connected.promise);
    const [first, second] = pair(factory);
    const pools = Promise.all([first, second, second].map((app) => app.makeAsync('pool')));
    expectFailure(() => second.make('pool'), 'IOC_ASYNC', ['pool']);
    connected.open({});
    expect(new Set(await pools).size).toBe(1);
    expect(factory).toHaveBeenCalledOnce();
  });

  test('rejects all who wait when it fails, and is tried again', async () => {
    const [connected, error] = [gate(), new Error('refused')];
    const factory = vi.fn(async () => ({})).mockImplementationOnce(() => connected.promise);
    const [first, second] = pair(factory);
    const errors = Promise.all([first, second].map((app) => rejectionOf(app.makeAsync('pool'))));
    connected.fail(error);
    expect(await errors).toEqual([error, error]);
    expect(await second.makeAsync('pool')).toBe(await first.makeAsync('pool'));
    expect(factory).toHaveBeenCalledTimes(2);
  });

  test('is tried again after a synchronous failure', () => {
    const factory = vi.fn(() => ({})).mockImplementationOnce(() => fail(new Error('refused')));
    const [first, second] = pair(factory);
    expect(thrownBy(() => first.make('pool')).message).toBe('refused');
    expect(second.make('pool')).toBe(first.make('pool'));
  });

  test('that needs itself through the other container is a cycle', () => {
    const [first, second] = pair(() => second.make('pool'));
    expectFailure(() => first.make('pool'), 'IOC_CYCLE');
  });

  test('that is built on a swap is not shared', () => {
    const [first, second] = pair(service('Pool', [service('Driver', ['url'])]), {}, (app) =>
      app.instance('url', 'real'),
    );
    const urlOf = (app) => app.make('pool').args[0].args[0];
    const restore = override(first, 'url', 'fake');
    expect([urlOf(first), urlOf(second), urlOf(first)]).toEqual(['fake', 'real', 'fake']);
    restore();
    expect(first.make('pool')).toBe(second.make('pool'));
  });

  test.each([
    ['before', false],
    ['after', true],
  ])('gives way to a swap of what it was built on, made %s it was taken', (_, takesFirst) => {
    const [first, second] = pair(service('Pool', ['url']), {}, (app) => app.instance('url', 'real'));
    const real = second.make('pool');
    if (takesFirst) first.make('pool');
    const restore = override(first, 'url', 'fake');
    expect([first.make('pool').args, second.make('pool').args]).toEqual([['fake'], ['real']]);
    restore();
    expect(first.make('pool')).toBe(real);
  });

  test('is not given to a waiting container if it turns out to be built on a swap', async () => {
    const connect = injected(['url'], (url) => turn().then(() => ({ url })));
    const [first, second] = pair(connect, {}, (app) => app.instance('url', 'real'));
    override(first, 'url', 'fake');
    const pools = await Promise.all([first, second].map((app) => app.makeAsync('pool')));
    expect(pools).toEqual([{ url: 'fake' }, { url: 'real' }]);
  });

  test.each([
    ['the one that built it', [0, 1]],
    ['the other', [1, 0]],
  ])('is disposed once, by the last user, when %s goes first', async (_, order) => {
    const log = [];
    const apps = pair(closable(log, 'pool'));
    const [unused] = pair(closable(log, 'unused'));
    const [pool] = apps.map((app) => app.make('pool'));
    await apps[order[0]].dispose();
    expect(log).toEqual([]);
    await apps[order[1]].dispose();
    expect(log).toEqual(['pool']);
    expect(unused.make('pool')).not.toBe(pool);
  });

  test("reports its disposer's error to the last user, and is then built anew", async () => {
    const error = new Error('unclean');
    const [first, second] = pair(service('Pool'), { dispose: () => fail(error) });
    const [pool] = [first.make('pool'), second.make('pool')];
    await first.dispose();
    expect((await rejectionOf(second.dispose())).errors).toEqual([error]);
    expect(pair(service('Pool'))[0].make('pool')).not.toBe(pool);
  });

  test('is never disposed with dispose: false', async () => {
    const log = [];
    const apps = pair(closable(log, 'pool'), { dispose: false });
    for (const app of apps) app.make('pool');
    for (const app of apps) await app.dispose();
    expect(log).toEqual([]);
  });

  test.each([
    ['a scope', (app) => app.withScope((scope) => scope.make('connection'))],
    ['its container', (app) => app.make('handed on') && app.dispose()],
  ])('is not disposed by %s that merely hands it on', async (_, use) => {
    const log = [];
    const [first, second] = pair(closable(log, 'pool'));
    second.scoped('connection', (c) => c.make('pool'));
    second.singleton('handed on', (c) => c.make('pool'));
    first.make('pool');
    await use(second);
    expect(log).toEqual([]);
    await Promise.all([first.dispose(), second.dispose()]);
    expect(log).toEqual(['pool']);
  });

  test('keeps what it was built on alive after the container that built it', async () => {
    const log = [];
    const [first, second] = pair(closable(log, 'pool', ['tunnel']), {}, (app, name) => {
      app.singleton('agent', closable(log, `${name} agent`));
      app.singleton('tunnel', closable(log, `${name} tunnel`, ['agent']));
      app.singleton('users', closable(log, `${name} users`, ['pool']));
      app.make('users');
    });
    await first.dispose();
    expect(log).toEqual(['first users']);
    await second.dispose();
    expect(log).toEqual(['first users', 'second users', 'pool', 'first tunnel', 'first agent']);
  });

  test('outlives a container that is disposed while it builds it for another', async () => {
    const [log, connected] = [[], gate()];
    const [first, second] = pair(() => connected.promise, { dispose: () => log.push('pool') });
    const [abandoned, wanted] = [
      expectRejection(first.makeAsync('pool'), 'IOC_DISPOSED'),
      second.makeAsync('pool'),
    ];
    await first.dispose();
    connected.open({});
    await Promise.all([abandoned, wanted]);
    await turn();
    expect(log).toEqual([]);
    await second.dispose();
    expect(log).toEqual(['pool']);
  });

  test('is still disposed after a container has forgotten it and taken it again', async () => {
    const log = [];
    const [first, second] = pair(closable(log, 'pool'));
    const pool = first.make('pool');
    first.forgetInstance('pool');
    expect([first.make('pool') === pool, second.make('pool') === pool]).toEqual([true, true]);
    await Promise.all([first.dispose(), second.dispose()]);
    expect(log).toEqual(['pool']);
  });

  test('never keeps a request', async () => {
    const [first] = pair(service('Pool', ['user']), {}, (app) => app.scoped('user', () => 'A'));
    await first.withScope(() =>
      expectFailure(() => first.make('pool'), 'IOC_SCOPE', ['pool', 'Pool', 'user']),
    );
    first.singleton('pool', service('Pool', [lazy('user')]), { global });
    expect(await first.withScope(() => first.make('pool').args[0]())).toBe('A');
  });
});

test('two globals that need each other are a cycle, though two containers have begun one each', async () => {
  const [first, second] = [new Container(), new Container()];
  for (const app of [first, second]) {
    app.singleton('a', (c) => turn().then(() => c.makeAsync('b')), { global: `${global} a` });
    app.singleton('b', (c) => turn().then(() => c.makeAsync('a')), { global: `${global} b` });
  }
  await Promise.all([
    expectRejection(first.makeAsync('a'), 'IOC_CYCLE'),
    expectRejection(second.makeAsync('b'), 'IOC_CYCLE'),
  ]);
});
