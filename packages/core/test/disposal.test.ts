import { Container, injected, lazy, list, token } from '@ioc/core';
import * as fc from 'fast-check';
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

describe.each(['singleton', 'scoped'])('%s values', (verb) => {
  function setUp() {
    const app = new Container();
    return { app, log: [], owner: verb === 'scoped' ? app.createScope() : app };
  }

  test('are disposed by options.dispose, or else the async symbol, or else the sync one', async () => {
    const { app, log, owner } = setUp();
    const sync = () => ({ [Symbol.dispose]: () => log.push('sync') });
    const both = () => ({ ...sync(), [Symbol.asyncDispose]: () => turn().then(() => log.push('async')) });
    app[verb]('a', sync);
    app[verb]('b', both);
    app[verb]('c', both, { dispose: () => log.push('option') });
    app[verb]('d', () => 0, { dispose: (value) => log.push(value) });
    app[verb]('never made', sync);
    for (const key of 'abcd') owner.make(key);
    await owner[Symbol.asyncDispose]();
    expect(log).toEqual([0, 'option', 'async', 'sync']);
  });

  test.each([
    ['a constructor', (log) => closable(log, 'repo', ['connection'])],
    ['a transient', (log) => closable(log, 'repo', [service('Between', ['connection'])])],
    ['a factory', (log) => (c) => new (closable(log, 'repo'))(c.make('connection'))],
    [
      'an async factory',
      (log) => async (c) => new (closable(log, 'repo'))(await turn(), c.make('connection')),
    ],
    ['lazy', (log) => closable(log, 'repo', [lazy('connection')])],
  ])('a dependant through %s goes first', async (_, concrete) => {
    const { app, log, owner } = setUp();
    app[verb]('repo', concrete(log));
    app[verb]('connection', closable(log, 'connection'));
    await owner.makeAsync('repo');
    owner.make('connection');
    await owner.dispose();
    expect(log).toEqual(['repo', 'connection']);
  });

  test('each disposer has finished before the next starts', async () => {
    const { app, log, owner } = setUp();
    app[verb]('connection', closable(log, 'connection'));
    app[verb]('repo', (c) => c.make('connection') && 1, {
      dispose: () => turn().then(() => log.push('repo')),
    });
    owner.make('repo');
    await owner.dispose();
    expect(log).toEqual(['repo', 'connection']);
  });

  test('all are disposed although some throw, with one AggregateError; a second dispose runs none', async () => {
    const { app, log, owner } = setUp();
    const errors = [new Error('async'), new Error('sync')];
    app[verb]('a', closable(log, 'a'));
    app[verb]('b', () => 1, { dispose: () => fail(errors[1]) });
    app[verb]('c', () => 2, { dispose: async () => fail(errors[0]) });
    app[verb]('d', closable(log, 'd'));
    for (const key of 'abcd') owner.make(key);
    const error = await rejectionOf(owner.dispose());
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors).toEqual(errors);
    await owner.dispose();
    expect(log).toEqual(['d', 'a']);
  });

  test('an overlapping dispose waits for the first', async () => {
    const { app, log, owner } = setUp();
    const slow = gate();
    app[verb]('a', () => 1, { dispose: () => slow.promise.then(() => log.push('closed')) });
    owner.make('a');
    const both = times(2, () => owner.dispose().then(() => log.push('done')));
    await turn();
    slow.open();
    await Promise.all(both);
    expect(log).toEqual(['closed', 'done', 'done']);
  });

  test('an object under several keys is disposed once, after all that use it', async () => {
    const { app, log, owner } = setUp();
    const Pool = closable(log, 'pool');
    app[verb](Pool);
    app[verb]('repo', closable(log, 'repo', [Pool]));
    app[verb]('link', Pool);
    app[verb]('factory', (c) => c.make(Pool));
    for (const key of ['repo', 'link', 'factory']) owner.make(key);
    await owner.dispose();
    expect(log).toEqual(['repo', 'pool']);
  });

  test('a forgotten, replaced or flushed value is still disposed', async () => {
    const { app, log, owner } = setUp();
    app[verb]('a', closable(log, 'a'));
    owner.make('a');
    owner.forgetInstance('a');
    owner.make('a');
    app[verb]('a', closable(log, 'b'));
    owner.make('a');
    app.flush();
    await owner.dispose();
    expect(log).toEqual(['b', 'a', 'a']);
  });

  test('a value is disposed although its wrapper has no disposer, or its hook threw', async () => {
    const { app, log, owner } = setUp();
    app[verb]('wrapped', closable(log, 'wrapped'));
    app.extend('wrapped', (inner) => ({ inner }));
    app[verb]('hooked', closable(log, 'hooked'));
    app.resolving('hooked', () => fail(new Error('hook')));
    owner.make('wrapped');
    expect(() => owner.make('hooked')).toThrow('hook');
    await owner.dispose();
    expect(log).toEqual(['hooked', 'wrapped']);
  });

  test("a value is disposed although a hook for its class threw under an interface's key", async () => {
    const { app, log, owner } = setUp();
    const Pool = closable(log, 'pool');
    app[verb]('pool', Pool);
    app.resolving(Pool, () => fail(new Error('hook')));
    expect(() => owner.make('pool')).toThrow('hook');
    await owner.dispose();
    expect(log).toEqual(['pool']);
  });

  test('disposers may still resolve, and what they build is disposed too', async () => {
    const { app, log, owner } = setUp();
    app[verb]('logger', closable(log, 'logger'));
    app[verb]('a', () => 1, { dispose: () => turn().then(() => [owner.make('logger'), log.push('a')]) });
    owner.make('a');
    const disposing = owner.dispose();
    expectFailure(() => owner.make('a'), 'IOC_DISPOSED');
    await disposing;
    expect(log).toEqual(['a', 'logger']);
  });

  test('a disposer may await the disposal that it is part of', async () => {
    const { app, log, owner } = setUp();
    app[verb]('a', () => 1, { dispose: () => owner.dispose().then(() => log.push('a')) });
    owner.make('a');
    await owner.dispose();
    expect(log).toEqual(['a']);
  });

  test('transients, values built with parameters and given values are left alone', async () => {
    const { app, log, owner } = setUp();
    const Closable = closable(log, 'wrongly');
    app[verb]('shared', Closable);
    app[verb]('user', service('User', [Closable]));
    app[verb]('given', Closable);
    app[verb]('given with option', Closable);
    app[verb]('hands on', 'given');
    owner.make('user');
    owner.make('shared', { a: 1 });
    owner.instance('given', new Closable());
    owner.instance('given with option', new Closable(), { dispose: () => log.push('option') });
    owner.make('hands on');
    await owner.dispose();
    expect(log).toEqual(['option']);
  });

  test('their owner refuses to be used afterwards, also for warm keys', async () => {
    const { app, owner } = setUp();
    const Page = service('Page', ['key', lazy('key')]);
    app[verb]('key', () => 1);
    app.tag('key', 'tag');
    const [, later] = warm(() => owner.make('key') && owner.make(Page)).args;
    await owner.dispose();
    for (const use of [
      () => owner.make('key'),
      () => owner.make(Page),
      () => owner.build(Page),
      () => owner.call(injected([], () => {})),
      () => [...owner.tagged('tag')],
      () => owner.instance('key', 2),
      () => owner.bind('key', () => 2),
      () => owner.createScope(),
      () => owner.createChild(),
      later,
    ]) {
      expectFailure(use, 'IOC_DISPOSED');
    }
    await expectRejection(owner.makeAsync('key'), 'IOC_DISPOSED');
    await expectRejection(
      owner.withScope(() => {}),
      'IOC_DISPOSED',
    );
  });
});

