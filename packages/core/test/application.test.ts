import { Application, Container, config, ServiceProvider } from '@ioc/core';
import { graph, validate } from '@ioc/core/inspect';
import { afterEach, describe, expect, test } from 'vitest';
import {
  closable,
  expectFailure,
  expectRejection,
  fail,
  gate,
  rejectionOf,
  service,
  turn,
} from './support.ts';

afterEach(() => void Container.setInstance(null));

/** A provider that logs each step when it has finished. `steps` may add work to any of them. */
const provider = (log, name, steps = {}) =>
  class extends ServiceProvider {
    register() {
      steps.register?.(this.app);
      log.push(`register ${name}`);
    }
    async boot() {
      await turn();
      await steps.boot?.(this.app);
      log.push(`boot ${name}`);
    }
    async shutdown() {
      await turn();
      await steps.shutdown?.(this.app);
      log.push(`shutdown ${name}`);
    }
  };

describe('what it binds', () => {
  test('itself', () => {
    const app = new Application();
    expect(app).toBeInstanceOf(Container);
    for (const key of ['app', Application, Container]) expect(app.make(key)).toBe(app);
    expect(app.createScope().make('app')).toBe(app);
  });

  test('the configuration', () => {
    const app = new Application({ config: { mail: { host: 'localhost', secure: false } } });
    const settings = app.make('config');
    expect(settings.get('mail.host', 'other')).toBe('localhost');
    expect(settings.get('mail.secure', true)).toBe(false);
    expect(settings.get('mail')).toEqual({ host: 'localhost', secure: false });
    for (const path of ['mail.port', 'mail.host.length', 'a.b.c', 'constructor', '__proto__', '']) {
      expect([settings.get(path), settings.get(path, 25)]).toEqual([undefined, 25]);
    }
    expect(app.make(service('Mail', [config('mail.host'), config('mail.port', 25)])).args).toEqual([
      'localhost',
      25,
    ]);
  });

  test.each([
    ['/srv/shop', '/srv/shop/'],
    ['/srv/shop/', '/srv/shop/'],
    ['/', '/'],
    ['C:\\shop', 'C:\\shop\\'],
  ])('the paths under %s', (basePath, prefix) => {
    const app = new Application({ basePath });
    expect(app.make('path.base')).toBe(basePath);
    for (const folder of ['config', 'storage', 'public', 'database']) {
      expect(app.make(`path.${folder}`)).toBe(prefix + folder);
    }
  });

  test('all of which forgetInstances leaves in place', () => {
    const app = new Application({ config: { port: 80 } });
    const keys = ['app', 'config', 'env', 'path.base', 'path.storage'];
    const before = keys.map((key) => app.make(key));
    app.forgetInstances();
    for (const [index, key] of keys.entries()) expect(app.make(key)).toBe(before[index]);
  });

  test('the environment', () => {
    const app = new Application({ environment: 'staging' });
    expect([app.environment(), app.environment('local', 'staging'), app.environment('local')]).toEqual([
      'staging',
      true,
      false,
    ]);
  });
});

describe('boot', () => {
  test('makes it the process-wide container, registers all providers, then boots them in order', async () => {
    const log = [];
    const first = provider(log, 'a', { register: (app) => log.push(Container.getInstance() === app) });
    const app = new Application({ providers: [first, provider(log, 'b'), first] });
    expect(log).toEqual([]);
    await Promise.all([app.boot(), app.boot()]);
    await app.boot();
    expect(log).toEqual([true, 'register a', 'register b', 'boot a', 'boot b']);
  });

  test('gets method injection, async dependencies included', async () => {
    const seen = [];
    class Routes extends ServiceProvider {
      static injectMethods = { boot: ['db', config('port')] };
      boot(db, port) {
        seen.push(db, port);
      }
    }
    const database = provider([], 'db', { register: (app) => app.singleton('db', async () => 'db') });
    await new Application({
      providers: [Routes, class extends ServiceProvider {}, database],
      config: { port: 80 },
    }).boot();
    expect(seen).toEqual(['db', 80]);
  });

  test('with undeclared parameters is an error', async () => {
    class Needy extends ServiceProvider {
      boot(db) {
        return db;
      }
    }
    await expectRejection(new Application({ providers: [Needy] }).boot(), 'IOC_UNRESOLVABLE', ['Needy.boot']);
  });

  test('that fails shuts down what had started, disposes, and gives the same error', async () => {
    const log = [];
    const error = new Error('boot');
    const app = new Application({
      providers: [
        provider(log, 'a', {
          boot: (app) => app.make(closable(log, 'disposed', [], { lifetime: 'singleton' })),
        }),
        provider(log, 'b'),
        provider(log, 'c', { boot: () => fail(error) }),
        provider(log, 'd'),
      ],
    });
    expect(await rejectionOf(app.boot())).toBe(error);
    expect(log.slice(4)).toEqual(['boot a', 'boot b', 'shutdown b', 'shutdown a', 'disposed']);
    expect(await rejectionOf(app.boot())).toBe(error);
  });

  test('that fails in register boots nothing', async () => {
    const log = [];
    const error = new Error('register');
    const app = new Application({
      providers: [provider(log, 'a'), provider(log, 'b', { register: () => fail(error) })],
    });
    expect(await rejectionOf(app.boot())).toBe(error);
    expect(log).toEqual(['register a']);
  });
});

