import { Application, Container, injected, ServiceProvider } from '@ioc/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { closable, expectFailure, fail, rejectionOf, turn } from './support.ts';

afterEach(() => void Container.setInstance(null));

const error = new Error('mine');

function setUp() {
  const log = [];
  class Logging extends ServiceProvider {
    register() {
      log.push('register');
      this.app.singleton('pool', closable(log, 'pool'));
    }
    boot() {
      this.app.make('pool');
      log.push('boot');
    }
    shutdown() {
      log.push('shutdown');
    }
  }
  const later = (text) => () => turn().then(() => log.push(text));
  return { app: new Application({ providers: [Logging] }), log, later };
}

test('booting, booted and terminating run once, in order, and are each awaited', async () => {
  const { app, log, later } = setUp();
  for (const phase of ['terminating', 'booted', 'booting']) {
    app[phase](later(`${phase} 1`));
    app[phase]((given) => log.push(`${phase} 2, ${given === app && given.isBooted()}`));
  }
  await Promise.all([app.boot(), app.boot()]);
  expect(log.splice(0)).toEqual([
    'register',
    'booting 1',
    'booting 2, false',
    'boot',
    'booted 1',
    'booted 2, true',
  ]);
  await Promise.all([app.shutdown(), app.dispose()]);
  expect(log).toEqual(['terminating 1', 'terminating 2, true', 'shutdown', 'pool']);
});

test.each(['booting', 'booted', 'terminating'])('a %s callback may add another', async (phase) => {
  const [{ app }, added] = [setUp(), vi.fn()];
  app[phase](() => app[phase](added));
  await app.boot();
  await app.shutdown();
  expect(added).toHaveBeenCalledOnce();
});

test('a provider that a booting or booted callback registers is booted', async () => {
  const { app, log, later } = setUp();
  for (const phase of ['booting', 'booted']) {
    class Added extends ServiceProvider {
      boot = later(`added while ${phase}`);
    }
    app[phase](() => app.register(Added));
  }
  await app.boot();
  expect(log).toEqual(['register', 'boot', 'added while booting', 'added while booted']);
});

test.each([
  ['booting', ['register']],
  ['booted', ['register', 'boot', 'shutdown', 'pool']],
])('a %s callback that fails fails the boot, which shuts down what had started', async (phase, expected) => {
  for (const failing of [() => fail(error), () => Promise.reject(error)]) {
    const { app, log, later } = setUp();
    app[phase](failing);
    app[phase](later('next'));
    expect(await rejectionOf(app.boot())).toBe(error);
    expect(log).toEqual(expected);
  }
});

test.each(['booting', 'booted', 'terminating'])('a %s callback may await the shutdown', async (phase) => {
  const { app, log } = setUp();
  app[phase](() => turn().then(() => app.shutdown()));
  await app.boot();
  await app.shutdown();
  expect(log).toEqual(['register', 'boot', 'shutdown', 'pool']);
});

describe('booted', () => {
  test("runs at once after the boot, and its promise is that call's", async () => {
    const { app, log, later } = setUp();
    await app.boot();
    app.booted(() => log.push('at once'));
    expect(log.at(-1)).toBe('at once');
    await app.booted(later('awaited'));
    expect(log.at(-1)).toBe('awaited');
    expect(await rejectionOf(app.booted(() => Promise.reject(error)))).toBe(error);
  });

  test("may be awaited by a provider's boot, and still runs after all of them", async () => {
    const { app, log, later } = setUp();
    class Early extends ServiceProvider {
      async boot() {
        await this.app.booted(later('booted'));
        log.push('early');
      }
    }
    app.register(Early);
    await app.boot();
    expect(log).toEqual(['register', 'boot', 'early', 'booted']);
  });
});

describe('terminating', () => {
  test('injects a callback that was made by injected, and waits for its dependencies', async () => {
    const [{ app }, flush] = [setUp(), vi.fn()];
    app.singleton('queue', async () => 'queue');
    app.terminating(injected(['queue'], flush));
    await app.boot();
    await app.shutdown();
    expect(flush.mock.calls).toEqual([['queue']]);
  });

  test('reports errors when everything else has run', async () => {
    const { app, log, later } = setUp();
    app.terminating(() => fail(error));
    app.terminating(later('next'));
    await app.boot();
    expect((await rejectionOf(app.shutdown())).errors).toEqual([error]);
    expect(log.slice(2)).toEqual(['next', 'shutdown', 'pool']);
  });

  test('runs outside the request that asked for the shutdown', async () => {
    const { app, log } = setUp();
    app.scoped('user', () => 'A');
    app.terminating(() => log.push(expectFailure(() => app.make('user'), 'IOC_SCOPE').code));
    await app.withScope(() => app.shutdown());
    expect(log).toEqual(['IOC_SCOPE']);
  });
});

describe('a provider that is an instance', () => {
  class Disk extends ServiceProvider {
    constructor(name, log) {
      super();
      Object.assign(this, { name, log });
    }
    register() {
      this.app.instance(this.name, `disk ${this.name}`);
      this.log.push(`register ${this.name}`);
    }
    boot() {
      this.log.push(`boot ${this.app.make(this.name)}`);
    }
    shutdown() {
      this.log.push(`shutdown ${this.name}`);
    }
  }

  test('has its options and the application, and each instance runs once', async () => {
    const log = [];
    const [a, b] = [new Disk('a', log), new Disk('b', log)];
    const app = new Application({ providers: [a, a] });
    await app.boot();
    for (const provider of [b, b, a, Disk]) await app.register(provider);
    await app.shutdown();
    expect(log).toEqual([
      'register a',
      'boot disk a',
      'register b',
      'boot disk b',
      'shutdown b',
      'shutdown a',
    ]);
  });

  test('is deferred if its class is', async () => {
    class Deferred extends Disk {
      static provides = ['a'];
    }
    const log = [];
    const app = new Application({ providers: [new Deferred('a', log)] });
    await app.boot();
    expect(log).toEqual([]);
    expect([app.make('a'), log]).toEqual(['disk a', ['register a', 'boot disk a']]);
  });

  test('may serve one application after another', async () => {
    const log = [];
    const provider = new Disk('a', log);
    const [first, second] = [0, 1].map(() => new Application({ providers: [provider] }));
    await first.boot();
    await second.boot();
    expect([first.make('a'), second.make('a')]).toEqual(['disk a', 'disk a']);
  });

  test('that fails to register does not stand in the way of its class', async () => {
    const app = new Application();
    class Flaky extends ServiceProvider {
      register() {
        this.app.instance('flaky', this.isBroken ? fail(error) : 'registered');
      }
    }
    expect(() => app.register(Object.assign(new Flaky(), { isBroken: true }))).toThrow(error);
    await app.register(Flaky);
    await app.register(Flaky);
    expect(app.make('flaky')).toBe('registered');
  });
});
