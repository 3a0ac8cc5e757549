import { Container, injected, list, optional, param, tagged } from '@ioc/core';
import { describe, expect, test, vi } from 'vitest';
import {
  closable,
  expectFailure,
  expectRejection,
  FALSY,
  fail,
  gate,
  rejectionOf,
  service,
  times,
  turn,
  warm,
} from './support.ts';

// Vitest fails the run on an unhandled rejection, so each test here also shows that there is none.

const later = (value) => turn().then(() => value);

describe('what is awaited', () => {
  test('an async factory, by every road', async () => {
    const app = new Container();
    app.bind('db', () => later('db'));
    app.alias('db', 'alias');
    app.bind('link', 'db');
    app.tag(['db', 'alias', 'link'], 'tag');
    const inject = ['db', 'alias', 'link', tagged('tag'), list('db'), optional('db'), param('name', 'db')];
    const expected = ['db', 'db', 'db', ['db', 'db'], ['db'], 'db', 'db'];
    const All = service('All', inject, { injectMethods: { run: inject } });
    All.prototype.run = async (...args) => args;
    for (let round = 0; round < 50; round++) expect((await app.makeAsync(All)).args).toEqual(expected);
    expect(await app.makeAsync('alias')).toBe('db');
    expect(await app.callAsync([All, 'run'])).toEqual(expected);
    expect(await app.callAsync(injected(inject, (...args) => args))).toEqual(expected);
  });

  test('async extenders and hooks, in order', async () => {
    const app = new Container();
    const log = [];
    const step = (name) => async (value) => {
      log.push(`${name} starts`);
      await turn();
      log.push(`${name} ends`);
      return [value];
    };
    app.bind('key', () => 'value');
    for (const phase of ['afterResolving', 'resolving', 'extend', 'beforeResolving'])
      app[phase]('key', step(phase));
    expect((await app.makeAsync(service('User', ['key']))).args).toEqual([['value']]);
    const phases = ['beforeResolving', 'extend', 'resolving', 'afterResolving'];
    expect(log).toEqual(phases.flatMap((name) => [`${name} starts`, `${name} ends`]));
  });

  test('an async extender of a stored instance', async () => {
    const app = new Container();
    app.instance('key', 'a');
    app.extend('key', (value) => later(`${value}1`));
    app.extend('key', (value) => `${value}2`);
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    expect([await app.makeAsync('key'), app.make('key')]).toEqual(['a12', 'a12']);
  });

  test('independent dependencies, concurrently', async () => {
    const app = new Container();
    const started = [];
    const all = gate();
    for (const key of 'abc') app.bind(key, () => started.push(key) && all.promise.then(() => key));
    app.tag('c', 'tag');
    const made = app.makeAsync(service('Top', [service('Left', ['a']), 'b', tagged('tag')]));
    await turn();
    expect(started).toEqual(['a', 'b', 'c']);
    all.open();
    expect((await made).args).toEqual([{ args: ['a'] }, 'b', ['c']]);
  });

  test('not a stored promise, a parameter, or a service with a then', async () => {
    const app = new Container();
    const promise = Promise.resolve('inside');
    const then = vi.fn();
    const Query = service('Query');
    Object.assign(Query.prototype, { then });
    app.instance('stored', promise);
    app.set('set', promise);
    app.bind('query', () => new Query());
    app.bind('slow', () => later(1));
    app.extend('stored', (value) => value);
    const User = service('User', ['stored', 'set', param('given'), Query, 'query', 'slow']);
    const { args } = await app.makeAsync(User, { given: promise });
    for (const arg of args.slice(0, 3)) expect(arg).toBe(promise);
    expect(args.slice(3).map((arg) => arg.constructor)).toEqual([Query, Query, Number]);
    expect(app.make('stored')).toBe(promise);
    expect(app.make('query')).toBeInstanceOf(Query);
    expect(then).not.toHaveBeenCalled();
  });

  test('not a query builder that only calls itself a promise', () => {
    const app = new Container();
    const then = vi.fn();
    const query = { then, [Symbol.toStringTag]: 'Promise' };
    app.bind('query', () => query);
    expect(app.make(service('User', ['query'])).args[0]).toBe(query);
    expect(then).not.toHaveBeenCalled();
  });

  test.each(FALSY)('%s is a settled value like any other', async (value) => {
    const app = new Container();
    const factory = vi.fn(async () => value);
    app.singleton('key', () => factory());
    expect([await app.makeAsync('key'), await app.makeAsync('key'), app.make('key')]).toEqual([
      value,
      value,
      value,
    ]);
    expect(factory).toHaveBeenCalledTimes(1);
  });
});