test('every one of many scopes disposes its own values in order, and never a singleton', async () => {
  const log = [];
  const app = new Container();
  const Pool = closable(log, 'pool', [], { lifetime: 'singleton' });
  const Connection = closable(log, 'connection', [Pool], { lifetime: 'scoped' });
  const Repo = token('Repo');
  app.scoped(Repo, closable(log, 'repo', [Connection]));
  app.scoped('pool', Pool);
  app.scoped('container', () => app);
  const Page = service('Page', [Repo, 'pool', 'container']);
  for (let request = 0; request < 100; request++) {
    await app.withScope((scope) => void scope.make(Page));
    expect(log.splice(0)).toEqual(['repo', 'connection']);
  }
  await app.dispose();
  expect(log).toEqual(['pool']);
});

test('an object that a pool hands to one scope after another is released by each', async () => {
  const log = [];
  const app = new Container();
  const pooled = new (closable(log, 'released'))();
  app.scoped('connection', () => pooled);
  for (let request = 0; request < 3; request++) await app.withScope((scope) => void scope.make('connection'));
  expect(log).toHaveLength(3);
});

test('a scope works with await using, and cannot run afterwards', async () => {
  const log = [];
  const app = new Container();
  app.scoped('a', closable(log, 'a'));
  const scope = app.createScope();
  {
    await using used = scope;
    used.make('a');
  }
  expect(log).toEqual(['a']);
  expectFailure(() => scope.run(() => {}), 'IOC_DISPOSED');
});