describe('register', () => {
  test('before boot registers at once, and boots with the rest', async () => {
    const log = [];
    const app = new Application();
    const Late = provider(log, 'a');
    await app.register(Late);
    await app.register(Late);
    expect(log).toEqual(['register a']);
    await app.boot();
    expect(log).toEqual(['register a', 'boot a']);
  });

  test('after boot also boots, once, and the provider is shut down first', async () => {
    const log = [];
    const app = new Application({ providers: [provider(log, 'a')] });
    await app.boot();
    const Late = provider(log, 'b');
    app.register(Late);
    await app.register(Late);
    expect(log.slice(2)).toEqual(['register b', 'boot b']);
    await app.shutdown();
    expect(log.slice(4)).toEqual(['shutdown b', 'shutdown a']);
  });

  test.each(['register', 'boot'])("works inside another provider's %s", async (step) => {
    const log = [];
    const outer = provider(log, 'outer', { [step]: (app) => app.register(provider(log, 'inner')) });
    await new Application({ providers: [outer] }).boot();
    expect(log.toSorted()).toEqual(['boot inner', 'boot outer', 'register inner', 'register outer']);
  });

  test('inside a request does not give the provider that request', async () => {
    const app = new Application();
    app.scoped('user', () => 'first');
    await app.boot();
    const Late = provider([], 'a', { boot: (app) => app.make('user') });
    await app.withScope(() => expectRejection(app.register(Late), 'IOC_SCOPE'));
  });

  test('can be tried again after a failure', async () => {
    const log = [];
    const app = new Application();
    await app.boot();
    let attempts = 0;
    const Flaky = provider(log, 'a', { boot: () => ++attempts > 1 || fail(new Error('first')) });
    await expect(app.register(Flaky)).rejects.toThrow('first');
    await app.register(Flaky);
    expect(log.at(-1)).toBe('boot a');
  });
});

describe('shutdown', () => {
  test('runs in reverse, once, and then disposes', async () => {
    const log = [];
    const Pool = closable(log, 'disposed', [], { lifetime: 'singleton' });
    const app = new Application({
      providers: [provider(log, 'a', { shutdown: (app) => app.make(Pool) }), provider(log, 'b')],
    });
    await app.boot();
    await Promise.all([app.shutdown(), app.shutdown(), app.dispose()]);
    expect(log.slice(4)).toEqual(['shutdown b', 'shutdown a', 'disposed']);
    expectFailure(() => app.make('config'), 'IOC_DISPOSED');
    await expectRejection(
      Promise.resolve().then(() => app.register(provider(log, 'c'))),
      'IOC_DISPOSED',
    );
  });

  test('goes on after errors, and reports them together', async () => {
    const log = [];
    const errors = [new Error('provider'), new Error('disposer')];
    const app = new Application({
      providers: [provider(log, 'a'), provider(log, 'b', { shutdown: () => fail(errors[0]) })],
    });
    app.instance('pool', 1, { dispose: () => fail(errors[1]) });
    await app.boot();
    expect((await rejectionOf(app.shutdown())).errors).toEqual(errors);
    expect(log.at(-1)).toBe('shutdown a');
  });

  test('during boot leaves no provider running', async () => {
    const log = [];
    const slow = gate();
    const app = new Application({ providers: [provider(log, 'a', { boot: () => slow.promise })] });
    const booting = app.boot();
    const stopping = app.shutdown();
    slow.open();
    await Promise.all([booting, stopping]);
    expect(log).toEqual(['register a', 'boot a', 'shutdown a']);
  });

  test("may be awaited inside a provider's boot", async () => {
    const app = new Application({ providers: [provider([], 'a', { boot: (app) => app.shutdown() })] });
    const settled = Promise.allSettled([app.boot()]).then(() => 'settled');
    const idle = (async () => {
      for (let turns = 0; turns < 20; turns++) await turn();
      return 'hung';
    })();
    expect(await Promise.race([settled, idle])).toBe('settled');
  });

  test('before boot runs no provider, and refuses a later boot', async () => {
    const log = [];
    const app = new Application({ providers: [provider(log, 'a')] });
    await app.shutdown();
    await expectRejection(app.boot(), 'IOC_DISPOSED');
    expect(log).toEqual([]);
  });
});

test.each([
  ['validate', (app) => validate(app).map(({ path }) => path.at(-1))],
  ['graph', (app) => graph(app).nodes.map(({ name }) => name)],
])('%s before boot registers the providers, once, and boots none', async (_, namesIn) => {
  const log = [];
  const app = new Application({
    providers: [provider(log, 'a', { register: (app) => app.bind('key', 'missing') })],
  });
  expect(namesIn(app)).toContain('missing');
  expect(log).toEqual(['register a']);
  await app.boot();
  expect(log).toEqual(['register a', 'boot a']);
});
