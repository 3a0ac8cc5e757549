import { Container } from '@ioc/core';
import { override } from '@ioc/core/extension';
import { expect, test } from 'vitest';
import { fail, gate, service, thrownBy } from './support.ts';

function setUp(verb, options?) {
  const [app, seen] = [new Container(), []];
  let builds = 0;
  app[verb]('key', () => ({ build: ++builds }), options);
  const listen = (container = app, key = 'key') =>
    container.callAfterResolving(key, ({ build }) => seen.push(build));
  return { app, seen, listen };
}

test('callAfterResolving builds nothing, then hears of each build until it is removed', () => {
  const { app, seen, listen } = setUp('singleton');
  const remove = listen();
  expect(app.resolved('key')).toBe(false);
  for (const step of ['make', 'make', 'forgetInstance', 'make', 'forgetInstance']) app[step]('key');
  remove();
  app.make('key');
  expect(seen).toEqual([1, 2]);
});

test('it is called at once, and only once, for a singleton that exists', () => {
  const { app, seen, listen } = setUp('singleton');
  app.alias('key', 'alias');
  app.make('key');
  listen();
  listen(app, 'alias');
  listen(app.createChild());
  expect(seen).toEqual([1, 1, 1]);
  app.make('key');
  expect(seen).toEqual([1, 1, 1]);
});

test('it gets an instance and the container', () => {
  const [app, calls] = [new Container(), []];
  app.instance('key', 0);
  app.callAfterResolving('key', (value, container) => calls.push([value, container === app]));
  expect(calls).toEqual([[0, true]]);
});

test('it is not called at once for a transient', () => {
  const { app, seen, listen } = setUp('bind');
  app.make('key');
  listen();
  app.make('key');
  expect(seen).toEqual([2]);
});

test('it is called for each value that by has chosen', () => {
  const { app, seen, listen } = setUp('singleton', { by: ({ id }) => id });
  for (const id of ['a', 'b']) app.make('key', { id });
  listen();
  expect(seen).toEqual([1, 2]);
});

test("it is called at once for the running scope's value only", () => {
  const { app, seen, listen } = setUp('scoped');
  const scopes = [app.createScope(), app.createScope()];
  for (const scope of scopes) scope.make('key');
  listen();
  scopes[1].run(() => listen());
  expect(seen).toEqual([2]);
});

test('it is called once for a singleton that the key is bound to', () => {
  const { app, seen, listen } = setUp('singleton');
  app.bind('contract', 'key');
  app.make('contract');
  listen(app, 'contract');
  app.make('contract');
  expect(seen).toEqual([1]);
});

test('it is called once for a singleton that is being built', async () => {
  const [{ app, seen, listen }, built] = [setUp('singleton'), gate()];
  app.singleton('key', () => built.promise);
  const made = app.makeAsync('key');
  listen();
  expect(seen).toEqual([]);
  built.open({ build: 1 });
  await made;
  app.make('key');
  expect(seen).toEqual([1]);
});

test('it is not called for a value that was built on a swap which has been restored', () => {
  const [app, seen] = [new Container(), []];
  app.instance('url', 'real');
  app.singleton('pool', service('Pool', ['url']));
  const restore = override(app, 'url', 'fake');
  app.make('pool');
  restore();
  app.callAfterResolving('pool', ({ args }) => seen.push(...args));
  app.make('pool');
  expect(seen).toEqual(['real']);
});

test('a callback that throws at once is not left behind, as its remover was never returned', () => {
  const [{ app }, error] = [setUp('singleton'), new Error('mine')];
  app.make('key');
  expect(thrownBy(() => app.callAfterResolving('key', () => fail(error)))).toBe(error);
  app.forgetInstance('key');
  expect(app.make('key')).toEqual({ build: 2 });
});
