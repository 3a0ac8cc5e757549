import { Container, deps, param } from '@ioc/core';
import { expect, test } from 'vitest';

class Clock {}
class Billing {
  static inject = deps(Clock, param('taxRate'));
  constructor(clock, taxRate) {
    this.got = [clock, taxRate];
  }
}

test('deps is a plain array of its entries', () => {
  expect(deps(Clock, 'port')).toStrictEqual([Clock, 'port']);
});

test("a class gets what it lists, and a subclass's list replaces it", () => {
  class FlatBilling extends Billing {
    static inject = deps(Clock);
    constructor(clock) {
      super(clock, 0);
    }
  }
  const app = new Container();
  expect(app.make(Billing, { taxRate: 0.2 }).got).toEqual([expect.any(Clock), 0.2]);
  expect(app.make(FlatBilling).got).toEqual([expect.any(Clock), 0]);
});

test('an entry that a circular import left undefined is reported with its class, when that is made', () => {
  class Orders {
    static inject = deps(Clock, undefined);
  }
  expect(() => new Container().make(Orders)).toThrow(/Dependency 2 of Orders is undefined.*circular import/);
});
