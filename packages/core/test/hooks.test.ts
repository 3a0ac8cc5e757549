import { Container, token } from '@ioc/core';
import { describe, expect, test, vi } from 'vitest';
import { service, times, warm } from './support.ts';

class Base {}
class Smtp extends Base {}
const Mailer = token('Mailer');

test('the order is before, build, extenders, resolving, after; global hooks first in each phase', () => {
  const app = new Container();
  const log = [];
  for (const phase of ['afterResolving', 'resolving', 'beforeResolving']) {
    app[phase]('key', () => log.push(`${phase} key`));
    app[phase](() => log.push(phase));
  }
  app.bind('key', () => log.push('build'));
  app.extend('key', () => log.push('extend'));
  app.make('key');
  expect(log).toEqual([
    'beforeResolving',
    'beforeResolving key',
    'build',
    'extend',
    'resolving',
    'resolving key',
    'afterResolving',
    'afterResolving key',
  ]);
});

describe.each(['resolving', 'afterResolving'])('%s', (phase) => {
  test('gets the extended value and the container, and its result is ignored', () => {
    const app = new Container();
    const hook = vi.fn(() => 'ignored');
    app.bind('key', () => 'built');
    app.extend('key', () => 'extended');
    app[phase]('key', hook);
    expect(app.make('key')).toBe('extended');
    expect(hook.mock.calls[0][0]).toBe('extended');
    expect(hook.mock.calls[0][1]).toBe(app);
  });

  describe.each([
    ['every key', []],
    ['the interface', [Mailer]],
    ['the class', [Smtp]],
    ['a base class', [Base]],
    ['an alias', ['mailer']],
  ])('a hook for %s', (_, key) => {
    test.each([
      ['a link', (app) => app.bind(Mailer, Smtp), 50],
      ['a factory', (app) => app.bind(Mailer, () => new Smtp()), 50],
      ['a factory that makes', (app) => app.bind(Mailer, (c) => c.make(Smtp)), 50],
      ['a singleton', (app) => app.singleton(Mailer, Smtp), 1],
      ['a scoped key', (app) => app.scoped(Mailer, Smtp), 1],
      ['a link to a singleton', (app) => [app.singleton(Smtp), app.bind(Mailer, Smtp)], 1],
    ])('runs once per object built by %s', (_, register, objects) => {
      const app = new Container();
      const seen = [];
      register(app);
      app.alias(Mailer, 'mailer');
      app[phase](...key, (value) => seen.push(value));
      const scope = app.createScope();
      const made = times(50, () => scope.make('mailer'));
      expect(seen).toHaveLength(objects);
      expect(new Set([...made, ...seen]).size).toBe(objects);
    });
  });

  test('does not run for other keys, base classes or given instances', () => {
    const app = new Container();
    const hook = vi.fn();
    app[phase](Smtp, hook);
    app.instance(Smtp, new Smtp());
    app.make(service('User', [Base, Smtp]));
    expect(hook).not.toHaveBeenCalled();
  });

  test('runs once for a value that is no object, through a link to a singleton', () => {
    const app = new Container();
    const seen = [];
    app.singleton('port', () => 80);
    app.bind('link', 'port');
    app[phase]((value) => seen.push(value));
    app.make('link');
    expect(seen).toEqual([80]);
  });

  test('may make the singleton that it is running for', () => {
    const app = new Container();
    const seen = [];
    app.singleton(Smtp);
    app[phase](Smtp, (_, c) => seen.push(c.make(Smtp)));
    expect(app.make(Smtp)).toBe(seen[0]);
  });
});

describe.each(['beforeResolving', 'resolving', 'afterResolving'])('%s', (phase) => {
  test('can be added to and removed from a warm graph', () => {
    const app = new Container();
    const User = service('User', [Smtp]);
    const hook = vi.fn();
    warm(() => app.make(User));
    const remove = app[phase](Smtp, hook);
    warm(() => app.make(User));
    remove();
    app.make(User);
    expect(hook).toHaveBeenCalledTimes(100);
  });

  test('a remover removes one registration, however often it is called', () => {
    const app = new Container();
    const hook = vi.fn();
    const remove = app[phase](hook);
    app[phase](hook);
    remove();
    remove();
    app.make(Smtp);
    expect(hook).toHaveBeenCalledTimes(1);
  });

  test('a hook that removes itself does not skip the next', () => {
    const app = new Container();
    const log = [];
    const remove = app[phase](() => [log.push('once'), remove()]);
    app[phase](() => log.push('always'));
    times(2, () => app.make(Smtp));
    expect(log).toEqual(['once', 'always', 'always']);
  });
});

describe('beforeResolving', () => {
  test('gets the key, the parameters and the container', () => {
    const app = new Container();
    const hook = vi.fn();
    app.beforeResolving(Base, hook);
    app.make(Smtp, { a: 1 });
    expect(hook.mock.calls[0].slice(0, 2)).toEqual([Smtp, { a: 1 }]);
    expect(hook.mock.calls[0][2]).toBe(app);
  });

  test('runs on every make of a singleton', () => {
    const app = new Container();
    const hook = vi.fn();
    app.singleton(Smtp);
    app.beforeResolving(Smtp, hook);
    warm(() => app.make(Smtp));
    expect(hook).toHaveBeenCalledTimes(100);
  });

  test('may bind the key just in time', () => {
    const app = new Container();
    app.beforeResolving(Mailer, (key, _, c) => c.bindIf(key, Smtp));
    expect(app.make(service('User', [Mailer])).args[0]).toBeInstanceOf(Smtp);
  });
});
