import { Application, param } from '@ioc/core';
import { app } from '@ioc/facades';
import { expect, onTestFinished, test } from 'vitest';
import { useContainer, withCode } from './fixtures.ts';

test('app() is the current scope, or else the container', async () => {
  const container = useContainer();
  expect(app()).toBe(container);
  await container.withScope(async (scope) => {
    await null;
    expect(app()).toBe(scope);
  });
});

test('app(key, params) makes', () => {
  useContainer();
  class Billing {
    static inject = [param('taxRate')];
    constructor(taxRate) {
      this.taxRate = taxRate;
    }
  }
  expect(app(Billing, { taxRate: 0.2 }).taxRate).toBe(0.2);
});

test('with no container it says what to do', () => {
  expect(() => app()).toThrow(withCode('IOC_NO_CONTAINER'));
  expect(() => app('cache')).toThrow(/boot\(\) or Container\.setInstance/);
});

test('an undefined key is an error, not the container', () => {
  useContainer();
  expect(() => app(undefined)).toThrow(withCode('IOC_INVALID_ARGUMENT'));
});

test('booting an application makes it current', async () => {
  useContainer();
  const application = new Application();
  onTestFinished(() => application.shutdown());
  await application.boot();
  expect(app()).toBe(application);
});
