import { Container, ContainerError, injected, list, param, tagged, token } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectRejection, fail, rejectionOf, service, thrownBy, times } from './support.ts';

const Mailer = token('Mailer');

test('an error has a code, a path, and a message with the path and the likely fix', () => {
  const Controller = service('Controller', [service('Billing', [Mailer])]);
  const error = thrownBy(() => new Container().make(Controller));
  expect(error).toBeInstanceOf(ContainerError);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ code: 'IOC_UNRESOLVABLE', path: ['Controller', 'Billing', 'Mailer'] });
  expect(error.message).toMatch(/Controller.+Billing.+Mailer.+bind/i);
  expect(error.stack).toContain(error.message);
});

test('the path runs through factories, extenders, hooks, tags and lists', () => {
  const app = new Container();
  app.bind('factory', (c) => c.make('extended'));
  app.bind('extended', () => 1);
  app.extend('extended', (_, c) => c.make('hooked'));
  app.bind('hooked', () => 1);
  app.resolving('hooked', (_, c) => c.make(service('Tags', [tagged('tag')])));
  app.tag(service('List', [list('listed')]), 'tag');
  app.bind('listed', Mailer);
  const path = ['factory', 'extended', 'hooked', 'Tags', 'List', 'listed', 'Mailer'];
  expectFailure(() => app.make('factory'), 'IOC_UNRESOLVABLE', path);
});

test('the path leaves out siblings, and failures that were caught', () => {
  const app = new Container();
  app.bind('tolerant', (c) => thrownBy(() => c.make('absent')));
  const User = service('User', [service('Fine'), 'tolerant', Mailer]);
  expectFailure(() => app.make(User), 'IOC_UNRESOLVABLE', ['User', 'Mailer']);
});

test('a name with replacement patterns stays as it is in the message and the stack', () => {
  const error = thrownBy(() => new Container().make(service('$&', ["$'"])));
  expect(error.message).toContain("$& → $'");
  expect(error.stack).toContain(error.message);
});

test('an error that a factory kept and throws again does not grow', () => {
  const app = new Container();
  let kept: unknown;
  app.bind('memo', (c) => {
    kept ??= thrownBy(() => c.make(Mailer));
    throw kept;
  });
  const paths = times(3, () => [...thrownBy(() => app.make('memo')).path]);
  expect(paths).toEqual(times(3, () => ['memo', 'Mailer']));
});

describe.each(['bind', 'singleton', 'scoped'])('cycles under %s', (verb) => {
  const cycles = {
    'a factory that makes its own key': (app) => {
      app[verb]('a', (c) => c.make('a'));
      return ['a', 'a'];
    },
    'a factory that uses the outer container': (app) => {
      app[verb]('a', () => app.make('a'));
      return ['a', 'a'];
    },
    constructors: (app) => {
      app[verb]('a', service('A', [service('B', ['a'])]));
      return ['a', 'A', 'B', 'a'];
    },
    links: (app) => {
      app[verb]('a', 'b');
      app[verb]('b', 'a');
      return ['a', 'b', 'a'];
    },
    'a tag': (app) => {
      app[verb]('a', service('A', [tagged('tag')]));
      app.tag('a', 'tag');
      return ['a', 'A', 'a'];
    },
    'an extender': (app) => {
      app[verb]('a', () => 1);
      app.extend('a', (_, c) => c.make('a'));
      return ['a', 'a'];
    },
    'a call': (app) => {
      app[verb]('a', (c) => c.call(() => c.make('a')));
      return ['a', 'a'];
    },
    "a constructor's body": (app) => {
      class A {
        made = app.make('a');
      }
      app[verb]('a', A);
      return ['a', 'A', 'a'];
    },
  };

  test.each(Object.keys(cycles))('through %s', async (name) => {
    const app = new Container();
    const path = cycles[name](app);
    const scope = app.createScope();
    const Top = service('Top', ['a']);
    times(3, () => expectFailure(() => scope.make(Top), 'IOC_CYCLE', ['Top', ...path]));
    await expectRejection(scope.makeAsync('a'), 'IOC_CYCLE', path);
    app.forgetExtenders('a');
    app.bind('a', () => 'mended');
    expect(scope.make(Top).args).toEqual(['mended']);
  });
});

