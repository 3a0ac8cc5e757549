import { Application, Container, ServiceProvider } from '@ioc/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { closable, expectFailure, fail, gate, rejectionOf, service, turn } from './support.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  Container.setInstance(null);
});

const timeout = 1000;
const never = () => new Promise(() => {});

/** An application with a first provider and a pool, which are the last things to stop. */
async function started(...providers) {
  const log = [];
  class First extends ServiceProvider {
    register() {
      this.app.singleton('pool', closable(log, 'pool'));
      this.app.scoped('work', closable(log, 'work', ['pool']));
    }
    boot() {
      this.app.make('pool');
    }
    shutdown() {
      log.push('First');
    }
  }
  const app = new Application({ providers: [First, ...providers] });
  const boot = app.boot();
  await turn();
  return { app, log, boot };
}

/** The messages of a shutdown that runs out of time. */
async function passedOver(shutdown, milliseconds = 2 * timeout) {
  const outcome = rejectionOf(shutdown);
  await vi.advanceTimersByTimeAsync(milliseconds);
  const error = await outcome;
  expect(error).toBeInstanceOf(AggregateError);
  for (const { message } of error.errors.slice(0, 3)) expect(error.message).toContain(message);
  return error.errors.map(({ message }) => message);
}

const timedOut = (name) => `Shutting down timed out, and passed over ${name}.`;

describe('running scopes', () => {
  test('are waited for, may still resolve, and are disposed first', async () => {
    const { app, log } = await started();
    const request = gate();
    const served = app.withScope(() => request.promise.then(() => app.make('work')));
    const shutdown = app.shutdown({ timeout });
    await vi.advanceTimersByTimeAsync(timeout - 1);
    expect(log).toEqual([]);
    request.open();
    await Promise.all([served, shutdown]);
    expect(log).toEqual(['work', 'First', 'pool']);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    ['a request scope', (app) => app.createScope()],
    ["a child's scope", (app) => app.createChild().createScope()],
  ])('include %s, until its async disposer has finished', async (_, open) => {
    const { app, log } = await started();
    const [scope, closed] = [open(app), gate()];
    scope.run(() => scope.instance('work', {}, { dispose: () => closed.promise }));
    const shutdown = app.shutdown({ timeout });
    const disposal = scope.dispose();
    await turn();
    expect(log).toEqual([]);
    closed.open();
    await Promise.all([disposal, shutdown]);
    expect(log).toEqual(['First', 'pool']);
  });

  test('do not include those that have ended or failed, or those of another container', async () => {
    const { app, log } = await started();
    await app.withScope(() => {});
    await rejectionOf(app.withScope(() => fail(new Error('failed'))));
    await rejectionOf(app.withScope(null));
    new Container().withScope(never);
    await app.shutdown({ timeout });
    expect(log).toEqual(['First', 'pool']);
  });

  test('are not waited for without the option', async () => {
    const { app, log } = await started();
    app.withScope(never);
    await app.shutdown();
    expect([log, vi.getTimerCount()]).toEqual([['First', 'pool'], 0]);
  });

  test('do not include the one that asks for the shutdown', async () => {
    const { app, log } = await started();
    const other = gate();
    app.withScope(() => other.promise.then(() => log.push('other')));
    const asking = app.withScope(() => app.shutdown({ timeout }));
    await turn();
    expect(log).toEqual([]);
    other.open();
    await asking;
    expect(log).toEqual(['other', 'First', 'pool']);
  });

  test('are still waited for when the one that asked ends first', async () => {
    const { app, log } = await started();
    const other = gate();
    app.withScope(() => other.promise);
    const { shutdown } = await app.withScope(() => ({ shutdown: app.shutdown({ timeout }) }));
    await turn();
    expect(log).toEqual([]);
    other.open();
    await shutdown;
    expect(log).toEqual(['First', 'pool']);
  });
});

