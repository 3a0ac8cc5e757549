import 'reflect-metadata';
import { Container, token } from '@ioc/core';
import { validate } from '@ioc/core/inspect';
import { expect, test } from 'vitest';
import { expectFailure, service, warm } from './support.ts';

const Repo = service('Repo');
const Other = service('Other');

/** A class as TypeScript leaves it under `emitDecoratorMetadata`. */
function decorated(types) {
  class Billing {
    constructor(first) {
      this.first = first;
    }
  }
  Reflect.defineMetadata('design:paramtypes', types, Billing);
  return Billing;
}

test('design:paramtypes declares a constructor, with bindings and inheritance', () => {
  const app = new Container();
  const Billing = decorated([Repo]);
  expect(warm(() => app.make(Billing)).first).toBeInstanceOf(Repo);
  expect(app.make(class extends Billing {}).first).toBeInstanceOf(Repo);
  app.bind(Repo, Other);
  expect(app.make(Billing).first).toBeInstanceOf(Other);
});

test('static inject wins over it', () => {
  const Mailer = token('Mailer', { default: Other });
  const Billing = Object.assign(decorated([Object]), { inject: [Mailer] });
  expect(new Container().make(Billing).first).toBeInstanceOf(Other);
});

test("a subclass's own metadata wins over its base's inject", () => {
  class Heir extends service('Base', [Repo]) {}
  Reflect.defineMetadata('design:paramtypes', [Other], Heir);
  expect(new Container().make(Heir).args[0]).toBeInstanceOf(Other);
});

test.each([Object, String, Number, Boolean, Array, Function, Promise, Symbol, BigInt, undefined])(
  'a parameter of type %o is an error, not a made-up value',
  (type) => {
    const app = new Container();
    const Billing = decorated([type]);
    expectFailure(() => app.make(Billing), 'IOC_UNRESOLVABLE', ['Billing']);
    expect(validate(app, [Billing])).toHaveLength(1);
  },
);

test('a parameter of a plain type that has a default keeps it', () => {
  class Retrying {
    constructor(repo, retries = 3) {
      this.args = [repo, retries];
    }
  }
  Reflect.defineMetadata('design:paramtypes', [Repo, Number], Retrying);
  expect(new Container().make(Retrying).args).toEqual([expect.any(Repo), 3]);
});

test('a global class that is bound is injected', () => {
  const app = new Container();
  const url = app.instance(URL, new URL('https://example.com/'));
  expect(app.make(decorated([URL])).first).toBe(url);
});

test('it declares a method for call', () => {
  class Controller {
    show(repo) {
      return repo;
    }
  }
  Reflect.defineMetadata('design:paramtypes', [Repo], Controller.prototype, 'show');
  expect(new Container().call([Controller, 'show'])).toBeInstanceOf(Repo);
});

test('it fills in a parameter that the autowire plugin found no key for, but not with a global class', () => {
  const autowired = (type) =>
    Object.assign(decorated([type]), {
      [Symbol.for('ioc.signatures')]: { parameters: [{ name: 'first', type: 'Repo' }] },
    });
  const app = new Container();
  expect(app.make(autowired(Repo)).first).toBeInstanceOf(Repo);
  expect(app.make(autowired(Repo), { first: 'given' }).first).toBe('given');
  expectFailure(() => app.make(autowired(Object)), 'IOC_UNRESOLVABLE', ['Billing']);
});
