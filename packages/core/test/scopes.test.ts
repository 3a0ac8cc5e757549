import { Container, injected, lazy, token } from '@ioc/core';
import { currentScope } from '@ioc/core/extension';
import { describe, expect, test } from 'vitest';
import {
  closable,
  expectFailure,
  expectRejection,
  fail,
  gate,
  rejectionOf,
  service,
  times,
  turn,
  warm,
} from './support.ts';

const User = token('User');
const Work = service('Work');

function web() {
  const app = new Container();
  app.scoped(User);
  app.scoped(Work);
  const request = (user, callback) =>
    app.withScope((scope) => {
      scope.instance(User, user);
      return callback(scope);
    });
  return { app, request };
}

describe('scoped keys', () => {
  test('have one value in each scope, while singletons have one in all', () => {
    const { app } = web();
    const Pool = service('Pool', [], { lifetime: 'singleton' });
    const Cart = service('Cart', [], { lifetime: 'scoped' });
    const Page = service('Page', [Work, Cart, Pool]);
    const pages = times(100, () => {
      const scope = app.createScope();
      const [first, second] = [scope.make(Page), scope.make(Page)];
      for (const [index, arg] of first.args.entries()) expect(second.args[index]).toBe(arg);
      expect(scope.make(Work)).toBe(first.args[0]);
      return first;
    });
    expect(times(3, (index) => new Set(pages.map(({ args }) => args[index])).size)).toEqual([100, 100, 1]);
  });

  test('are an error outside a scope, also when warm', () => {
    const { app } = web();
    const Page = service('Page', [Work]);
    warm(() => app.createScope().make(Page));
    expectFailure(() => app.make(Page), 'IOC_SCOPE', ['Page', 'Work']);
    expectFailure(() => app.make(User), 'IOC_SCOPE', ['User']);
  });

  test('with no concrete must be supplied by each scope', async () => {
    const { app, request } = web();
    const Page = service('Page', [User]);
    for (let id = 0; id < 100; id++) expect((await request(id, () => app.make(Page))).args).toEqual([id]);
    const error = expectFailure(() => app.createScope().make(Page), 'IOC_UNRESOLVABLE', ['Page', 'User']);
    expect(error.message).toContain('instance');
  });

  test('can be supplied through an alias, or through the container inside run', () => {
    const { app } = web();
    app.alias(User, 'user');
    const [first, second] = [app.createScope(), app.createScope()];
    first.instance('user', 1);
    second.run(() => app.instance(User, 2));
    expect([first.make(User), second.make('user')]).toEqual([1, 2]);
    expectFailure(() => app.createScope().make(User), 'IOC_UNRESOLVABLE');
  });

  test('are forgotten in one scope only', () => {
    const { app } = web();
    const [first, second] = [app.createScope(), app.createScope()];
    const [firstWork, secondWork] = [first.make(Work), second.make(Work)];
    first.forgetInstance(Work);
    expect(first.make(Work)).not.toBe(firstWork);
    expect(second.make(Work)).toBe(secondWork);
  });

  test('may be registered or rebound while a scope is open', () => {
    const { app } = web();
    const scope = app.createScope();
    warm(() => scope.make(Work));
    app.scoped(Work, () => 'rebound');
    app.scoped('late', () => 'late');
    expect([scope.make(Work), scope.make('late')]).toEqual(['rebound', 'late']);
  });

  test('are extended at once where the running scope has stored one', () => {
    const app = new Container();
    app.scoped('key', () => 'a');
    const scope = app.createScope();
    scope.make('key');
    scope.run(() => app.extend('key', (value) => `${value}1`));
    expect([scope.make('key'), app.createScope().make('key')]).toEqual(['a1', 'a1']);
  });

  test('give their factory the scope', () => {
    const app = new Container();
    app.scoped('key', (c) => c);
    const scope = app.createScope();
    expect(scope.make('key')).toBe(scope);
  });

  test('can be rebound outside a scope while a rebinding listener is set', () => {
    const { app } = web();
    app.createScope().run(() => app.rebinding(Work, () => {}));
    app.scoped(Work, () => 'rebound');
    expect(app.createScope().make(Work)).toBe('rebound');
  });
});

