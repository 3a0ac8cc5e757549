import { Container, config, injected, lazy, list, optional, param, tagged, token } from '@ioc/core';
import { override } from '@ioc/core/extension';
import { graph, validate } from '@ioc/core/inspect';
import { describe, expect, test, vi } from 'vitest';
import { closable, expectFailure, expectRejection, gate, service, times, turn, warm } from './support.ts';

/** A factory that gives its arguments. */
const argumentsOf = (...entries) => injected(entries, (...args) => args);

describe('injected as a concrete', () => {
  test.each([
    ['bind', 2],
    ['bindIf', 2],
    ['set', 2],
    ['singleton', 1],
    ['singletonIf', 1],
    ['scoped', 1],
    ['scopedIf', 1],
    ['bindShared', 1],
  ])('works with %s', (verb, builds) => {
    const app = new Container();
    app.instance('url', 'db://');
    app[verb]('key', argumentsOf('url'));
    const scope = app.createScope();
    const made = times(2, () => scope.make('key'));
    expect(made.map(String)).toEqual(['db://', 'db://']);
    expect(new Set(made).size).toBe(builds);
  });

  test("works as a token's default", () => {
    const app = new Container();
    app.instance('url', 'db://');
    expect(app.make(token('Pool', { default: argumentsOf('url') }))).toEqual(['db://']);
  });

  test('gets only what it lists, of every kind, cold and warm', () => {
    const app = new Container();
    app.instance('url', 'db://');
    app.instance('config', { db: { schema: 'public' } });
    app.tag('url', 'urls');
    const entries = [
      optional('missing'),
      list('url'),
      tagged('urls'),
      config('db.schema'),
      Container,
      lazy('url'),
    ];
    app.bind('key', argumentsOf(...entries));
    for (const made of times(100, () => app.make('key'))) {
      expect(made.slice(0, 4)).toEqual([undefined, ['db://'], ['db://'], 'public']);
      expect([made[4] === app, made[5](), made.length]).toEqual([true, 'db://', 6]);
    }
  });

  test('takes parameters by name, which do not reach its dependencies', () => {
    const app = new Container();
    app.instance('url', 'bound');
    app.bind('inner', argumentsOf(optional(param('size'))));
    app.bind('key', argumentsOf(param('size'), param('url', 'url'), 'inner'));
    expect(app.make('key', { size: 2 })).toEqual([2, 'bound', [undefined]]);
    expect(app.make('key', { size: 2, url: 'given' })).toEqual([2, 'given', [undefined]]);
    expectFailure(() => app.make('key'), 'IOC_UNRESOLVABLE', ['key']);
  });

  test("uses the asking child's bindings, and follows a rebinding or a swap when warm", () => {
    const app = new Container();
    app.instance('url', 'root');
    app.bind('key', argumentsOf('url'));
    const child = app.createChild();
    child.instance('url', 'child');
    expect([warm(() => app.make('key')), warm(() => child.make('key'))]).toEqual([['root'], ['child']]);
    app.instance('url', 'changed');
    expect(warm(() => app.make('key'))).toEqual(['changed']);
    override(app, 'url', 'fake');
    expect(app.make('key')).toEqual(['fake']);
  });

  test('is extended, hooked, and disposed before what it lists', async () => {
    const [app, log] = [new Container(), []];
    app.singleton('pool', closable(log, 'pool'));
    app.singleton('key', argumentsOf('pool'), { dispose: () => log.push('key') });
    app.extend('key', (args) => args.length);
    app.resolving('key', (value) => log.push(value));
    app.make('key');
    await app.dispose();
    expect(log).toEqual([1, 'key', 'pool']);
  });

  test('waits for its dependencies, concurrently, under makeAsync', async () => {
    const [app, opened, started] = [new Container(), gate(), []];
    for (const key of ['a', 'b']) app.bind(key, () => started.push(key) && opened.promise.then(() => key));
    app.bind('key', argumentsOf('a', 'b'));
    const made = app.makeAsync('key');
    expect(started).toEqual(['a', 'b']);
    opened.open();
    expect(await made).toEqual(['a', 'b']);
    expectFailure(() => app.make('key'), 'IOC_ASYNC', ['key', 'a']);
  });

  test('may itself turn async on a warm key', async () => {
    const app = new Container();
    const factory = vi.fn(() => 'at once');
    app.bind('key', injected([], factory));
    const Consumer = service('Consumer', ['key']);
    warm(() => app.make(Consumer));
    factory.mockImplementation(async () => 'later');
    expectFailure(() => app.make(Consumer), 'IOC_ASYNC', ['Consumer', 'key']);
    expect((await app.makeAsync(Consumer)).args).toEqual(['later']);
    expect(factory).toHaveBeenCalledTimes(102);
  });

  test('builds an async scoped value once on a warm key, even if make asked first', async () => {
    const app = new Container();
    const factory = vi.fn(() => 'at once');
    app.scoped('key', injected([], factory));
    const Consumer = service('Consumer', ['key']);
    warm(() => app.createScope().make(Consumer));
    factory.mockClear().mockImplementation(() => turn().then(() => 'later'));
    const scope = app.createScope();
    expectFailure(() => scope.make(Consumer), 'IOC_ASYNC', ['Consumer', 'key']);
    expect((await scope.makeAsync(Consumer)).args).toEqual(['later']);
    expect(factory).toHaveBeenCalledOnce();
  });

  test('is not called when a dependency fails, and the path goes through it', async () => {
    const [app, factory] = [new Container(), vi.fn()];
    app.bind('key', injected(['missing'], factory));
    await expectRejection(app.makeAsync('key'), 'IOC_UNRESOLVABLE', ['key', 'missing']);
    expect(factory).not.toHaveBeenCalled();
  });

  test('may not take more than it lists', () => {
    const app = new Container();
    app.bind(
      'key',
      injected([Container], (first, second) => [first, second]),
    );
    expect(expectFailure(() => app.make('key'), 'IOC_UNRESOLVABLE').message).toContain(
      'takes 2 parameter(s) but declares 1',
    );
  });
});

describe('what an injected factory lists', () => {
  test.each([
    ['IOC_UNRESOLVABLE', ['key', 'other'], () => {}],
    ['IOC_CYCLE', ['key', 'other', 'key'], (app) => app.bind('other', argumentsOf('key'))],
    ['IOC_SCOPE', ['key', 'other'], (app) => app.scoped('other', argumentsOf())],
  ])('is checked by validate, which finds %s as make does', (code, path, arrange) => {
    const [app, factory] = [new Container(), vi.fn()];
    app.singleton('key', injected(['other'], factory));
    arrange(app);
    const { message } = expectFailure(() => app.make('key'), code, path);
    expect(validate(app)).toEqual([{ code, path, message }]);
    expect(factory).not.toHaveBeenCalled();
  });

  test('is shown by graph', () => {
    const [app, factory] = [new Container(), vi.fn()];
    for (const key of ['url', 'log']) app.instance(key, key);
    app.singleton('pool', injected(['url', lazy('log')], factory));
    const { nodes, edges } = graph(app, ['pool']);
    const nameOf = (id) => nodes.find((node) => node.id === id).name;
    expect(nodes[0]).toMatchObject({ name: 'pool', kind: 'factory', lifetime: 'singleton' });
    expect(edges.map(({ from, kind, to }) => [nameOf(from), kind, nameOf(to)])).toEqual([
      ['pool', 'dependency', 'url'],
      ['pool', 'lazy', 'log'],
    ]);
    expect(factory).not.toHaveBeenCalled();
  });
});
