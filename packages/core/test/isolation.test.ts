import { AsyncResource } from 'node:async_hooks';
import { Container, lazy } from '@ioc/core';
import { currentIsolation, currentScope, isolate } from '@ioc/core/extension';
import { afterEach, expect, test, vi } from 'vitest';
import { service } from './support.ts';

afterEach(() => void vi.restoreAllMocks());

test('a bound callback keeps its own scope when another request calls it', async () => {
  const app = new Container();
  app.scoped('user');
  const request = (user, work) => app.withScope((scope) => scope.instance('user', user) && work());
  const seen = await request('A', () => {
    const bound = AsyncResource.bind(() => app.make('user'));
    return request('B', () => [app.make('user'), bound(), app.make('user')]);
  });
  expect(seen).toEqual(['B', 'A', 'B']);
});

test('a bound callback keeps its own isolation when another calls it', () => {
  const outside = AsyncResource.bind(currentIsolation);
  isolate(() => {
    const [own, bound] = [currentIsolation(), AsyncResource.bind(currentIsolation)];
    expect(isolate(bound)).toBe(own);
    expect(outside()).toBeUndefined();
  });
});

test("in a child's scope, a singleton's lazy gives the child's service", async () => {
  const app = new Container();
  app.instance('db', 'default');
  app.singleton('reports', service('Reports', [lazy('db')]));
  const tenant = app.createChild();
  tenant.instance('db', 'tenant');
  const [db] = app.make('reports').args;
  expect([await tenant.withScope(db), await app.withScope(db), db()]).toEqual([
    'tenant',
    'default',
    'default',
  ]);
});

test('a default for a scoped key is silent before the first scope, and then warns once for each key', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const app = new Container();
  for (const key of ['user', 'locale']) app.scoped(key);
  app.instance('user', 'guest');
  expect(app.createScope().make('user')).toBe('guest');
  app.instance('not scoped', 1);
  expect(warn).not.toHaveBeenCalled();
  for (const key of ['user', 'user', 'locale']) app.instance(key, 'late');
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/user is scoped.*scope\.instance/),
    expect.stringMatching(/locale is scoped/),
  ]);
  expect(app.createScope().make('user')).toBe('late');
});

test('a callback that is bound outside any scope gets none from the constructor that calls it', () => {
  const app = new Container();
  const outside = AsyncResource.bind(currentScope);
  class Emitter {
    seen = [currentScope(), outside(), currentScope()];
  }
  for (let round = 0; round < 100; round++) {
    const scope = app.createScope();
    expect(scope.make(Emitter).seen.map((seen) => seen && seen === scope)).toEqual([true, undefined, true]);
  }
});

test('in detached work, a scope is still the running one in its constructors', () => {
  const app = new Container();
  class Job {
    scope = currentScope();
  }
  for (let round = 0; round < 100; round++) {
    const scope = app.createScope();
    expect(app.detach(() => scope.make(Job)).scope).toBe(scope);
  }
});
