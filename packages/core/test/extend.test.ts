import { Container } from '@ioc/core';
import { describe, expect, test, vi } from 'vitest';
import { expectFailure, fail, service, thrownBy, warm } from './support.ts';

const append = (text) => (value) => `${value}${text}`;

describe('extend', () => {
  test('wraps every later build in order, and survives rebinding', () => {
    const app = new Container();
    const User = service('User', ['key']);
    app.extend('key', append('1'));
    expect(app.bound('key')).toBe(false);
    app.bind('key', () => 'a');
    expect(warm(() => app.make(User)).args).toEqual(['a1']);
    app.extend('key', append('2'));
    expect(warm(() => app.make(User)).args).toEqual(['a12']);
    app.bind('key', () => 'b');
    expect([app.make('key'), app.make('key', { a: 1 })]).toEqual(['b12', 'b12']);
    app.forgetExtenders('key');
    expect(app.make(User).args).toEqual(['b']);
  });

  test('gets the value and the container, also for a class that is not bound', () => {
    const app = new Container();
    const Smtp = service('Smtp');
    app.extend(Smtp, (...args) => args);
    const [value, container] = app.make(Smtp);
    expect(value).toBeInstanceOf(Smtp);
    expect(container).toBe(app);
  });

  test('runs once for a singleton, and builds nothing early', () => {
    const app = new Container();
    const extender = vi.fn(append('1'));
    app.singleton('key', () => 'a');
    app.extend('key', extender);
    expect(app.resolved('key')).toBe(false);
    expect(warm(() => app.make('key'))).toBe('a1');
    expect(extender).toHaveBeenCalledTimes(1);
  });

  test.each(['instance', 'singleton'])('replaces a stored %s at once, and only that', (verb) => {
    const app = new Container();
    const User = service('User', ['key']);
    const extender = vi.fn(append('1'));
    app.singleton('key', () => 'a');
    if (verb === 'instance') app.instance('key', 'a');
    warm(() => app.make(User));
    app.extend('key', extender);
    expect(extender).toHaveBeenCalledTimes(1);
    expect(app.make(User).args).toEqual(['a1']);
    app.forgetInstance('key');
    expect(app.make(User).args).toEqual(['a']);
  });

  test('a stored instance stays when its extender throws', () => {
    const app = new Container();
    const error = new Error('extender');
    app.instance('key', 'a');
    expect(thrownBy(() => app.extend('key', () => fail(error)))).toBe(error);
    expect(app.make('key')).toBe('a');
  });

  test('an extender that is added during the build applies to it, once', () => {
    const app = new Container();
    app.singleton('key', (c) => {
      c.extend('key', append('1'));
      return 'a';
    });
    expect([app.make('key'), app.make('key')]).toEqual(['a1', 'a1']);
  });

  test("a link's extender wraps its target's", () => {
    const app = new Container();
    app.bind('inner', () => 'a');
    app.bind('outer', 'inner');
    app.extend('outer', append('O'));
    app.extend('inner', append('I'));
    expect([warm(() => app.make('outer')), app.make('inner')]).toEqual(['aIO', 'aI']);
  });
});

describe('rebinding', () => {
  test('makes and returns the key if it is bound', () => {
    const app = new Container();
    const listener = vi.fn();
    app.bind('key', () => 'a');
    expect([app.rebinding('key', listener), app.rebinding('other', listener)]).toEqual(['a', undefined]);
    expect(listener).not.toHaveBeenCalled();
  });

  test('fires when a resolved key is bound or extended, or gets an instance', () => {
    const app = new Container();
    const heard = [];
    app.bind('key', () => 'a');
    app.rebinding('key', (container, value) => heard.push([container === app, value]));
    app.bind('key', () => 'b');
    app.extend('key', append('1'));
    app.instance('key', 'c');
    app.extend('key', append('2'));
    expect(heard).toEqual(['b', 'b1', 'c', 'c2'].map((value) => [true, value]));
  });

  test('for a key that is not resolved, fires only when it is bound and gets an instance', () => {
    const app = new Container();
    const heard = [];
    for (const key of ['key', 'fresh']) app.rebinding(key, (_, value) => heard.push(value));
    app.instance('fresh', 'first');
    app.bind('key', () => 'a');
    app.bind('key', () => 'b');
    app.extend('key', append('1'));
    expect(heard).toEqual([]);
    app.instance('key', 'c');
    expect(heard).toEqual(['c']);
  });

  test('keeps its listener even if it fails to make the key, as in Laravel', () => {
    const app = new Container();
    const heard = [];
    app.bind('key', 'missing');
    expect(thrownBy(() => app.rebinding('key', (_, value) => heard.push(value))).code).toBe(
      'IOC_UNRESOLVABLE',
    );
    app.instance('key', 1);
    expect(heard).toEqual([1]);
  });

  test('with no listener, builds nothing', () => {
    const app = new Container();
    const factory = vi.fn();
    app.bind('key', () => 'a');
    app.make('key');
    app.bind('key', () => factory());
    app.extend('key', append('1'));
    expect(factory).not.toHaveBeenCalled();
  });

  test('refresh passes each new value to a method', () => {
    const app = new Container();
    const target = {
      set(value) {
        this.value = value;
      },
    };
    app.instance('key', 'a');
    expect(app.refresh('key', target, 'set')).toBe('a');
    app.instance('key', 'b');
    expect(target.value).toBe('b');
  });
});

test('the path of an error in an extender of a stored value starts at what the extender asked for', () => {
  const app = new Container();
  app.instance('stored', 1);
  app.scoped('user', () => 'user');
  expectFailure(() => app.extend('stored', (_, c) => c.make('missing')), 'IOC_UNRESOLVABLE', ['missing']);
  const error = expectFailure(() => app.extend('stored', (_, c) => c.make('user')), 'IOC_SCOPE', ['user']);
  expect(error.message).toContain('the singleton stored');
});