test('a shared factory that makes its own key is a cycle', () => {
  const app = new Container();
  app.bindShared('a', (c) => c.make('a'));
  expectFailure(() => app.make('a'), 'IOC_CYCLE', ['a', 'a']);
});

test('a factory that makes its own key with the same parameters is a cycle', () => {
  const app = new Container();
  app.bind('a', (c, params) => c.make('a', { ...params }));
  expectFailure(() => app.make('a', { n: 1 }), 'IOC_CYCLE', ['a', 'a']);
});

test('a beforeResolving hook that makes its own key is a cycle, not a stack overflow', () => {
  const app = new Container();
  app.bind('a', () => 1);
  app.beforeResolving('a', (key, _, c) => c.make(key));
  expectFailure(() => app.make('a'), 'IOC_CYCLE');
});

test('a class that builds itself is a cycle', () => {
  const app = new Container();
  class Again {
    again = app.build(Again);
  }
  expectFailure(() => app.build(Again), 'IOC_CYCLE', ['Again', 'Again']);
});

test('a diamond is no cycle', () => {
  const Leaf = service('Leaf');
  const top = new Container().make(service('Top', [service('Left', [Leaf]), service('Right', [Leaf]), Leaf]));
  expect(top.args).toHaveLength(3);
});

describe.each(['bind', 'singleton', 'scoped'])("the user's own errors under %s", (verb) => {
  const places = {
    constructor: (app, risk) =>
      app[verb](
        'key',
        class {
          value = risk();
        },
      ),
    factory: (app, risk) => app[verb]('key', () => risk()),
    extender: (app, risk) => app.extend('key', (value) => risk() ?? value),
    beforeResolving: (app, risk) => app.beforeResolving('key', risk),
    resolving: (app, risk) => app.resolving('key', risk),
    afterResolving: (app, risk) => app.afterResolving('key', risk),
    'called method': (app, risk) => app[verb]('key', (c) => c.call([{ risk }, 'risk'])),
    'called function': (app, risk) => app[verb]('key', (c) => c.call(injected([param('a')], risk), { a: 1 })),
    'inject getter': (app, risk) =>
      app[verb](
        'key',
        class {
          static get inject() {
            return risk() ?? [];
          }
        },
      ),
  };
  const thrown = [Object.freeze(new Error('own')), new ContainerError('IOC_CYCLE', 'own'), 'text', undefined];

  test.each(Object.keys(places))('from a %s arrive unchanged, and leave nothing behind', async (place) => {
    for (const error of thrown) {
      const app = new Container();
      let broken = true;
      app[verb]('key', () => ({}));
      places[place](app, () => (broken ? fail(error) : undefined));
      const Top = service('Top', ['key', param('n')]);
      const scope = app.createScope();
      times(3, () => expect(thrownBy(() => scope.make(Top, { n: 1 }))).toBe(error));
      expect(await rejectionOf(scope.makeAsync(Top, { n: 1 }))).toBe(error);
      expect(app.resolved('key')).toBe(false);
      expectFailure(() => app.make(Mailer), 'IOC_UNRESOLVABLE', ['Mailer']);
      broken = false;
      expect(scope.make(Top, { n: 2 }).args[1]).toBe(2);
      expectFailure(() => scope.make(Top), 'IOC_UNRESOLVABLE', ['Top']);
    }
    expect(thrown[1]).toMatchObject({ message: 'own', path: [] });
  });
});

test("the user's own stack overflow is the user's own error", () => {
  const app = new Container();
  const recurse = () => recurse() + 1;
  app.bind('key', recurse);
  expect(thrownBy(() => app.make(service('Top', ['key'])))).toBeInstanceOf(RangeError);
});

test('a scoped key that is reached again under a singleton has its whole path', () => {
  const app = new Container();
  app.scoped('work', service('Work', ['cache']));
  app.singleton('cache', service('Cache', ['work']));
  expectFailure(() => app.createScope().make('work'), 'IOC_SCOPE', [
    'work',
    'Work',
    'cache',
    'Cache',
    'work',
  ]);
});