test('a scope can still be disposed after its container', async () => {
  const log = [];
  const app = new Container();
  app.scoped('a', closable(log, 'a'));
  const scope = app.createScope();
  scope.make('a');
  await app.dispose();
  expectFailure(() => scope.make('a'), 'IOC_DISPOSED');
  await scope.dispose();
  expect(log).toEqual(['a']);
});

test('a service that throws on unknown properties can be shared, given and returned by a factory', async () => {
  const strict = () =>
    new Proxy(
      {},
      { get: (_, name) => (name === 'then' ? undefined : fail(new Error(`No ${String(name)} here`))) },
    );
  const app = new Container();
  app.singleton('shared', strict);
  app.bind('transient', strict);
  app.instance('given', strict());
  expect(app.make(service('User', ['shared', 'transient', 'given'])).args.length).toBe(3);
  await app.dispose();
});

test('in any graph without cycles, built in any order, dependants go first', async () => {
  const SIZE = 5;
  const node = fc.record({
    needs: fc.array(fc.tuple(fc.nat(SIZE), fc.boolean()), { maxLength: 2 }),
    asFactory: fc.boolean(),
    disposable: fc.constantFrom(true, true, false),
  });
  const property = fc.asyncProperty(
    fc.constantFrom('singleton', 'scoped'),
    fc.array(node, { minLength: SIZE, maxLength: SIZE }),
    fc.shuffledSubarray(times(SIZE, Number), { minLength: SIZE }),
    async (verb, nodes, order) => {
      const app = new Container();
      const log = [];
      const needsOf = (at) => nodes[at].needs.filter(([need]) => need < at);
      for (const [at, { asFactory, disposable }] of nodes.entries()) {
        const inject = needsOf(at).map(([need, isLazy]) => (isLazy ? lazy(`${need}`) : `${need}`));
        const Service = disposable ? closable(log, `${at}`, inject) : service(`${at}`, inject);
        app[verb](`${at}`, asFactory ? (c) => c.make(Service) : Service);
      }
      const below = (at) => needsOf(at).flatMap(([need]) => [need, ...below(need)]);
      for (const owner of verb === 'scoped' ? times(4, () => app.createScope()) : [app]) {
        for (const at of order) owner.make(`${at}`);
        await owner.dispose();
        const disposed = log.splice(0).map(Number);
        expect(disposed).toHaveLength(nodes.filter(({ disposable }) => disposable).length);
        for (const [position, at] of disposed.entries()) {
          expect(below(at).filter((need) => disposed.slice(0, position).includes(need))).toEqual([]);
        }
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a value that is given twice with a disposer is disposed once', async () => {
  const log = [];
  const app = new Container();
  const options = { dispose: () => log.push('closed') };
  const pool = {};
  app.instance('pool', pool, options);
  app.instance('pool', pool, options);
  await app.dispose();
  expect(log).toEqual(['closed']);
});

test('an extended singleton and the value inside it are not both closed when the wrapper closes that', async () => {
  const log = [];
  const app = new Container();
  app.singleton('pool', closable(log, 'inner'));
  app.make('pool');
  app.extend('pool', (inner) => ({ [Symbol.dispose]: () => [log.push('wrapper'), inner[Symbol.dispose]()] }));
  await app.dispose();
  expect(log).toEqual(['wrapper', 'inner']);
});

test('a stored singleton that is extended with a newer service is disposed before that service', async () => {
  const log = [];
  const app = new Container();
  app.singleton('mailer', () => ({}), { dispose: () => log.push('mailer') });
  app.singleton('logger', closable(log, 'logger'));
  app.make('mailer');
  app.extend('mailer', (inner, c) => ({ inner, logger: c.make('logger') }));
  await app.dispose();
  expect(log).toEqual(['mailer', 'logger']);
});

test("the disposer of a scoped key with no concrete gets each scope's value, unless that has its own", async () => {
  const log = [];
  const app = new Container();
  const Transaction = token('Transaction');
  app.scoped(Transaction, null, { dispose: (value) => log.push(value) });
  await app.withScope((scope) => scope.instance(Transaction, 'first'));
  await app.withScope(() => app.instance(Transaction, 'second'));
  await app.withScope((scope) => scope.instance(Transaction, 'third', { dispose: () => log.push('own') }));
  await app.withScope(() => {});
  expect(log).toEqual(['first', 'second', 'own']);
});

test('a value that was bound after a list had found nothing is not taken for its dependency', async () => {
  const app = new Container();
  const log = [];
  const Early = closable(log, 'Early', [list('late'), lazy('other')]);
  app.singleton(Early);
  app.make(Early);
  app.instance('late', 1, { dispose: () => void log.push('late') });
  await app.dispose();
  expect(log).toEqual(['late', 'Early']);
});
