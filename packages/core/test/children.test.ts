import { Container, lazy, tagged } from '@ioc/core';
import { expect, test } from 'vitest';
import { closable, expectFailure, service, warm } from './support.ts';

const Page = service('Page', ['theme']);

function family() {
  const app = new Container();
  app.instance('theme', 'parent');
  const child = app.createChild();
  return { app, child, grandchild: child.createChild() };
}

test('a child falls back to its parent, which does not see its bindings', () => {
  const { app, child, grandchild } = family();
  child.instance('own', 1);
  expect([grandchild.make('theme'), grandchild.make('own'), grandchild.bound('theme')]).toEqual([
    'parent',
    1,
    true,
  ]);
  expect([app.bound('own'), app.createChild().bound('own')]).toEqual([false, false]);
});

test("a parent's transient uses the override of the child that asks", () => {
  const { app, child } = family();
  app.bind('class', Page);
  app.bind('factory', (c) => c.make(Page));
  child.instance('theme', 'child');
  for (const key of ['class', 'factory']) {
    warm(() => expect([...child.make(key).args, ...app.make(key).args]).toEqual(['child', 'parent']));
  }
});

test.each([
  ['a class', (app) => app.singleton(Page), Page],
  ['a link', (app) => app.singleton('page', Page), 'page'],
  ['a factory', (app) => app.singleton('page', (c) => c.make(Page)), 'page'],
  ['a shared factory', (app) => app.bindShared('page', (c) => c.make(Page)), 'page'],
  ['static lifetime', () => {}, service('Shared', ['theme'], { lifetime: 'singleton' })],
])("a parent's singleton of %s ignores the override of a child that asks first", async (_, register, key) => {
  for (const verb of ['make', 'makeAsync']) {
    const { app, child } = family();
    register(app);
    child.instance('theme', 'child');
    const page = await child.createScope()[verb](key);
    expect(page.args).toEqual(['parent']);
    expect(app.make(key)).toBe(page);
  }
});

test("lazy in a parent's singleton does not keep the child that asked first", () => {
  const { app, child } = family();
  app.singleton('page', service('Lazy', [lazy('theme')]));
  child.instance('theme', 'child');
  expect(child.make('page').args[0]()).toBe('parent');
});

test('warm plans of descendants follow changes to an ancestor', () => {
  const { app, child, grandchild } = family();
  const theme = () => warm(() => grandchild.make(Page)).args[0];
  expect(theme()).toBe('parent');
  app.instance('theme', 'changed');
  expect(theme()).toBe('changed');
  child.instance('theme', 'child');
  expect(theme()).toBe('child');
  child.unbind('theme');
  expect(theme()).toBe('changed');
});

test("tags, hooks and extenders add to the parent's, without changing those", () => {
  const { app, child } = family();
  const heard = [];
  app.bind('key', () => 'a');
  for (const [container, name] of [
    [app, 'P'],
    [child, 'C'],
  ]) {
    container.extend('key', (value) => value + name);
    container.resolving('key', () => heard.push(name));
    container.instance(name, name);
    container.tag(name, 'tag');
  }
  const All = service('All', ['key', tagged('tag')]);
  expect(child.make(All).args).toEqual(['aPC', ['P', 'C']]);
  expect(app.make(All).args).toEqual(['aP', ['P']]);
  expect(heard).toEqual(['P', 'C', 'P']);
});

test("a child that extends, forgets, unbinds or flushes leaves its parent's instance alone", () => {
  const { app, child } = family();
  app.singleton(Page);
  child.extend(Page, (inner) => ({ inner }));
  const wrapped = child.make(Page);
  expect(child.make(Page)).toBe(wrapped);
  child.forgetInstance(Page);
  child.forgetInstances();
  child.unbind(Page);
  child.flush();
  expect(app.make(Page)).toBe(wrapped.inner);
  expect(child.make(Page)).toBe(wrapped.inner);
});

test("a child's scope builds its parent's scoped keys with the child's overrides", () => {
  const { app, child } = family();
  app.scoped(Page);
  child.instance('theme', 'child');
  warm(() => {
    expect(child.createScope().make(Page).args).toEqual(['child']);
    expect(app.createScope().make(Page).args).toEqual(['parent']);
  });
});

test("inside its parent's scope, a child shares that scope's values and does not put its overrides in them", () => {
  const { app, child } = family();
  app.scoped(Page);
  child.instance('theme', 'child');
  app.createScope().run(() => {
    expect(child.make(Page)).toBe(app.make(Page));
    expect(app.make(Page).args).toEqual(['parent']);
  });
});

test('each container disposes what it owns', async () => {
  const log = [];
  const { app, child } = family();
  app.singleton('pool', closable(log, 'pool'));
  child.singleton('repo', closable(log, 'repo', ['pool']));
  child.singleton('same pool', (c) => c.make('pool'));
  child.make('repo');
  child.make('same pool');
  await child.dispose();
  expect([log, app.make('theme')]).toEqual([['repo'], 'parent']);
  const sibling = app.createChild();
  await app.dispose();
  expect(log).toEqual(['repo', 'pool']);
  expectFailure(() => sibling.make('pool'), 'IOC_DISPOSED');
});

test("a child that replaces its parent's alias no longer has that alias's hooks, until it is unbound", () => {
  const { app, child } = family();
  const heard = [];
  app.alias(Page, 'page');
  app.resolving('page', () => heard.push('hook'));
  const hooksRun = () => {
    heard.length = 0;
    child.make(Page);
    return heard.length;
  };
  expect(hooksRun()).toBe(1);
  child.bind('page', () => 'own');
  expect(hooksRun()).toBe(0);
  child.unbind('page');
  expect(hooksRun()).toBe(1);
  child.instance('page', 'own');
  expect(hooksRun()).toBe(0);
  child.forgetInstance('page');
  expect(hooksRun()).toBe(1);
});
