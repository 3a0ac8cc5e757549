import { Container, param, token } from '@ioc/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { AWKWARD_NAMES, expectFailure, FALSY, fail, service, thrownBy, times, warm } from './support.ts';

const Mailer = token('Mailer');
const Smtp = service('Smtp');
const Log = service('Log');

describe('keys', () => {
  test.each([
    ['class', service('Key')],
    ['token', token('Key')],
    ['string', 'Key'],
    ['symbol', Symbol('Key')],
  ])('a %s is a key, and names itself in errors', (_, key) => {
    const app = new Container();
    app.bind(key, Smtp);
    expect(app.make(key)).toBeInstanceOf(Smtp);
    app.bind(key, 'missing');
    expectFailure(() => app.make(key), 'IOC_UNRESOLVABLE', ['Key', 'missing']);
  });

  test('identity is the key itself, never its name', () => {
    const app = new Container();
    const keys = [service('A'), service('A'), token('A'), token('A'), Symbol('A'), Symbol('A'), 'A'];
    for (const [index, key] of keys.entries()) app.bind(key, () => index);
    expect(keys.map((key) => app.make(key))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test('two classes of one name in a chain are no cycle', () => {
    const Inner = service('Same');
    expect(new Container().make(service('Same', [Inner])).args[0]).toBeInstanceOf(Inner);
  });

  test('a concrete class needs no binding, and does not become bound', () => {
    const app = new Container();
    expect(app.make(Smtp)).toBeInstanceOf(Smtp);
    expect(app.make(Smtp)).not.toBe(app.make(Smtp));
    expect(app.bound(Smtp)).toBe(false);
  });

  test("a token's default works until something else is bound", () => {
    const Clock = token('Clock', { default: Smtp });
    const User = service('User', [Clock]);
    const app = new Container();
    expect(warm(() => app.make(User)).args[0]).toBeInstanceOf(Smtp);
    app.bindIf(Clock, Log);
    expect(app.make(User).args[0]).toBeInstanceOf(Log);
    app.unbind(Clock);
    expect(app.make(User).args[0]).toBeInstanceOf(Smtp);
  });

  test("a token's default may be a factory or another key, and can be made a singleton", () => {
    const Inner = token('Inner', { default: () => ({}) });
    const Outer = token('Outer', { default: Inner });
    const app = new Container();
    expect(app.make(Outer)).not.toBe(app.make(Outer));
    app.singleton(Inner);
    expect(app.make(Outer)).toBe(app.make(Inner));
  });

  test('the key Container gives the container that is resolving', () => {
    const Locator = service('Locator', [Container]);
    const app = new Container();
    const child = app.createChild();
    const scope = app.createScope();
    warm(() => {
      for (const from of [app, child, scope]) {
        expect(from.make(Container)).toBe(from);
        expect(from.make(Locator).args[0]).toBe(from);
      }
    });
  });

  test.each(AWKWARD_NAMES)('%j is a key, alias, tag and parameter name like any other', (name) => {
    const app = new Container();
    expect(app.bound(name)).toBe(false);
    expect([...app.tagged(name)]).toEqual([]);
    expectFailure(() => app.make(name), 'IOC_UNRESOLVABLE', [name]);
    app.singleton(name, () => 'value');
    app.tag(name, name);
    expect([...app.tagged(name)]).toEqual(['value']);
    app.alias(Smtp, name);
    expect(app.make(name)).toBeInstanceOf(Smtp);

    const Named = service('Named', [param(name)]);
    expect(app.make(Named, { [name]: 1 }).args).toEqual([1]);
    expectFailure(() => app.make(Named, { other: 1 }), 'IOC_UNRESOLVABLE');
  });
});

describe('bind and singleton', () => {
  test('bind gives two objects where singleton gives one', () => {
    const app = new Container();
    app.bind(Mailer, Smtp);
    app.singleton(Log);
    expect(new Set(times(100, () => app.make(Mailer))).size).toBe(100);
    expect(new Set(times(100, () => app.make(Log))).size).toBe(1);
  });

  test('bind with shared is a singleton', () => {
    const app = new Container();
    app.bind(Mailer, Smtp, true);
    expect(app.make(Mailer)).toBe(app.make(Mailer));
  });

  test('registering builds nothing', () => {
    const factory = vi.fn();
    const app = new Container();
    for (const verb of ['bind', 'singleton', 'scoped', 'bindShared', 'set']) app[verb](verb, () => factory());
    expect(factory).not.toHaveBeenCalled();
  });

  test('an interface bound to a class is injected three levels down', () => {
    const Controller = service('Controller', [service('Billing', [service('Receipts', [Mailer])])]);
    const app = new Container();
    app.bind(Mailer, Smtp);
    const mailer = () => app.make(Controller).args[0].args[0].args[0];
    expect(warm(mailer)).toBeInstanceOf(Smtp);
    app.bind(Mailer, Log);
    expect(mailer()).toBeInstanceOf(Log);
  });

  test('bind drops a stored instance', () => {
    const app = new Container();
    app.instance(Mailer, 'given');
    app.singleton(Mailer, Smtp);
    const first = warm(() => app.make(Mailer));
    expect(first).toBeInstanceOf(Smtp);
    app.singleton(Mailer, Smtp);
    expect(app.make(Mailer)).not.toBe(first);
  });

  test('a concrete that is a key keeps its own lifetime and extenders', () => {
    const app = new Container();
    app.singleton(Smtp);
    app.extend(Smtp, (inner) => ({ inner }));
    app.bind(Mailer, Smtp);
    expect(app.make(Mailer).inner).toBeInstanceOf(Smtp);
    expect(warm(() => app.make(Mailer))).toBe(app.make(Smtp));
  });

  test('a singleton bound to a class does not make that class shared', () => {
    const app = new Container();
    app.singleton(Mailer, Smtp);
    expect(app.make(Mailer)).not.toBe(app.make(Smtp));
  });

  test('a factory gets the container, the parameters and the consumer', () => {
    const app = new Container();
    app.bind('seen', (...args) => args);
    app.bind(Mailer, 'seen');
    app.alias(Mailer, 'mailer');
    const Billing = service('Billing', ['seen', Mailer, 'mailer']);
    const Outer = service('Outer', [Billing]);
    warm(() => {
      const [container, params, context] = app.make('seen');
      expect(container).toBe(app);
      expect([params, context.consumer]).toEqual([{}, undefined]);
      for (const seen of app.make(Outer).args[0].args) expect(seen[2].consumer).toBe(Billing);
    });
    expect(app.make(Mailer, { a: 1 })[1]).toEqual({ a: 1 });
  });

  test('a function declaration is a factory, not a class', () => {
    function createMailer() {
      return 'made';
    }
    const app = new Container();
    app.bind(Mailer, createMailer);
    expect(app.make(Mailer)).toBe('made');
  });

  test('a mock function is a factory', () => {
    const factory = vi.fn(() => 'made');
    const app = new Container();
    app.bind(Mailer, factory);
    expect(app.make(Mailer)).toBe('made');
  });

  test.each(['bindIf', 'singletonIf', 'scopedIf'])('%s binds only what is not bound', (verb) => {
    const app = new Container();
    app.bind('bound', () => 'first');
    app.instance('given', 'first');
    app.alias('bound', 'alias');
    const keys = ['bound', 'given', 'alias', 'new'];
    for (const key of keys) app[verb](key, () => 'second');
    const scope = app.createScope();
    expect(keys.map((key) => scope.make(key))).toEqual(['first', 'first', 'first', 'second']);
    expect(app.isShared('new')).toBe(verb !== 'bindIf');
  });

  test('static lifetime applies only while the class is not bound', () => {
    const Shared = service('Shared', [], { lifetime: 'singleton' });
    const app = new Container();
    expect(warm(() => app.make(Shared))).toBe(app.make(Shared));
    expect(app.isShared(Shared)).toBe(true);
    expect(new Container().make(Shared)).not.toBe(app.make(Shared));
    app.bind(Shared);
    expect(app.make(Shared)).not.toBe(app.make(Shared));
  });

  test.each(FALSY)('%s is a value like any other', (value) => {
    const factory = vi.fn(() => value);
    const app = new Container();
    app.singleton('singleton', () => factory());
    app.scoped('scoped', () => factory());
    app.bindShared('shared', () => factory());
    app.instance('instance', value);
    app.set('set', value);
    app.scoped('supplied');
    const scope = app.createScope();
    scope.instance('supplied', value);
    const keys = ['singleton', 'scoped', 'shared', 'instance', 'set', 'supplied'];
    const All = service('All', keys);
    warm(() => {
      expect(keys.map((key) => scope.make(key))).toEqual(keys.map(() => value));
      expect(scope.make(All).args).toEqual(keys.map(() => value));
    });
    expect(factory).toHaveBeenCalledTimes(3);
    expect(keys.filter((key) => !scope.bound(key) || !scope.resolved(key))).toEqual([]);
    expect(app.make(service('Named', [param('x', Smtp)]), { x: value }).args).toEqual([value]);
    app.extend('instance', (inner) => [inner]);
    expect(app.make('instance')).toEqual([value]);
  });
});

describe('share', () => {
  test('a shared factory receives the container and runs once', () => {
    const seen = [];
    const app = new Container();
    app.bind(
      Mailer,
      app.share((container) => ({ number: seen.push(container) })),
    );
    expect(warm(() => app.make(Mailer))).toBe(app.make(Mailer));
    expect(seen).toHaveLength(1);
    expect(seen[0]).toBe(app);
  });

  test('it runs with the container that it is given', () => {
    const other = new Container();
    const shared = new Container().share((container) => container);
    expect(shared(other)).toBe(other);
    expect(shared(new Container())).toBe(other);
  });

  test('a failure is not its result', () => {
    const app = new Container();
    const error = new Error('first');
    const factory = vi.fn().mockImplementationOnce(() => fail(error));
    const shared = app.share(() => factory() ?? 'second');
    expect(thrownBy(() => shared(app))).toBe(error);
    expect(shared(app)).toBe('second');
  });

  test('bindShared equals singleton', () => {
    const observe = (verb) => {
      const app = new Container();
      let count = 0;
      app[verb](Mailer, (container) => ({ number: ++count, own: container === app }));
      const before = [app.bound(Mailer), app.isShared(Mailer), app.resolved(Mailer)];
      return [before, app.make(Mailer), warm(() => app.make(Mailer)), app.resolved(Mailer), count];
    };
    expect(observe('bindShared')).toEqual(observe('singleton'));
  });
});

describe('instance', () => {
  test('stores and returns the value, over a binding that stays underneath', () => {
    const app = new Container();
    const given = {};
    app.bind(Mailer, Smtp);
    warm(() => app.make(Mailer));
    expect(app.instance(Mailer, given)).toBe(given);
    expect(warm(() => app.make(Mailer))).toBe(given);
    app.forgetInstance(Mailer);
    expect(app.make(Mailer)).toBeInstanceOf(Smtp);
  });

  test('a function or a class is stored as it is', () => {
    const app = new Container();
    for (const value of [() => 1, Smtp]) {
      app.instance('value', value);
      expect(app.make('value')).toBe(value);
    }
  });
});

describe('array access', () => {
  test('set binds a function as a factory and anything else as a value', () => {
    const app = new Container();
    const value = {};
    app.set('factory', (container) => [container]);
    app.set('value', value);
    app.set('text', 'value');
    expect(app.get('factory')[0]).toBe(app);
    expect(app.get('factory')).not.toBe(app.get('factory'));
    expect(app.get('value')).toBe(value);
    expect(app.get('text')).toBe('value');
    expect([app.has('text'), app.has('other')]).toEqual([true, false]);
  });

  test('unbind removes the binding, the instance and the mark of having been resolved', () => {
    const app = new Container();
    const User = service('User', [Mailer]);
    app.singleton(Mailer, Smtp);
    warm(() => app.make(User));
    app.unbind(Mailer);
    app.unbind('never bound');
    expect([app.has(Mailer), app.resolved(Mailer), app.isShared(Mailer)]).toEqual([false, false, false]);
    expectFailure(() => app.make(User), 'IOC_UNRESOLVABLE', ['User', 'Mailer']);
  });
});

describe('questions', () => {
  test('bound, resolved and isShared', () => {
    const app = new Container();
    const answers = (key) => [app.bound(key), app.resolved(key), app.isShared(key)];
    app.bind('transient', Smtp);
    app.singleton('singleton', Smtp);
    app.instance('instance', 1);
    app.alias('singleton', 'alias');
    expect(answers('unknown')).toEqual([false, false, false]);
    expect(answers('transient')).toEqual([true, false, false]);
    expect(answers('singleton')).toEqual([true, false, true]);
    expect(answers('instance')).toEqual([true, true, true]);
    app.make(service('User', ['transient', 'alias']));
    expect(answers('transient')).toEqual([true, true, false]);
    expect(answers('singleton')).toEqual([true, true, true]);
    expect(answers('alias')).toEqual([true, true, true]);
  });

  test('a make with parameters, or one that fails, does not count as resolved', () => {
    const app = new Container();
    app.bind(Mailer, Smtp);
    app.bind('broken', 'missing');
    app.make(Mailer, { a: 1 });
    thrownBy(() => app.make('broken'));
    expect([app.resolved(Mailer), app.resolved('broken')]).toEqual([false, false]);
  });
});

describe('forgetting', () => {
  test('forgetInstance drops one instance and forgetInstances all, also under warm consumers', () => {
    const app = new Container();
    const User = service('User', [Smtp, Log]);
    app.singleton(Smtp);
    app.singleton(Log);
    app.instance('given', 1);
    const [smtp, log] = warm(() => app.make(User)).args;
    app.forgetInstance(Smtp);
    expect(app.make(User).args[0]).not.toBe(smtp);
    expect(warm(() => app.make(User)).args[1]).toBe(log);
    app.forgetInstances();
    expect(app.make(User).args[1]).not.toBe(log);
    expect([app.bound(Log), app.bound('given')]).toEqual([true, false]);
  });

  test('flush clears everything', () => {
    const app = new Container();
    const heard = vi.fn();
    app.singleton(Smtp);
    app.alias(Smtp, 'smtp');
    app.tag(Smtp, 'mailers');
    app.extend(Smtp, () => 'extended');
    app.resolving(() => heard());
    app.rebinding(Smtp, () => heard());
    warm(() => app.make(Smtp));
    app.flush();
    heard.mockClear();
    expect([app.bound(Smtp), app.resolved(Smtp), app.isAlias('smtp')]).toEqual([false, false, false]);
    expect(app.tagged('mailers').size).toBe(0);
    expect(app.make(Smtp)).toBeInstanceOf(Smtp);
    app.bind(Smtp);
    expect(heard).not.toHaveBeenCalled();
    expect(app.make(Container)).toBe(app);
  });
});

describe('the process-wide container', () => {
  afterEach(() => void Container.setInstance(null));

  test('is created on demand, and can be set and cleared', () => {
    const first = Container.getInstance();
    expect(first).toBeInstanceOf(Container);
    expect(Container.getInstance()).toBe(first);
    const app = new Container();
    Container.setInstance(app);
    expect(Container.getInstance()).toBe(app);
    Container.setInstance(null);
    expect([first, app]).not.toContain(Container.getInstance());
  });
});

test('a class that was never bound counts as resolved again after unbind and make', () => {
  const app = new Container();
  class Plain {}
  app.make(Plain);
  app.unbind(Plain);
  expect(app.resolved(Plain)).toBe(false);
  app.make(Plain);
  expect(app.resolved(Plain)).toBe(true);
});