test('a scope refuses registrations, and instances of keys that are not scoped', () => {
  const { app } = web();
  const scope = app.createScope();
  const factory = () => 1;
  const calls = {
    ...Object.fromEntries(
      'bind bindIf singleton singletonIf scoped scopedIf bindShared set instance extend resolving rebinding'
        .split(' ')
        .map((verb) => [verb, ['key', factory]]),
    ),
    alias: [Work, 'key'],
    tag: [Work, 'key'],
    unbind: [Work],
    flush: [],
  };
  for (const [verb, args] of Object.entries(calls))
    expectFailure(() => scope[verb](...args), 'IOC_INVALID_ARGUMENT');
  expect([app.bound('key'), app.bound(Work), app.tagged('key').size]).toEqual([false, true, 0]);
});

describe('the running scope', () => {
  test('is used by make, lazy, factory, tagged and call, also after await', async () => {
    const { app, request } = web();
    const Audit = service('Audit', [lazy(User)], { lifetime: 'singleton' });
    app.tag(User, 'tag');
    const make = app.factory(User);
    const read = () => [
      app.make(User),
      app.make(Audit).args[0](),
      make(),
      ...app.tagged('tag'),
      app.call(injected([User], (user) => user)),
    ];
    const seen = await Promise.all(
      times(50, (id) => request(id, async () => [...read(), await turn(), ...read()])),
    );
    for (const [id, values] of seen.entries()) expect(new Set(values)).toEqual(new Set([id, undefined]));
    expectFailure(app.make(Audit).args[0], 'IOC_SCOPE');
  });

  test('ends with run, also after a throw, and scopes nest', () => {
    const { app } = web();
    const [outer, inner] = [app.createScope(), app.createScope()];
    outer.run(() => {
      expect(inner.run(() => app.make(Work))).toBe(inner.make(Work));
      expect(() => inner.run(() => fail(new Error('own')))).toThrow('own');
      expect(app.make(Work)).toBe(outer.make(Work));
      expect(inner.make(Work)).not.toBe(outer.make(Work));
    });
    expect(currentScope()).toBeUndefined();
    expectFailure(() => app.make(Work), 'IOC_SCOPE');
  });

  test('belongs to its own container only', async () => {
    const [first, second] = [web(), web()];
    await first.request(1, async () => {
      expectFailure(() => second.app.make(Work), 'IOC_SCOPE');
      await second.request(2, async () => {
        await turn();
        expect([first.app.make(User), second.app.make(User)]).toEqual([1, 2]);
      });
    });
  });

  test("is what a transient's lazy uses, and otherwise the scope that made it", () => {
    const { app } = web();
    const Page = service('Page', [lazy(Work)]);
    const [home, other] = [app.createScope(), app.createScope()];
    const [work] = warm(() => home.make(Page)).args;
    expect(work()).toBe(home.make(Work));
    expect(other.run(work)).toBe(other.make(Work));
  });

  test('is the scope that was asked, for an async factory that uses the outer container', async () => {
    const { app } = web();
    app.bind('later', async () => [await turn(), app.make(Work)][1]);
    const scope = app.createScope();
    expect(await scope.makeAsync('later')).toBe(scope.make(Work));
  });

  test('is closed to work that outlives it', async () => {
    const { app, request } = web();
    const Page = service('Page', [Work]);
    const ended = gate();
    const { late } = await request(1, () => {
      warm(() => app.make(Page));
      return { late: ended.promise.then(() => app.make(Page)) };
    });
    ended.open();
    await expectRejection(late, 'IOC_DISPOSED');
  });
});