describe('make and async factories', () => {
  test('a singleton is IOC_ASYNC until it has settled, and is still built once', async () => {
    const app = new Container();
    const factory = vi.fn(() => later({}));
    const Repo = service('Repo', ['db']);
    app.singleton('db', () => factory());
    expect(expectFailure(() => app.make(Repo), 'IOC_ASYNC', ['Repo', 'db']).message).toContain('makeAsync');
    expectFailure(() => app.make(Repo), 'IOC_ASYNC', ['Repo', 'db']);
    const db = await app.makeAsync('db');
    expect(warm(() => app.make(Repo)).args[0]).toBe(db);
    expect(factory).toHaveBeenCalledTimes(1);
  });

  test('a transient is IOC_ASYNC every time, and its rejection is not left unhandled', async () => {
    const app = new Container();
    const Repo = service('Repo', ['db']);
    app.bind('db', () => later(1));
    await app.makeAsync(Repo);
    warm(() => expectFailure(() => app.make(Repo), 'IOC_ASYNC', ['Repo', 'db']));
    app.bind('db', async () => fail(new Error('unseen')));
    expectFailure(() => app.call(injected(['db'], () => {})), 'IOC_ASYNC');
    await turn();
  });

  test('a sync factory that makes an unsettled key is IOC_ASYNC under makeAsync too', async () => {
    const app = new Container();
    app.singleton('db', () => later(1));
    app.bind('repo', (c) => c.make('db'));
    await expectRejection(app.makeAsync('repo'), 'IOC_ASYNC', ['repo', 'db']);
  });

  test('a rebinding listener does not make binding an async factory fail', async () => {
    const app = new Container();
    const heard = [];
    app.singleton('db', () => 'first');
    app.rebinding('db', (_, value) => heard.push(value));
    app.singleton('db', async () => 'second');
    expect(await app.makeAsync('db')).toBe('second');
    await turn();
    expect(heard).toEqual(['second']);
  });
});

