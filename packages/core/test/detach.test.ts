import { Container } from '@ioc/core';
import { currentScope } from '@ioc/core/extension';
import { expect, test } from 'vitest';
import {
  closable,
  expectFailure,
  expectRejection,
  fail,
  gate,
  service,
  thrownBy,
  times,
  turn,
} from './support.ts';

test("detach returns the callback's result or error as it is, and puts the scope back", async () => {
  const app = new Container();
  const [promise, error] = [Promise.resolve(), new Error('mine')];
  await app.withScope((scope) => {
    expect(app.detach(() => promise)).toBe(promise);
    expect(thrownBy(() => app.detach(() => fail(error)))).toBe(error);
    expect(currentScope()).toBe(scope);
  });
});

test('what it starts belongs to no request, during the request or after it', async () => {
  const app = new Container();
  app.scoped('user');
  app.singleton('pool', () => 'pool');
  const ended = gate();
  const { job } = await app.withScope((scope) => {
    scope.instance('user', 'A');
    const job = scope.detach(async () => {
      expectFailure(() => app.make('user'), 'IOC_SCOPE');
      await ended.promise;
      expectFailure(() => app.make('user'), 'IOC_SCOPE');
      return [
        app.make('pool'),
        await app.withScope((own) => own.instance('user', 'job') && app.make('user')),
      ];
    });
    return { job };
  });
  ended.open();
  expect(await job).toEqual(['pool', 'job']);
});

test('it leaves the scopes of unrelated containers too', async () => {
  const [app, other] = [new Container(), new Container()];
  other.scoped('work', service('Work'));
  await other.withScope(() =>
    app.withScope(() => app.detach(() => expectFailure(() => other.make('work'), 'IOC_SCOPE'))),
  );
});

function queueWithWorker(start) {
  const [app, connected, started] = [new Container(), gate(), {}];
  app.singleton('queue', async () => {
    started.job = start(app, () => app.makeAsync('queue'));
    await connected.promise;
    return {};
  });
  return { app, connected, started };
}

test('a background job that needs the service which started it is a cycle, and the message points to detach', async () => {
  const { app, connected, started } = queueWithWorker((_, job) => turn().then(job));
  const queue = app.makeAsync('queue');
  const error = await expectRejection(started.job, 'IOC_CYCLE');
  expect(error.message).toContain('start background work with detach()');
  connected.open();
  await queue;
});

test.each([
  ['at once', (app, job) => app.detach(job)],
  ['later', (app, job) => app.detach(() => Promise.resolve().then(job))],
])('detached, a job that asks %s waits for that service', async (_, start) => {
  const { app, connected, started } = queueWithWorker(start);
  const queue = app.makeAsync('queue');
  await turn();
  connected.open();
  expect(await started.job).toBe(await queue);
});

test('a job that a constructor detaches gets the finished singleton', async () => {
  const app = new Container();
  let runs = 0;
  class Queue {
    constructor() {
      if (++runs === 1) this.job = app.detach(() => app.makeAsync(Queue));
    }
  }
  app.singleton(Queue);
  const queue = app.make(Queue);
  expect(await queue.job).toBe(queue);
  expect(runs).toBe(1);
});

test('a real cycle through detach is still an error, and not a second singleton', () => {
  const app = new Container();
  let runs = 0;
  app.singleton('self', () => ++runs && app.detach(() => app.make('self')));
  expect(['IOC_CYCLE', 'IOC_ASYNC']).toContain(thrownBy(() => app.make('self')).code);
  expect(runs).toBe(1);
});

test('a singleton may run a detached job in a scope of its own while it is built', async () => {
  const [app, log] = [new Container(), []];
  app.scoped('work', closable(log, 'work'));
  app.singleton('warmer', () => ({ job: app.detach(() => app.withScope(() => void app.make('work'))) }));
  await app.make('warmer').job;
  expect(log).toEqual(['work']);
});

test('errors inside it have a path of their own, and the build around it keeps its path, warm or cold', () => {
  const app = new Container();
  const paths = new Set();
  class Inner {
    constructor() {
      paths.add(app.detach(() => thrownBy(() => app.make('missing')).path.join()));
      paths.add(thrownBy(() => app.make(Outer)).code);
    }
  }
  const Outer = service('Outer', [Inner]);
  times(100, () => app.make(Outer));
  expect([...paths]).toEqual(['missing', 'IOC_CYCLE']);
});
