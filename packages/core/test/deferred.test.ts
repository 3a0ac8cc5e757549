import { Application, Container, injected, lazy, list, optional, ServiceProvider, tagged } from '@ioc/core';
import { override } from '@ioc/core/extension';
import { graph, validate } from '@ioc/core/inspect';
import { afterEach, describe, expect, test } from 'vitest';
import { expectFailure, expectRejection, fail, gate, service, times, turn, warm } from './support.ts';

afterEach(() => void Container.setInstance(null));

async function booted({ register, boot } = {}) {
  const log = [];
  class Mail extends ServiceProvider {
    static provides = ['mailer', 'transport', 'mail'];
    static tags = ['channels'];
    register() {
      log.push('register');
      this.app.singleton('transport', () => 'smtp');
      this.app.singleton('mailer', (c) => `mailer over ${c.make('transport')}`);
      this.app.alias('mailer', 'mail');
      this.app.tag('mailer', 'channels');
      register?.(this.app);
    }
    boot() {
      log.push('boot');
      return boot?.(this.app);
    }
    shutdown() {
      log.push('shutdown');
    }
  }
  const app = new Application({ providers: [Mail] });
  await app.boot();
  return { app, log };
}

const MAILER = 'mailer over smtp';
const firstArgument = (app, entry) => app.make(service('User', [entry])).args[0];

test('it stays unloaded until needed, though its keys count as bound', async () => {
  const { app, log } = await booted();
  expect([app.bound('mailer'), app.resolved('mailer'), validate(app)]).toEqual([true, false, []]);
  expect(graph(app, ['mailer']).nodes[0].kind).toBe('deferred');
  firstArgument(app, lazy('mailer'));
  await app.shutdown();
  expect(log).toEqual([]);
});

test.each([
  ['make', (app) => app.make('mailer')],
  ['makeAsync', (app) => app.makeAsync('mailer')],
  ['parameters', (app) => app.make('mailer', { a: 1 })],
  ['its own alias', (app) => app.make('mail')],
  ['another alias', (app) => app.alias('mailer', 'other') ?? app.make('other')],
  ['a dependency', (app) => firstArgument(app, 'mailer')],
  ['optional', (app) => firstArgument(app, optional('mailer'))],
  ['list', (app) => firstArgument(app, list('mailer'))[0]],
  ['lazy', (app) => firstArgument(app, lazy('mailer'))()],
  ['a tag', (app) => [...app.tagged('channels')][0]],
  ['the size of a tag', (app) => app.tagged('channels').size === 1 && MAILER],
  ['an injected tag', (app) => firstArgument(app, tagged('channels'))[0]],
  ['call', (app) => app.call(injected(['mailer'], (mailer) => mailer))],
  ['a scope', (app) => app.withScope((scope) => scope.make('mailer'))],
  ['a child', (app) => app.createChild().make('mailer')],
  ["a child's injected tag", (app) => firstArgument(app.createChild(), tagged('channels'))[0]],
])('it loads once, when first needed through %s', async (_, use) => {
  const { app, log } = await booted();
  for (let round = 0; round < 3; round++) expect(await use(app)).toBe(MAILER);
  await app.shutdown();
  expect(log).toEqual(['register', 'boot', 'shutdown']);
});

describe('loading never overwrites', () => {
  test.each([
    ['an instance', (app) => app.instance('transport', 'fake')],
    ['a binding', (app) => app.bind('transport', () => 'fake')],
    ['a swap', (app) => override(app, 'transport', 'fake')],
    ['an alias', (app) => app.instance('other', 'fake') && app.alias('other', 'transport')],
  ])('%s', async (_, replace) => {
    const { app, log } = await booted();
    replace(app);
    expect([app.make('transport'), log]).toEqual(['fake', []]);
    expect([app.make('mailer'), app.make('transport')]).toEqual(['mailer over fake', 'fake']);
  });

  test('but its binding is there when the instance or the swap has gone', async () => {
    const { app } = await booted();
    app.instance('transport', 'fake');
    const restore = override(app, 'mailer', 'swapped');
    expect([...app.tagged('channels')]).toEqual(['swapped']);
    restore();
    app.forgetInstance('transport');
    expect(app.make('mailer')).toBe(MAILER);
  });
});

test('its services can be extended and hooked beforehand, without loading it', async () => {
  const { app, log } = await booted({ register: (app) => app.instance('transport', 'given') });
  const heard = [];
  app.extend('transport', (value) => `${value}!`);
  app.extend('mailer', (value) => `${value} 1`);
  app.extend('mail', (value) => `${value} 2`);
  app.beforeResolving('mailer', () => heard.push('before'));
  app.resolving('mailer', () => heard.push('resolving'));
  expect(log).toEqual([]);
  expect([app.make('mailer'), heard]).toEqual(['mailer over given! 1 2', ['before', 'resolving']]);
});