describe.each(['singleton', 'scoped', 'bindShared'])('overlapping callers of a %s value', (verb) => {
  function slowDatabase() {
    const app = new Container();
    const attempts = [];
    app[verb]('db', () => attempts[attempts.push(gate()) - 1].promise);
    return { app, scope: app.createScope(), attempts };
  }
  const Diamond = service('Diamond', [service('Left', ['db']), service('Right', ['db'])]);

  test('100 of them, direct and through a diamond, run its factory once', async () => {
    const { scope, attempts } = slowDatabase();
    const direct = times(50, () => scope.makeAsync('db'));
    await turn();
    const diamonds = times(50, () => scope.makeAsync(Diamond));
    attempts[0].open({});
    const sides = (await Promise.all(diamonds)).flatMap(({ args }) => args.flatMap((side) => side.args));
    expect(new Set([...(await Promise.all(direct)), ...sides, scope.make('db')]).size).toBe(1);
    expect(attempts).toHaveLength(1);
  });

  test('unrelated ones are no cycle', async () => {
    const { app, scope, attempts } = slowDatabase();
    for (const key of 'ab') app[verb](key, async (c) => [await turn(), await c.makeAsync('db')][1]);
    app[verb]('both', (c) => Promise.all([c.makeAsync('a'), c.makeAsync('b')]));
    const made = ['a', 'both', 'b', 'db'].map((key) => scope.makeAsync(key));
    await turn();
    attempts[0].open(1);
    expect(await Promise.all(made)).toEqual([1, [1, 1], 1, 1]);
  });

  test('all reject with a failure, and the next call retries', async () => {
    const { scope, attempts } = slowDatabase();
    const error = new Error('down');
    const waiters = times(10, (index) => rejectionOf(scope.makeAsync(index % 2 ? 'db' : Diamond)));
    attempts[0].fail(error);
    for (const seen of await Promise.all(waiters)) expect(seen).toBe(error);
    const retry = scope.makeAsync('db');
    attempts[1].open('up');
    expect([await retry, attempts.length]).toEqual(['up', 2]);
  });

  test('each gets its own path', async () => {
    const app = new Container();
    app[verb]('db', (c) => turn().then(() => c.make('missing')));
    const scope = app.createScope();
    await Promise.all(
      ['A', 'B', 'C'].map((name) =>
        expectRejection(scope.makeAsync(service(name, ['db'])), 'IOC_UNRESOLVABLE', [name, 'db', 'missing']),
      ),
    );
  });

  test.each(['resolving', 'afterResolving', 'extend'])(
    'none sees it before an async %s has finished',
    async (phase) => {
      const app = new Container();
      const hook = gate();
      app[verb]('db', () => ({ ready: false }));
      app[phase]('db', async (db) => Object.assign(db, { ready: await hook.promise }));
      const scope = app.createScope();
      const first = scope.makeAsync('db').then(({ ready }) => ready);
      await turn();
      const second = scope.makeAsync(service('Repo', ['db'])).then(({ args }) => args[0].ready);
      expectFailure(() => scope.make('db'), 'IOC_ASYNC');
      await turn();
      hook.open(true);
      expect(await Promise.all([first, second])).toEqual([true, true]);
    },
  );

  test('a value whose async hook failed is not kept', async () => {
    const app = new Container();
    let count = 0;
    app[verb]('db', () => ({}));
    app.resolving(
      'db',
      async (db) => Object.assign(db, { attempt: ++count }).attempt > 1 || fail(new Error('hook')),
    );
    const scope = app.createScope();
    await expect(scope.makeAsync('db')).rejects.toThrow('hook');
    expect(await scope.makeAsync('db')).toEqual({ attempt: 2 });
  });
});

test('overlapping callers share one build for each id of by', async () => {
  const app = new Container();
  app.singleton('client', (_, { id }) => later({ id }), { by: ({ id }) => id });
  const clients = await Promise.all(times(20, (index) => app.makeAsync('client', { id: index % 2 })));
  expect([...new Set(clients)]).toEqual([{ id: 0 }, { id: 1 }]);
});

test('overlapping calls keep their own parameters and consumers', async () => {
  const app = new Container();
  app.bind('asker', (_c, _params, context) => turn().then(() => context.consumer.name));
  const made = times(20, (id) => app.makeAsync(service(`C${id}`, ['asker', param('id')]), { id }));
  expect((await Promise.all(made)).map(({ args }) => args)).toEqual(times(20, (id) => [`C${id}`, id]));
});

test('when two siblings fail, one error is reported and the other is not left unhandled', async () => {
  const app = new Container();
  app.bind('slow', () => turn().then(() => fail(new Error('slow'))));
  app.bind('quick', () => fail(new Error('quick')));
  await expect(app.makeAsync(service('Top', ['slow', 'quick']))).rejects.toThrow('quick');
  await turn();
  await turn();
});

