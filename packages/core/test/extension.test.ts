import { Container, lazy, optional, param } from '@ioc/core';
import { declareParameter, dependenciesOf, startMaking } from '@ioc/core/extension';
import { validate } from '@ioc/core/inspect';
import { describe, expect, test, vi } from 'vitest';
import { expectFailure, expectRejection, fail, rejectionOf, service, thrownBy, warm } from './support.ts';

describe('declareParameter', () => {
  function setUp() {
    const app = new Container();
    for (const key of ['a', 'b', 'c']) app.instance(key, key);
    class Target {
      constructor(first, second = 'default') {
        this.args = [first, second];
      }
      run(first, second = 'default') {
        return [first, second];
      }
    }
    return { app, Target };
  }

  test('declares the parameters of a constructor and of a method apart, in any order', () => {
    const { app, Target } = setUp();
    declareParameter(Target, undefined, 1, 'b');
    declareParameter(Target, 'run', 0, 'c');
    declareParameter(Target, undefined, 0, 'a');
    expect(warm(() => app.make(Target)).args).toEqual(['a', 'b']);
    expect(app.call([Target, 'run'])).toEqual(['c', 'default']);
    expect(dependenciesOf(Target).map(({ key }) => key)).toEqual(['a', 'b']);
  });

  test('takes any entry of static inject, and the last one for a position counts', () => {
    const { app, Target } = setUp();
    declareParameter(Target, undefined, 0, 'b');
    declareParameter(Target, undefined, 0, lazy('a'));
    declareParameter(Target, undefined, 1, optional(param('size')));
    const { args } = app.make(Target);
    expect([args[0](), args[1], app.make(Target, { size: 2 }).args[1]]).toEqual(['a', 'default', 2]);
  });

  test('names a required parameter that was left out, in make and in validate', () => {
    const { app, Target } = setUp();
    declareParameter(Target, undefined, 1, 'b');
    const { message } = expectFailure(() => app.make(Target), 'IOC_UNRESOLVABLE');
    expect(message).toContain('Nothing gives parameter 1 of Target');
    expect(validate(app, [Target])).toMatchObject([{ message }]);
  });

  test('is inherited, and a subclass that declares its own leaves the base as it was', () => {
    const { app, Target } = setUp();
    class Heir extends Target {}
    class Own extends Target {}
    for (const method of [undefined, 'run']) {
      declareParameter(Target, method, 0, 'a');
      declareParameter(Own, method, 0, 'b');
    }
    const firsts = (Class) => [app.make(Class).args[0], app.call([Class, 'run'])[0]].join();
    expect([Target, Heir, Own].map(firsts)).toEqual(['a,a', 'a,a', 'b,b']);
  });

  test("gives way to the class's own static inject", () => {
    const { app, Target } = setUp();
    declareParameter(Object.assign(Target, { inject: ['c'] }), undefined, 0, 'a');
    expect(app.make(Target).args).toEqual(['c', 'default']);
  });

  test('counts for a new container although the class or a subclass has been made before', () => {
    const { app, Target } = setUp();
    class Heir extends Target {}
    declareParameter(Target, undefined, 0, 'a');
    for (const Class of [Target, Heir]) app.make(Class);
    declareParameter(Target, undefined, 0, 'b');
    expect([Target, Heir].map((Class) => setUp().app.make(Class).args[0])).toEqual(['b', 'b']);
  });

  test.each([
    ['a class', (Target) => [Target.prototype, undefined, 0, 'b']],
    ['the name of a method', (Target) => [Target, Symbol('run'), 0, 'b']],
    ...[-1, 0.5, '0', Number.NaN].map((index) => [
      'the position',
      (Target) => [Target, undefined, index, 'b'],
    ]),
    ['circular import', (Target) => [Target, undefined, 0, undefined]],
    ['a key', (Target) => [Target, undefined, 0, 7]],
  ])('refuses a bad argument, mentions %s, and changes nothing', (text, argumentsFor) => {
    const { app, Target } = setUp();
    declareParameter(Target, undefined, 0, 'a');
    const { message } = expectFailure(
      () => declareParameter(...argumentsFor(Target)),
      'IOC_INVALID_ARGUMENT',
    );
    expect(message).toContain(text);
    expect(app.make(Target).args).toEqual(['a', 'default']);
  });
});

describe('startMaking', () => {
  test('gives the value at once if nothing is async, with parameters and in the given scope', () => {
    const app = new Container();
    app.scoped('user');
    const scope = app.createScope();
    scope.instance('user', 'A');
    expect(startMaking(scope, service('Page', ['user', param('id')]), { id: 7 }).value.args).toEqual([
      'A',
      7,
    ]);
  });

  test('gives a promise if something is async, and builds everything once', async () => {
    const app = new Container();
    const [plain, slow] = [vi.fn(() => 'plain'), vi.fn(async () => 'slow')];
    app.bind('plain', plain);
    app.singleton('slow', slow);
    const Page = service('Page', ['plain', 'slow']);
    const started = startMaking(app, Page);
    expect(started).toBeInstanceOf(Promise);
    expect((await started).value.args).toEqual(['plain', 'slow']);
    expect([plain, slow].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
    expect(startMaking(app, Page).value.args).toEqual(['plain', 'slow']);
  });

  test('leaves a promise that was given, and a service with a then method, as they are', async () => {
    const [app, then] = [new Container(), vi.fn()];
    const promise = app.instance('promise', Promise.resolve());
    app.bind('slow', async () => {});
    const Query = service('Query', ['slow']);
    Object.assign(Query.prototype, { then });
    expect(startMaking(app, 'promise').value).toBe(promise);
    expect((await startMaking(app, Query)).value).toBeInstanceOf(Query);
    expect(then).not.toHaveBeenCalled();
  });

  test('throws what fails at once, and rejects with what fails later', async () => {
    const [app, error] = [new Container(), new Error('mine')];
    app.bind('now', () => fail(error));
    app.bind('later', async () => fail(error));
    app.bind('missing later', (c) => Promise.resolve().then(() => c.make('missing')));
    expect(thrownBy(() => startMaking(app, 'now'))).toBe(error);
    expect(await rejectionOf(startMaking(app, 'later'))).toBe(error);
    await expectRejection(startMaking(app, 'missing later'), 'IOC_UNRESOLVABLE', [
      'missing later',
      'missing',
    ]);
  });

  test('refuses bad arguments and a disposed container', async () => {
    const app = new Container();
    app.instance('key', 1);
    for (const args of [[{}, 'key'], [app], [app, 7], [app, 'key', 'text']])
      expectFailure(() => startMaking(...args), 'IOC_INVALID_ARGUMENT');
    await app.dispose();
    expectFailure(() => startMaking(app, 'key'), 'IOC_DISPOSED');
  });
});