describe('withScope', () => {
  test("returns the callback's result, and disposes after the callback has finished", async () => {
    const log = [];
    const app = new Container();
    app.scoped('db', closable(log, 'closed'));
    const result = await app.withScope(async (scope) => {
      scope.make('db');
      await turn();
      log.push('worked');
      return 'result';
    });
    expect([result, log]).toEqual(['result', ['worked', 'closed']]);
  });

  test("disposes when the callback throws, and loses neither that error nor a disposer's", async () => {
    const log = [];
    const [own, closing] = [new Error('own'), new Error('closing')];
    const app = new Container();
    app.scoped('db', closable(log, 'closed'));
    app.scoped('bad', () => 1, { dispose: () => fail(closing) });
    const failAfterMaking = (key) => rejectionOf(app.withScope(() => app.make(key) && fail(own)));
    expect(await failAfterMaking('db')).toBe(own);
    expect(log).toEqual(['closed']);
    expect((await failAfterMaking('bad')).errors).toEqual([own, closing]);
  });
});

describe('a singleton never keeps a request', () => {
  const roads = {
    directly: [(app) => app.singleton('cache', service('Cache', [User])), ['Cache']],
    'through transients': [(app) => app.singleton('cache', service('A', [service('B', [User])])), ['A', 'B']],
    'as a link': [(app) => app.singleton('cache', User), []],
    'from its factory': [(app) => app.singleton('cache', (c) => c.make(User)), []],
    'from its factory, by the outer container': [(app) => app.singleton('cache', () => app.make(User)), []],
    'from a shared factory': [(app) => app.bindShared('cache', (c) => c.make(User)), []],
    'with by': [(app) => app.singleton('cache', (c) => c.make(User), { by: () => 1 }), []],
    'from its extender': [
      (app) => [app.singleton('cache', () => 1), app.extend('cache', (_, c) => c.make(User))],
      [],
    ],
    'from its hook': [
      (app) => [app.singleton('cache', () => 1), app.resolving('cache', (_, c) => c.make(User))],
      [],
    ],
    'by calling lazy while it is built': [
      (app) => app.singleton('cache', (c) => c.make(service('Lazy', [lazy(User)])).args[0]()),
      [],
    ],
  };

  test.each(Object.keys(roads))('%s', async (road) => {
    const [register, between] = roads[road];
    const { app, request } = web();
    register(app);
    const path = ['cache', ...between, 'User'];
    await request('first', async (scope) => {
      warm(() => scope.make(User));
      expect(expectFailure(() => scope.make('cache'), 'IOC_SCOPE', path).message).toContain('singleton');
      expectFailure(() => app.make('cache'), 'IOC_SCOPE', path);
      await expectRejection(scope.makeAsync('cache'), 'IOC_SCOPE', path);
    });
  });

  test('through a transient that is already warm', async () => {
    const { app, request } = web();
    const Page = service('Page', [User]);
    app.singleton('cache', (c) => c.make(Page));
    await request(1, () => {
      warm(() => app.make(Page));
      expectFailure(() => app.make('cache'), 'IOC_SCOPE', ['cache', 'Page', 'User']);
    });
  });

  test('after an await in its factory', async () => {
    const { app, request } = web();
    app.singleton('cache', async () => [await turn(), app.make(User)]);
    await request(1, () => expectRejection(app.makeAsync('cache'), 'IOC_SCOPE', ['cache', 'User']));
  });

  test('as its container', async () => {
    const { app, request } = web();
    app.singleton('factory', (c) => c);
    app.singleton('class', service('Locator', [Container]));
    await request(1, (scope) => {
      expect(scope.make('factory')).toBe(app);
      expect(scope.make('class').args[0]).toBe(app);
    });
  });

  test('in work that its factory or constructor starts', async () => {
    const { app, request } = web();
    const start = () => turn().then(currentScope);
    class Poller {
      started = start();
    }
    app.singleton('factory', () => ({ started: start() }));
    app.singleton('link', Poller);
    app.singleton('deep', service('Deep', [Poller]));
    await request(1, async () => {
      const pollers = [app.make('factory'), app.make('link'), app.make('deep').args[0]];
      for (const { started } of pollers) expect(await started).toBeUndefined();
    });
  });

  test('but its factory may open a scope of its own', async () => {
    const { app, request } = web();
    app.singleton('report', () => request('system', () => app.make(User)));
    expect(await request('first', () => app.makeAsync('report'))).toBe('system');
  });
});