describe.each(['bind', 'singleton', 'scoped'])('async cycles under %s', (verb) => {
  function ring(keys, pause) {
    const app = new Container();
    for (const [index, key] of keys.entries()) {
      app[verb](key, async (c) => {
        if (pause) await turn();
        return c.makeAsync(keys[(index + 1) % keys.length]);
      });
    }
    return app.createScope();
  }

  test.each([false, true])('are reported (after an await: %s)', async (pause) => {
    await expectRejection(ring(['a'], pause).makeAsync('a'), 'IOC_CYCLE', ['a', 'a']);
    await expectRejection(ring(['a', 'b'], pause).makeAsync('a'), 'IOC_CYCLE', ['a', 'b', 'a']);
  });

  test('are reported when each end is asked for at once', async () => {
    const keys = ['a', 'b', 'c'];
    const scope = ring(keys, true);
    const errors = await Promise.all(keys.map((key) => expectRejection(scope.makeAsync(key), 'IOC_CYCLE')));
    expect(errors.map(({ path }) => path.join(''))).toEqual(['abca', 'bcab', 'cabc']);
  });

  test('are reported when the factory was started by make', async () => {
    const app = new Container();
    const second = gate();
    let runs = 0;
    app[verb]('a', async (c) => {
      if (++runs > 5) return second.open('ran again and again');
      await turn();
      return c.makeAsync('a').catch((error) => second.open(error.code));
    });
    expectFailure(() => app.createScope().make('a'), 'IOC_ASYNC');
    expect(await second.promise).toBe('IOC_CYCLE');
  });
});

test('work that a factory started may make its key once it has finished', async () => {
  const app = new Container();
  const go = gate();
  app.singleton('a', async (c) => ({ again: go.promise.then(() => c.makeAsync('a')) }));
  const a = await app.makeAsync('a');
  go.open();
  expect(await a.again).toBe(a);
});

describe('while a factory is running', () => {
  function running(verb) {
    const log = [];
    const app = new Container();
    const slow = gate();
    const Old = closable(log, 'old');
    app[verb]('db', () => slow.promise.then(() => new Old()));
    const scope = app.createScope();
    return { app, scope, log, Old, finish: slow.open, asked: scope.makeAsync('db') };
  }

  describe.each(['singleton', 'scoped'])('for a %s key', (verb) => {
    test('a rebind gives the old value to those who had asked, does not cache it, and disposes it', async () => {
      const { app, scope, log, Old, finish, asked } = running(verb);
      app[verb]('db', () => 'new');
      expect(scope.make('db')).toBe('new');
      finish();
      expect(await asked).toBeInstanceOf(Old);
      expect([scope.make('db'), log]).toEqual(['new', []]);
      await scope.dispose();
      await app.dispose();
      expect(log).toEqual(['old']);
    });

    test('forgetInstance keeps the value from being cached', async () => {
      const { app, scope, finish, asked } = running(verb);
      scope.run(() => app.forgetInstance('db'));
      finish();
      const old = await asked;
      expect(await scope.makeAsync('db')).not.toBe(old);
    });

    test('a new extender applies to the value', async () => {
      const { app, scope, Old, finish, asked } = running(verb);
      app.extend('db', (inner) => ({ inner }));
      finish();
      expect((await asked).inner).toBeInstanceOf(Old);
      expect(scope.make('db')).toBe(await asked);
    });

    test('dispose does not wait; the late value is disposed at once and its waiters are refused', async () => {
      const { app, scope, log, finish, asked } = running(verb);
      const second = scope.makeAsync(service('Repo', ['db']));
      await (verb === 'scoped' ? scope : app).dispose();
      finish();
      await Promise.all([expectRejection(asked, 'IOC_DISPOSED'), expectRejection(second, 'IOC_DISPOSED')]);
      expect(log).toEqual(['old']);
    });
  });

  test('an instance wins over the late value', async () => {
    const { app, finish, asked } = running('singleton');
    app.instance('db', 'given');
    finish();
    await asked;
    expect(app.make('db')).toBe('given');
  });

  test('a singleton survives the disposal of the scope that asked first', async () => {
    const { app, scope, log, Old, finish, asked } = running('singleton');
    const other = app.createScope().makeAsync('db');
    await scope.dispose();
    finish();
    await asked.catch(() => {});
    expect(await other).toBeInstanceOf(Old);
    expect(log).toEqual([]);
  });
});
