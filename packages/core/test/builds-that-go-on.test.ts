import { Container, injected, token } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectRejection, gate, service, thrownBy, turn } from './support.ts';

describe('an async transient that make has refused', () => {
  test.each([
    ['an async function', async () => 'late'],
    ['a function that returns a promise', () => Promise.resolve('late')],
  ])('counts as resolved when %s has finished', async (_, factory) => {
    const app = new Container();
    app.bind('key', factory);
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    expect(app.resolved('key')).toBe(false);
    await turn();
    expect(app.resolved('key')).toBe(true);
  });

  test('does not count if it fails', async () => {
    const app = new Container();
    app.bind('key', () => Promise.reject(new Error('own')));
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    await turn();
    expect(app.resolved('key')).toBe(false);
  });

  test('is not started again by a cycle that it reaches after an await', async () => {
    const app = new Container();
    let starts = 0;
    app.bind('key', async (c) => {
      starts++;
      await undefined;
      return c.makeAsync(service('Above', ['key']));
    });
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    await turn();
    expect(starts).toBe(1);
  });
});

describe('a cycle that make starts, and that closes after an await, comes to an end', () => {
  const ways = {
    'a function that returns a promise': (app, again) => app.bind('key', (c) => again(c)),
    'an injected one': (app, again) =>
      app.bind(
        'key',
        injected([Container], (c) => again(c)),
      ),
    'an extender': (app, again) => app.extend('key', (_, c) => again(c)),
    'a hook': (app, again) => app.resolving('key', (_, c) => again(c)),
    'a beforeResolving hook': (app, again) => app.beforeResolving('key', (_key, _params, c) => again(c)),
  };

  test.each(Object.keys(ways))('through %s', async (way) => {
    const app = new Container();
    const codes = [];
    app.bind('key', () => 'value');
    ways[way](app, async (c) => {
      await undefined;
      // Without the bound, a failure of this test would hang the process.
      if (codes.length < 10) codes.push(thrownBy(() => c.make('key')).code);
    });
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    await turn();
    expect(codes).toEqual(['IOC_ASYNC', 'IOC_CYCLE']);
  });
});

describe.each([false, true])('where a class has a hook (%s), a running build', (hasClassHook) => {
  function building() {
    const app = new Container();
    const [Key, Name] = [token('Key'), token('Name')];
    const seen = [];
    if (hasClassHook) app.resolving(class {}, () => {});
    app.bind(Key, async () => 'value');
    const remove = app.resolving(Key, () => void seen.push('key'));
    app.resolving(Name, () => void seen.push('name'));
    return { app, Key, Name, seen, remove, made: app.makeAsync(Key) };
  }

  test('keeps a hook that is removed', async () => {
    const { seen, remove, made } = building();
    remove();
    await made;
    expect(seen).toEqual(['key']);
  });

  test('does not gain the hooks of a new alias', async () => {
    const { app, Key, Name, seen, made } = building();
    app.alias(Key, Name);
    await made;
    expect(seen).toEqual(['key']);
  });
});

test('singletons that outlive a failed cycle do not start it again', async () => {
  const app = new Container();
  let starts = 0;
  const needing =
    (...keys) =>
    async (c) => {
      await turn();
      // Without the bound, a failure of this test would hang the process.
      return ++starts < 20 && Promise.all(keys.map((key) => c.makeAsync(key)));
    };
  app.singleton('top', needing('slow', 'top'));
  app.singleton('slow', needing('slower', 'slow'));
  app.singleton('slower', needing('top'));
  await expectRejection(app.makeAsync('top'), 'IOC_CYCLE', ['top', 'top']);
  for (let round = 0; round < 20; round++) await turn();
  expect(starts).toBe(3);
});

test.each(['makeAsync', 'make'])('a cycle ends when a failed %s lies between its builds', async (verb) => {
  const app = new Container();
  let starts = 0;
  // Each starts the other, and then fails on itself before it has waited for anything.
  for (const [key, other] of [
    ['left', 'right'],
    ['right', 'left'],
  ]) {
    app.bind(`${key} start`, (c) => {
      if (verb === 'make') thrownBy(() => c.make(other));
      else c.makeAsync(other).catch(() => {});
      return c.make(key);
    });
    app.bind(key, async (c) => {
      await turn();
      // Without the bound, a failure of this test would hang the process.
      return ++starts < 20 && c.makeAsync(`${key} start`);
    });
  }
  await expectRejection(app.makeAsync('left'), 'IOC_CYCLE');
  for (let round = 0; round < 20; round++) await turn();
  expect(starts).toBe(2);
});

test('a singleton is disposed if its caller fails, and it then ends, after the container was disposed', async () => {
  const app = new Container();
  const [first, second] = [gate(), gate()];
  const disposed = [];
  for (const [key, { promise }] of Object.entries({ first, second }))
    app.singleton(key, () => promise.then(() => key), { dispose: (value) => void disposed.push(value) });
  const callers = [app.makeAsync(service('Page', ['first', 'second'])), app.makeAsync('second')];
  await app.dispose();
  first.open();
  await expectRejection(callers[0], 'IOC_DISPOSED');
  second.open();
  await expectRejection(callers[1], 'IOC_DISPOSED');
  expect(disposed).toEqual(['first', 'second']);
});
