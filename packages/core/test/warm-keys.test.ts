import { Container } from '@ioc/core';
import { currentScope, override } from '@ioc/core/extension';
import { describe, expect, test } from 'vitest';
import { closable, expectFailure, FALSY, service, warm } from './support.ts';

// A warm key skips nearly all of the engine, so each of these has to reach it by another way.

describe.each([true, false])('with compile: %s', (compile) => {
  describe.each(['singleton', 'transient over it'])('a warm %s', (asked) => {
    function warmed() {
      const app = new Container({ compile });
      let builds = 0;
      app.singleton('clock', () => `clock ${++builds}`);
      const Job = service('Job', ['clock']);
      const scope = app.createScope();
      const clockFrom = (from) => (asked === 'singleton' ? from.make('clock') : from.make(Job).args[0]);
      const clocks = () => [app, scope].map(clockFrom);
      expect(warm(clocks)).toEqual(['clock 1', 'clock 1']);
      return { app, scope, clockFrom, clocks };
    }

    test.each([
      ['bind', (app) => app.bind('clock', () => 'bound'), 'bound'],
      ['instance', (app) => app.instance('clock', 'given'), 'given'],
      ['extend', (app) => app.extend('clock', (inner) => `${inner}, extended`), 'clock 1, extended'],
      ['forgetInstance', (app) => app.forgetInstance('clock'), 'clock 2'],
      ['forgetInstances', (app) => app.forgetInstances(), 'clock 2'],
      ['a swap', (app) => override(app, 'clock', 'swapped'), 'swapped'],
    ])('follows %s at once', (_, change, expected) => {
      const { app, clocks } = warmed();
      change(app);
      expect(clocks()).toEqual([expected, expected]);
      expect(warm(clocks)).toEqual([expected, expected]);
    });

    test.each([
      ['unbind', (app) => app.unbind('clock'), 'IOC_UNRESOLVABLE'],
      ['flush', (app) => app.flush(), 'IOC_UNRESOLVABLE'],
      ['dispose', (app) => app.dispose(), 'IOC_DISPOSED'],
    ])('is gone after %s', (_, change, code) => {
      const { app, scope, clockFrom } = warmed();
      change(app);
      expectFailure(() => clockFrom(app), code);
      expectFailure(() => clockFrom(scope), code);
    });

    test('is refused by a disposed scope, and still given by its container', async () => {
      const { app, scope, clockFrom } = warmed();
      await scope.dispose();
      expectFailure(() => clockFrom(scope), 'IOC_DISPOSED');
      expect(clockFrom(app)).toBe('clock 1');
    });

    test('is announced to a hook that is added later', () => {
      const { app, clockFrom } = warmed();
      let calls = 0;
      app.beforeResolving('clock', () => void calls++);
      warm(() => clockFrom(app));
      expect(calls).toBe(100);
    });

    test('counts as used by a singleton that makes it, so a swap rebuilds that', () => {
      const { app, clockFrom } = warmed();
      app.singleton('report', () => `at ${clockFrom(app)}`);
      expect(app.make('report')).toBe('at clock 1');
      override(app, 'clock', 'noon');
      expect(app.make('report')).toBe('at noon');
    });
  });

  describe('a warm request', () => {
    function server(Work = service('Work', ['user']), options?) {
      const app = new Container({ compile });
      app.scoped('user');
      app.scoped(Work, null, options);
      const Page = service('Page', [Work, Work]);
      const open = (user) => {
        const scope = app.createScope();
        scope.instance('user', user);
        return scope;
      };
      warm(() => open('early').make(Page));
      return { app, open, Page, Work };
    }

    test('shares a scoped value with the interpreter, whichever builds it', () => {
      const { app, open, Page, Work } = server();
      app.bind('by factory', (c) => c.make(Work));
      for (const order of [
        [Page, 'by factory'],
        ['by factory', Page],
      ]) {
        const scope = open('ada');
        const works = order.flatMap((key) => (key === Page ? scope.make(key).args : scope.make(key)));
        expect(new Set([...works, ...scope.make(Page).args]).size).toBe(1);
        expect(works[0].args).toEqual(['ada']);
      }
    });

    test.each(FALSY)('is given %s as a value', (value) => {
      const { open, Page } = server();
      expect(open(value).make(Page).args[0].args).toEqual([value]);
    });

    test('uses the last value that it was given, with a disposer or without', async () => {
      const { open } = server();
      const log = [];
      const scope = open('first');
      scope.instance('user', 'second', { dispose: (user) => void log.push(user) });
      expect(scope.make('user')).toBe('second');
      scope.instance('user', 'third');
      expect(scope.make('user')).toBe('third');
      await scope.dispose();
      expect(log).toEqual(['second']);
    });

    test('builds a scoped value again after forgetInstance', () => {
      const { open, Page, Work } = server();
      const scope = open('ada');
      const [before] = scope.make(Page).args;
      expect(scope.resolved(Work)).toBe(true);
      scope.forgetInstance(Work);
      const [after, again] = scope.make(Page).args;
      expect(after).not.toBe(before);
      expect(again).toBe(after);
    });

    test('sets a scoped value aside while what it was built on is swapped', () => {
      const { app, open, Page } = server();
      const scope = open('ada');
      const [real] = scope.make(Page).args;
      const restore = override(app, 'user', 'fake');
      expect(scope.make(Page).args[0].args).toEqual(['fake']);
      restore();
      expect(scope.make(Page).args[0]).toBe(real);
    });

    test.each([
      ['a method', (log) => [closable(log, 'Work', ['user'])]],
      ['an option', (log) => [service('Work', ['user']), { dispose: () => void log.push('Work') }]],
      [
        'a member that only this object has',
        (log) => [
          class extends service('Work', ['user']) {
            constructor(user) {
              super(user);
              if (user === 'ada') this[Symbol.asyncDispose] = async () => void log.push('Work');
            }
          },
        ],
      ],
    ])('disposes a scoped value once, through %s', async (_, setUp) => {
      const log = [];
      const { open, Page } = server(...setUp(log));
      const scope = open('ada');
      scope.make(Page);
      await scope.dispose();
      expect(log).toEqual(['Work']);
    });

    test('builds a scoped value that is a proxy which throws on what it does not know', async () => {
      const refuse = () => {
        throw new Error('unknown member');
      };
      class Strict {
        constructor() {
          // biome-ignore lint/correctness/noConstructorReturn: some clients are built this way
          return new Proxy(this, { get: refuse, has: refuse });
        }
      }
      const { open, Page } = server(Strict);
      const [first, second] = open('ada').make(Page).args;
      expect(first === second).toBe(true);
    });

    test('disposes a scoped proxy that answers only reads', async () => {
      const log = [];
      class Client {
        constructor() {
          const get = (_, name) => (name === Symbol.dispose ? () => void log.push('closed') : undefined);
          // biome-ignore lint/correctness/noConstructorReturn: some clients are built this way
          return new Proxy(this, { get });
        }
      }
      const { open, Page } = server(Client);
      const scope = open('ada');
      scope.make(Page);
      await scope.dispose();
      expect(log).toEqual(['closed']);
    });

    test('is the running scope in its constructors, also inside another scope', () => {
      class Work {
        scope = currentScope();
      }
      const { open, Page } = server(Work);
      const [alone, inner] = [open('ada'), open('grace')];
      expect(alone.make(Page).args[0].scope).toBe(alone);
      expect(alone.run(() => inner.make(Page)).args[0].scope).toBe(inner);
      expect(currentScope()).toBeUndefined();
    });

    test.each(['scope', 'app'])('takes no value once the %s is disposed', async (disposed) => {
      const { app, open } = server();
      const scope = open('ada');
      await { app, scope }[disposed].dispose();
      expectFailure(() => scope.instance('user', 'grace'), 'IOC_DISPOSED');
    });
  });
});

test.each([0, 100])('a scoped constructor that rebinds its own key is obeyed, after %i makes', (makes) => {
  const app = new Container();
  let act = () => {};
  class Work {
    done = act();
  }
  app.scoped(Work);
  for (let round = 0; round < makes; round++) app.createScope().make(Work);
  act = () => app.scoped(Work, () => 'rebound');
  const scope = app.createScope();
  expect(scope.make(Work)).toBeInstanceOf(Work);
  expect(scope.make(Work)).toBe('rebound');
});
