import { Container, token } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure, service, turn } from './support.ts';

describe('an async transient that make has refused', () => {
  test.each([
    ['an async function', async () => 'late'],
    ['a function that returns a promise', () => Promise.resolve('late')],
  ])('counts as resolved when %s has finished', async (_, factory) => {
    const app = new Container();
    app.bind('key', factory);
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    expect(app.resolved('key')).toBe(false);
    await turn();
    expect(app.resolved('key')).toBe(true);
  });

  test('does not count if it fails', async () => {
    const app = new Container();
    app.bind('key', () => Promise.reject(new Error('own')));
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    await turn();
    expect(app.resolved('key')).toBe(false);
  });

  test('is not started again by a cycle that it reaches after an await', async () => {
    const app = new Container();
    let starts = 0;
    app.bind('key', async (c) => {
      starts++;
      await undefined;
      return c.makeAsync(service('Above', ['key']));
    });
    expectFailure(() => app.make('key'), 'IOC_ASYNC');
    await turn();
    expect(starts).toBe(1);
  });
});

describe.each([false, true])('where a class has a hook (%s), a running build', (hasClassHook) => {
  function building() {
    const app = new Container();
    const [Key, Name] = [token('Key'), token('Name')];
    const seen = [];
    if (hasClassHook) app.resolving(class {}, () => {});
    app.bind(Key, async () => 'value');
    const remove = app.resolving(Key, () => void seen.push('key'));
    app.resolving(Name, () => void seen.push('name'));
    return { app, Key, Name, seen, remove, made: app.makeAsync(Key) };
  }

  test('keeps a hook that is removed', async () => {
    const { seen, remove, made } = building();
    remove();
    await made;
    expect(seen).toEqual(['key']);
  });

  test('does not gain the hooks of a new alias', async () => {
    const { app, Key, Name, seen, made } = building();
    app.alias(Key, Name);
    await made;
    expect(seen).toEqual(['key']);
  });
});