test('its boot may use its own services', async () => {
  const seen = [];
  const { app } = await booted({
    boot: (app) => void seen.push(app.make('mailer'), ...app.tagged('channels')),
  });
  expect([app.make('mailer'), ...seen]).toEqual([MAILER, MAILER, MAILER]);
});

test('an async boot is awaited by overlapping callers, and is IOC_ASYNC for make', async () => {
  const slow = gate();
  const { app, log } = await booted({
    boot: (app) => slow.promise.then(() => log.push(app.make('transport'))),
  });
  expectFailure(() => app.make('mailer'), 'IOC_ASYNC', ['mailer']);
  const made = times(10, (index) => app.makeAsync(index % 2 ? 'mailer' : 'mail').then(() => log.length));
  await turn();
  expectFailure(() => app.make('transport'), 'IOC_ASYNC');
  slow.open();
  expect(await Promise.all(made)).toEqual(times(10, () => 3));
  expect([warm(() => app.make('mailer')), log]).toEqual([MAILER, ['register', 'boot', 'smtp']]);
});

test.each(['register', 'boot'])('a failure in %s is not cached', async (step) => {
  let attempts = 0;
  const { app, log } = await booted({ [step]: () => void (++attempts > 1 || fail(new Error('first'))) });
  expect(() => app.make('mailer')).toThrow('first');
  expect([app.make('mailer'), attempts, log.at(-1)]).toEqual([MAILER, 2, 'boot']);
});

test('it is loaded outside the request that needed it first', async () => {
  const { app } = await booted({ boot: (app) => app.make('user') });
  app.scoped('user', () => 'first');
  await app.withScope((scope) => expectRejection(scope.makeAsync('mailer'), 'IOC_SCOPE'));
});

test('a key that it promised but did not bind is unresolvable', async () => {
  class Forgetful extends ServiceProvider {
    static provides = ['promised'];
  }
  const app = new Application({ providers: [Forgetful] });
  await app.boot();
  times(2, () => expectFailure(() => app.make('promised'), 'IOC_UNRESOLVABLE', ['promised']));
});

test('it may provide a class, a scoped key, and a member of a tag that has others', async () => {
  const Pool = service('Pool');
  class Database extends ServiceProvider {
    static provides = [Pool, 'user'];
    static tags = ['checks'];
    register() {
      this.app.singleton(Pool);
      this.app.scoped('user');
      this.app.tag(Pool, 'checks');
    }
  }
  const app = new Application();
  await app.boot();
  app.instance('disk', 'disk');
  app.tag('disk', 'checks');
  const Health = service('Health', [tagged('checks'), Pool]);
  warm(() => app.make(Health));
  await app.register(Database);
  const [checks, pool] = app.make(Health).args;
  expect(checks[0]).toBe('disk');
  expect(checks[1]).toBe(pool);
  expect(await app.withScope((scope) => scope.instance('user', 1) && scope.make('user'))).toBe(1);
});

test('a scoped key that it provides can be supplied through the container, without leaking to other scopes', async () => {
  class Auth extends ServiceProvider {
    static provides = ['user'];
    register() {
      this.app.scoped('user');
    }
  }
  const app = new Application({ providers: [Auth] });
  await app.boot();
  expect(await app.withScope(() => app.instance('user', 'first') && app.make('user'))).toBe('first');
  expectFailure(() => app.createScope().make('user'), 'IOC_UNRESOLVABLE');
});

test("another provider's register can need it, and it boots with the rest", async () => {
  const log = [];
  class Eager extends ServiceProvider {
    register() {
      log.push(this.app.make('late'));
    }
  }
  class Late extends ServiceProvider {
    static provides = ['late'];
    register() {
      this.app.instance('late', 'made');
    }
    boot() {
      log.push('boot');
    }
  }
  await new Application({ providers: [Eager, Late] }).boot();
  expect(log).toEqual(['made', 'boot']);
});

test('two of them may need each other while they boot', async () => {
  const seen = [];
  const needing = (own, other) =>
    class extends ServiceProvider {
      static provides = [own];
      register() {
        this.app.instance(own, own);
      }
      async boot() {
        await turn();
        seen.push(await this.app.makeAsync(other));
      }
    };
  const app = new Application({ providers: [needing('a', 'b'), needing('b', 'a')] });
  await app.boot();
  expect(await Promise.all([app.makeAsync('a'), app.makeAsync('b')])).toEqual(['a', 'b']);
  expect(seen.toSorted()).toEqual(['a', 'b']);
});

test('flush forgets it too', async () => {
  const { app } = await booted();
  app.flush();
  expect(app.bound('mailer')).toBe(false);
});