describe('what is stuck is named and passed over, and the rest still runs:', () => {
  class Stuck extends ServiceProvider {
    boot() {
      return never();
    }
  }
  class Stubborn extends ServiceProvider {
    shutdown() {
      return never();
    }
  }
  const stuckDisposer = (app, key = 'queue') => {
    app.singleton(key, service('Queue', ['pool']), { dispose: never });
    app.make(key);
  };
  const failedCaller = (app) => {
    app.singleton('slow', never);
    app.bind('failing', () => Promise.reject(new Error('failed')));
    return rejectionOf(app.makeAsync(service('Page', ['slow', 'failing'])));
  };

  test.each([
    ['2 running scope(s)', (app) => void [app.withScope(never), app.withScope(never)]],
    ['Stuck.boot()', (app) => void app.register(Stuck)],
    ['Stubborn.shutdown()', (app) => app.register(Stubborn)],
    ['a terminating callback', (app) => app.terminating(never)],
    ['the disposer of queue', stuckDisposer],
    ['the disposer of socket', (app) => app.instance('socket', {}, { dispose: never })],
    ['an unfinished build', failedCaller],
  ])('%s', async (name, arrange) => {
    const { app, log } = await started();
    await arrange(app);
    expect(await passedOver(app.shutdown({ timeout }))).toEqual([timedOut(name)]);
    expect(log).toEqual(['First', 'pool']);
    expect(vi.getTimerCount()).toBe(0);
    expectFailure(() => app.make('pool'), 'IOC_DISPOSED');
  });

  test('the first boot, after which no other provider boots', async () => {
    const slow = gate();
    const boot = vi.fn();
    class Slow extends ServiceProvider {
      boot = () => slow.promise;
    }
    class Later extends ServiceProvider {
      boot = boot;
    }
    const { app, log } = await started(Slow, Later);
    expect(await passedOver(app.shutdown({ timeout }))).toEqual([timedOut('Slow.boot()')]);
    slow.open();
    await turn();
    expect([log, boot.mock.calls, app.isBooted()]).toEqual([['First', 'pool'], [], false]);
  });

  test.each(['booting', 'booted'])('a %s callback', async (phase) => {
    const app = new Application();
    app[phase](never);
    app.boot();
    await turn();
    expect(await passedOver(app.shutdown({ timeout }))).toEqual([timedOut(`a ${phase} callback`)]);
  });

  test('several, in order, beside ordinary errors and within twice the timeout', async () => {
    const { app, log } = await started(Stubborn);
    app.withScope(never);
    app.terminating(() => fail(new Error('failed')));
    stuckDisposer(app);
    expect(await passedOver(app.shutdown({ timeout }))).toEqual([
      timedOut('1 running scope(s)'),
      'failed',
      timedOut('Stubborn.shutdown()'),
      timedOut('the disposer of queue'),
    ]);
    expect(log).toEqual(['First', 'pool']);
  });

  test('a step that a shutdown without the option is stuck on', async () => {
    const { app, log } = await started(Stubborn);
    const first = app.shutdown();
    await vi.advanceTimersByTimeAsync(100 * timeout);
    expect(log).toEqual([]);
    app.shutdown({ timeout });
    expect(await passedOver(first)).toEqual([timedOut('Stubborn.shutdown()')]);
  });
});

test('a step that fails after it was passed over has its error logged', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { app } = await started();
  const [late, error] = [gate(), new Error('late')];
  app.terminating(() => late.promise);
  await passedOver(app.shutdown({ timeout }));
  late.fail(error);
  await turn();
  expect(logged.mock.calls.flat()).toContain(error);
});

test('with a timeout of 0, what is not stuck still runs', async () => {
  const { app, log } = await started();
  app.withScope(never);
  expect(await passedOver(app.shutdown({ timeout: 0 }), 100)).toEqual([timedOut('1 running scope(s)')]);
  expect(log).toEqual(['First', 'pool']);
});

test('a timeout of Infinity waits', async () => {
  const { app, log } = await started();
  const request = gate();
  app.withScope(() => request.promise);
  const shutdown = app.shutdown({ timeout: Number.POSITIVE_INFINITY });
  await vi.advanceTimersByTimeAsync(24 * 3_600_000);
  expect(log).toEqual([]);
  request.open();
  await shutdown;
});

test("shutdown can be a signal handler, which is passed the signal's name", async () => {
  const { app, log } = await started();
  await app.shutdown('SIGTERM', 15);
  expect(log).toEqual(['First', 'pool']);
});