test('1,000 interleaved scopes over a three-level async graph see only their own values', async () => {
  const { app, request } = web();
  const pause = async (jobs) => {
    for (let job = 0; job < jobs; job++) await undefined;
    if (jobs % 3 === 0) await turn();
  };
  app.singleton('pool', () => pause(3).then(() => ({})));
  app.scoped('session', async (c) => {
    await pause(c.make(User) % 7);
    return { user: app.make(User), pool: await c.makeAsync('pool') };
  });
  app.bind('cart', async (c) => {
    await pause(c.make(User) % 5);
    return { session: await app.makeAsync('session'), user: c.make(User) };
  });
  const Checkout = service('Checkout', ['cart', 'session', service('Profile', [User, Work])]);
  const seen = await Promise.all(
    times(1000, (id) =>
      request(id, async (scope) => {
        await pause(id % 11);
        const [cart, session, profile] = (await app.makeAsync(Checkout)).args;
        const again = app.make(profile.constructor).args;
        const consistent = cart.session === session && again[1] === scope.make(Work);
        return {
          users: [cart.user, session.user, profile.args[0], again[0]],
          consistent,
          pool: session.pool,
        };
      }),
    ),
  );
  expect(
    seen.filter(({ users, consistent }, id) => !consistent || users.some((user) => user !== id)),
  ).toEqual([]);
  expect(new Set(seen.map(({ pool }) => pool)).size).toBe(1);
});

test('a scope whose own build failed uses an instance that the container gets later', () => {
  const app = new Container();
  app.scoped('key', 'missing');
  const scope = app.createScope();
  expectFailure(() => scope.make('key'), 'IOC_UNRESOLVABLE');
  app.instance('key', 'given');
  expect(scope.make('key')).toBe('given');
});

test('work that outlives its scope can still make singletons and open a new scope', async () => {
  const { app, request } = web();
  app.singleton('pool', () => 'pool');
  const ended = gate();
  const { late } = await request(1, () => ({
    late: ended.promise.then(() => Promise.all([app.make('pool'), request(2, () => app.make(User))])),
  }));
  ended.open();
  expect(await late).toEqual(['pool', 2]);
});

test('a constructor sees the scope that was asked, cold and warm', () => {
  const { app } = web();
  class Locator {
    work = app.make(Work);
  }
  warm(() => {
    const scope = app.createScope();
    expect(scope.make(Locator).work).toBe(scope.make(Work));
  });
});

test('instance inside a request that has ended gives no other request that value', async () => {
  const { app, request } = web();
  const ended = gate();
  const { late } = await request(1, () => ({ late: ended.promise.then(() => app.instance(User, 'late')) }));
  ended.open();
  await expectRejection(late, 'IOC_DISPOSED');
  expectFailure(() => app.createScope().make(User), 'IOC_UNRESOLVABLE');
});

test("a request's lazy is not captured by a singleton that calls it after an await", async () => {
  const { app, request } = web();
  await request(1, async (scope) => {
    const [user] = scope.make(service('Page', [lazy(User)])).args;
    app.singleton('cache', () => turn().then(user));
    await expectRejection(app.makeAsync('cache'), 'IOC_SCOPE');
  });
});

test('unbind drops the values of a class that declares itself scoped', () => {
  const app = new Container();
  class Work {
    static lifetime = 'scoped';
  }
  const scope = app.createScope();
  const before = scope.make(Work);
  app.unbind(Work);
  expect(scope.make(Work)).not.toBe(before);
});
