import { Container, injected, optional, param } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure, service, warm } from './support.ts';

const Repo = service('Repo');

class Controller {
  static injectMethods = { show: [Repo, param('id')], list: [optional(param('page'))] };
  #secret = 'private';
  show(repo, id) {
    return [repo.constructor.name, id, this.#secret];
  }
  list(page = 1) {
    return page;
  }
  self() {
    return this;
  }
  undeclared(repo) {
    return repo;
  }
}

describe('call', () => {
  test('injects a function', () => {
    const app = new Container();
    const target = injected([Repo, param('id')], (repo, id) => [repo, id]);
    expect(warm(() => app.call(target, { id: 7 }))).toEqual([expect.any(Repo), 7]);
    expect(app.call(() => 'plain')).toBe('plain');
  });

  test('one function can be declared twice, and still be called by hand', () => {
    const app = new Container();
    const identity = (value) => value;
    const [first, second] = [injected([param('a')], identity), injected([param('b')], identity)];
    expect([app.call(first, { a: 1, b: 2 }), app.call(second, { a: 1, b: 2 }), first(3)]).toEqual([1, 2, 3]);
  });

  test('injects a method of an object, a class, a bound key or an alias', () => {
    const app = new Container();
    app.bind('controller', Controller);
    app.alias('controller', 'alias');
    for (const target of [new Controller(), Controller, 'controller', 'alias', class extends Controller {}]) {
      expect(app.call([target, 'show'], { id: 7 })).toEqual(['Repo', 7, 'private']);
    }
    expect([app.call([Controller, 'list']), app.call([Controller, 'list'], { page: 2 })]).toEqual([1, 2]);
  });

  test("a subclass with injectMethods of its own keeps its base's", () => {
    class Admin extends Controller {
      static injectMethods = { undeclared: [Repo] };
    }
    const app = new Container();
    expect(app.call([Admin, 'undeclared'])).toBeInstanceOf(Repo);
    expect(app.call([Admin, 'show'], { id: 1 })[1]).toBe(1);
  });

  test('the receiver keeps its lifetime, and does not get the parameters', () => {
    const app = new Container();
    app.singleton(Controller);
    expect(app.call([Controller, 'self'], { id: 1 })).toBe(app.make(Controller));
  });

  test('works on plain objects, also without a prototype', () => {
    const app = new Container();
    const run = injected([param('id')], (id) => id);
    for (const target of [{ run }, Object.assign(Object.create(null), { run })]) {
      expect(app.call([target, 'run'], { id: 1 })).toBe(1);
    }
  });

  test('has the same errors as a constructor', () => {
    const app = new Container();
    expect(expectFailure(() => app.call([Controller, 'show']), 'IOC_UNRESOLVABLE').message).toContain('id');
    expectFailure(() => app.call([Controller, 'undeclared']), 'IOC_UNRESOLVABLE', ['Controller.undeclared']);
    expectFailure(() => app.call((undeclared) => undeclared), 'IOC_UNRESOLVABLE');
    expectFailure(() => app.call(injected([Repo], (a, b) => [a, b])), 'IOC_UNRESOLVABLE');
    expect(expectFailure(() => app.call([Controller, 'nope']), 'IOC_INVALID_ARGUMENT').message).toContain(
      'nope',
    );
  });

  test('follows rebinding', () => {
    const app = new Container();
    const target = injected(['key'], (value) => value);
    app.instance('key', 1);
    warm(() => app.call(target));
    app.instance('key', 2);
    expect(app.call(target)).toBe(2);
  });

  test('returns a promise as it is', () => {
    const promise = Promise.resolve();
    expect(new Container().call(() => promise)).toBe(promise);
  });
});

test('wrap resolves when its function is called', () => {
  const app = new Container();
  const wrapped = app.wrap(
    injected(['key', param('id')], (...args) => args),
    { id: 7 },
  );
  app.instance('key', 'late');
  expect(wrapped()).toEqual(['late', 7]);
});

test('bindMethod takes over one method, for objects, keys, aliases and children', () => {
  const app = new Container();
  app.alias(Controller, 'alias');
  app.bindMethod([Controller, 'undeclared'], (controller, c) => controller.undeclared(c.make(Repo)));
  for (const from of [app, app.createChild(), app.createScope()]) {
    for (const target of [Controller, new Controller(), 'alias']) {
      expect(from.call([target, 'undeclared'])).toBeInstanceOf(Repo);
    }
  }
  expect(app.call([Controller, 'list'])).toBe(1);
});

test('a call while the arguments of another function are made is no cycle', () => {
  const app = new Container();
  app.instance('inner', 1);
  app.bind('outer', (c) => c.call(injected(['inner'], (inner) => inner + 1)));
  expect(app.call(injected(['outer'], (outer) => outer + 1))).toBe(3);
});
