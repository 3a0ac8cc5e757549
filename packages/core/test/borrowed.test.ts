import { Container } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { closable, warm } from './support.ts';

describe.each(['singleton', 'scoped'])('a %s value with dispose: false', (verb) => {
  /** What is disposed after `key` has been made in a scope. */
  async function disposedAfter(arrange, key = 'borrowed') {
    const [app, log] = [new Container(), []];
    arrange(app, closable(log, 'borrowed'), log);
    await app.withScope((scope) => scope.makeAsync(key));
    await app.dispose();
    return log;
  }

  test.each([
    ['a class', (Borrowed) => Borrowed],
    ['a factory', (Borrowed) => () => new Borrowed()],
    ['an async factory', (Borrowed) => async () => new Borrowed()],
  ])('is left alone when it comes from %s', async (_, concreteOf) => {
    const bind = (options) => (app, Borrowed) => app[verb]('borrowed', concreteOf(Borrowed), options);
    expect(await disposedAfter(bind({ dispose: false }))).toEqual([]);
    expect(await disposedAfter(bind({}))).toEqual(['borrowed']);
  });

  test('does not keep what it uses, or what uses it, from being disposed in order', async () => {
    const log = await disposedAfter((app, _, log) => {
      app[verb]('below', closable(log, 'below'));
      app[verb]('borrowed', closable(log, 'borrowed', ['below']), { dispose: false });
      app[verb]('above', closable(log, 'above', ['borrowed']));
    }, 'above');
    expect(log).toEqual(['above', 'below']);
  });

  test('is not disposed by another key that hands it on', async () => {
    const log = await disposedAfter((app, Borrowed) => {
      app[verb]('borrowed', Borrowed, { dispose: false });
      app.scoped('other', (c) => c.make('borrowed'));
    }, 'other');
    expect(log).toEqual([]);
  });

  test('is left alone with its hooks and extenders', async () => {
    const log = await disposedAfter((app, Borrowed, log) => {
      app[verb]('borrowed', Borrowed, { dispose: false });
      app.extend('borrowed', () => new (closable(log, 'wrapper'))());
      app.resolving('borrowed', () => {});
    });
    expect(log).toEqual([]);
  });

  test('is left alone when it is extended after it was built', async () => {
    const [app, log] = [new Container(), []];
    app[verb]('borrowed', closable(log, 'borrowed'), { dispose: false });
    await app.withScope(() => {
      app.make('borrowed');
      app.extend('borrowed', (inner) => Object.create(inner));
    });
    await app.dispose();
    expect(log).toEqual([]);
  });

  test('is left alone on a warm key', async () => {
    const [app, log] = [new Container(), []];
    app[verb]('borrowed', closable(log, 'borrowed'), { dispose: false });
    app.scoped('owned', closable(log, 'owned', ['borrowed']));
    await warm(() => app.withScope((scope) => scope.make('owned')));
    await app.dispose();
    expect(new Set(log)).toEqual(new Set(['owned']));
  });
});

test('dispose: false on an instance beats the disposer that its token was declared with', async () => {
  const [app, log] = [new Container(), []];
  app.scoped('transaction', null, { dispose: (name) => log.push(name) });
  await app.withScope((scope) => scope.instance('transaction', 'borrowed', { dispose: false }));
  await app.withScope((scope) => scope.instance('transaction', 'own'));
  expect(log).toEqual(['own']);
});

test('a container that borrows a value leaves it to the one that built it', async () => {
  const [owner, borrower, log] = [new Container(), new Container(), []];
  owner.singleton('pool', closable(log, 'pool'));
  borrower.singleton('pool', () => owner.make('pool'), { dispose: false });
  borrower.make('pool');
  await borrower.dispose();
  expect(log).toEqual([]);
  await owner.dispose();
  expect(log).toEqual(['pool']);
});
