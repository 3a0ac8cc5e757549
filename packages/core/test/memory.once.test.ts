import { Container, lazy, param } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { closable, service, thrownBy, turn } from './support.ts';

function heapUsed() {
  gc();
  gc();
  return process.memoryUsage().heapUsed;
}

/** 20 bytes for each of 100,000 scopes: less than any object, and above what the JIT adds meanwhile. */
const FLAT = 2_000_000;

function web() {
  const app = new Container();
  app.scoped('user');
  app.singleton('pool', service('Pool', [lazy('user')]));
  app.scoped('work', closable({ push() {} }, 'Work', ['pool', 'user']));
  app.bind('page', service('Page', ['work', lazy('user'), Container]));
  const serve = (scope, user = {}) => {
    scope.instance('user', user);
    scope.make('page');
    return scope;
  };
  return { app, serve };
}

describe('the heap is flat', () => {
  test.each([
    ['100,000 abandoned scopes', 100_000, ({ app, serve }) => serve(app.createScope())],
    ['100,000 abandoned scopes that ran', 100_000, ({ app, serve }) => app.createScope().run(serve)],
    ['20,000 children', 20_000, ({ app, serve }) => serve(app.createChild().createScope())],
    ['100,000 transients', 100_000, ({ app }) => app.make('transient')],
    ['2,000 long unknown names', 2000, ({ app }, index) => thrownBy(() => app.make(`${index}`.padEnd(2000)))],
    ['20,000 rebindings', 20_000, ({ app }) => [app.singleton('key', () => ({})), app.make('key')]],
  ])('after %s, within one synchronous loop', (_, count, step) => {
    const site = web();
    site.app.bind('transient', closable([], 'Transient'));
    for (let index = 1; index <= 500; index++) step(site, -index);
    const before = heapUsed();
    for (let index = 0; index < count; index++) step(site, index);
    expect(heapUsed() - before).toBeLessThan(FLAT);
    expect(site.app.bound('pool')).toBe(true);
  });

  test('after 100,000 scopes that were disposed', async () => {
    const { app, serve } = web();
    const requests = async (count) => {
      for (let index = 0; index < count; index++) await app.withScope(serve);
    };
    await requests(2000);
    const before = heapUsed();
    await requests(100_000);
    expect(heapUsed() - before).toBeLessThan(FLAT);
    expect(app.bound('pool')).toBe(true);
  });
});

describe('the container does not keep', () => {
  // Out here, where it shares no closure with the object that is watched.
  const connect = async () => ({ closed: new Promise(() => {}) });

  async function expectCollected(use) {
    const site = web();
    const reference = await (async () => {
      const object = {};
      await use(site, object);
      return new WeakRef(object);
    })();
    await turn();
    gc();
    expect(reference.deref()).toBeUndefined();
    expect(site.app.bound('pool')).toBe(true);
  }

  test('the request that first asked for a singleton', () =>
    expectCollected(({ app, serve }, user) => void app.createScope().run((scope) => serve(scope, user))));

  test('the request that first asked for an async singleton, which holds a promise', () =>
    expectCollected(async ({ app, serve }, user) => {
      app.singleton('db', connect);
      await app.createScope().run((scope) => serve(scope, user).makeAsync(service('Repo', ['db'])));
    }));

  test('the request that first asked for a singleton that failed', () =>
    expectCollected(({ app, serve }, user) => {
      app.singleton('db', 'missing');
      thrownBy(() => serve(app.createScope(), user).make(service('Repo', ['db'])));
    }));

  test('the child that first asked for a singleton', () =>
    expectCollected(({ app }, value) => {
      const child = app.createChild();
      child.instance('own', value);
      child.make(service('Tenant', ['own', 'pool']));
    }));

  test('parameters', () =>
    expectCollected(
      ({ app }, value) => void app.make(service('Named', [param('value'), 'pool']), { value }),
    ));

  test('an instance that was replaced, once its warm consumer has been made again', () =>
    expectCollected(({ app }, value) => {
      const Consumer = service('Consumer', ['key']);
      app.instance('key', value);
      for (let round = 0; round < 100; round++) app.make(Consumer);
      app.instance('key', 'other');
      app.make(Consumer);
    }));
});
