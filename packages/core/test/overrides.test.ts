import { Container, injected, lazy, list, optional, param, tagged } from '@ioc/core';
import { addRule, dependenciesOf, isolate, observe, override } from '@ioc/core/extension';
import { describe, expect, test } from 'vitest';
import { expectFailure, gate, service, turn, warm } from './support.ts';

// The add-ons test these in depth. Here: what they rely on in core.

describe('override', () => {
  test('wins on every road to its key, until it is removed', () => {
    const app = new Container();
    app.bind('mailer', () => 'real');
    app.alias('mailer', 'alias');
    app.bind('link', 'mailer');
    app.tag('mailer', 'tag');
    const inject = [
      'mailer',
      'alias',
      'link',
      optional('mailer'),
      list('mailer'),
      tagged('tag'),
      param('m', 'mailer'),
    ];
    const Ruled = service('Ruled', ['mailer']);
    addRule(app, Ruled, 'mailer', { value: 'real' });
    const [All, Lazy] = [service('All', inject), service('Lazy', [lazy('mailer')])];
    const containers = [app, app.createScope(), app.createChild()];
    const seen = () =>
      new Set(
        containers.flatMap((from) => [
          from.make('mailer', { a: 1 }),
          ...from.make(All).args.flat(),
          ...from.make(Ruled).args,
          from.make(Lazy).args[0](),
          ...from.call(
            injected(inject, (...args) => args.flat()),
            { m: 'real' },
          ),
        ]),
      );
    expect(warm(seen)).toEqual(new Set(['real']));
    const remove = override(app, 'alias', 'fake');
    expect(seen()).toEqual(new Set(['fake']));
    remove();
    expect(seen()).toEqual(new Set(['real']));
  });

  test.each(['singleton', 'scoped'])(
    'sets aside %s values that were built on the key, at any depth',
    (verb) => {
      const app = new Container();
      app.instance('mailer', 'real');
      app[verb]('near', (c) => [c.make('mailer')]);
      app[verb]('far', service('Far', ['near']));
      app[verb]('apart', () => ({}));
      const scope = warm(() => [app.createScope()].find((each) => each.make('far')));
      const [far, apart] = [scope.make('far'), scope.make('apart')];
      const remove = override(app, 'mailer', 'fake');
      expect(scope.make('far').args).toEqual([['fake']]);
      expect(scope.make('far')).toBe(scope.make('far'));
      expect(scope.make('apart')).toBe(apart);
      remove();
      expect(scope.make('far')).toBe(far);
    },
  );

  test('inside isolate is seen only there, also while builds overlap', async () => {
    const app = new Container();
    const slow = gate();
    app.instance('mailer', 'real');
    app.singleton('queue', (c) => slow.promise.then(() => [c.make('mailer')]));
    const under = (fake) =>
      isolate(async () => {
        override(app, 'mailer', fake);
        await turn();
        return app.makeAsync('queue');
      });
    const all = Promise.all([under('first'), app.makeAsync('queue'), under('second')]);
    await turn();
    slow.open();
    expect(await all).toEqual([['first'], ['real'], ['second']]);
    expect(app.make('queue')).toEqual(['real']);
  });
});

test("addRule applies to the consumer's own dependencies, below parameters and above bindings", () => {
  const app = new Container();
  const Inner = service('Inner', ['disk']);
  const Photos = service('Photos', [param('disk', 'disk'), Inner]);
  app.singleton('disk', () => 'default');
  warm(() => app.make(Photos));
  addRule(app, Photos, 'disk', { concrete: (c) => `not ${c.make('disk')}` });
  expect(warm(() => app.make(Photos)).args).toEqual(['not default', { args: ['default'] }]);
  expect(app.make(Photos, { disk: 'given' }).args[0]).toBe('given');
});

test('a key that was only made through a rule is not resolved', () => {
  const app = new Container();
  const Photos = service('Photos', ['disk']);
  app.bind('disk', () => 'default');
  addRule(app, Photos, 'disk', { value: 'given' });
  app.make(Photos);
  expect(app.resolved('disk')).toBe(false);
});

test('observe tells when a kept value may be used again', () => {
  const app = new Container();
  app.instance('mailer', 'real');
  app.bind('queue', service('Queue', ['mailer']));
  const seen = observe(app, 'queue');
  app.instance('unrelated', 1);
  expect([seen.value.args, seen.reuse()]).toEqual([['real'], true]);
  const remove = override(app, 'mailer', 'fake');
  expect(seen.reuse()).toBe(false);
  remove();
  expect(seen.reuse()).toBe(true);
  app.bind('queue', () => 'rebound');
  expect([seen.isOutdated(), seen.reuse()]).toEqual([true, false]);
});

test('dependenciesOf lists what a class asks for', () => {
  expect(dependenciesOf(service('Page', ['a', optional(param('b')), lazy('c')]))).toMatchObject([
    { kind: 'key', key: 'a', optional: false },
    { kind: 'named', name: 'b', optional: true },
    { kind: 'lazy', key: 'c' },
  ]);
});

test('a singleton that did without a scoped key is rebuilt when that key is swapped', () => {
  const app = new Container();
  app.scoped('user');
  app.singleton('greeting', (c) => {
    try {
      return c.make('user');
    } catch {
      return 'nobody';
    }
  });
  expect(app.make('greeting')).toBe('nobody');
  override(app, 'user', 'fake');
  expect(app.make('greeting')).toBe('fake');
});

test('a cycle through the factory of a rule for a list is found when that runs again', () => {
  const app = new Container();
  const Page = service('Page', [list('part')]);
  app.scoped('request', 'page');
  app.singleton('page', Page);
  addRule(app, Page, 'part', { concrete: (c) => c.make('request') });
  expectFailure(() => app.createScope().make('request', { id: 1 }), 'IOC_CYCLE');
});
