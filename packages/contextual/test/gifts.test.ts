import { list, param, token } from '@ioc/core';
import { expect, test } from 'vitest';
import { Cloud, consumerOf, Disk, Local, setUp, withCode } from './fixtures.ts';

/** What a consumer that asks for `entry` gets, after `give` has finished a rule for `need`. */
function given(entry, need, give) {
  const { app, when } = setUp();
  const Consumer = consumerOf(entry);
  give(when(Consumer).needs(need), app);
  return app.make(Consumer).got;
}

test.each([
  [0.2],
  [0],
  [''],
  ['text'],
  [false],
  [null],
  [undefined],
  [Number.NaN],
  [Symbol()],
  [['a']],
  [{}],
])('a named parameter is given the value %o', (value) => {
  expect(given(param('taxRate'), '$taxRate', (rule) => rule.give(value))).toBe(value);
});

test("a named parameter is given a factory's result, on each make", () => {
  const { app, when } = setUp();
  const Billing = consumerOf(param('taxRate'));
  when(Billing)
    .needs('$taxRate')
    .give((c) => c.make('rate'));
  for (const rate of [0.2, 0]) {
    app.instance('rate', rate);
    expect(app.make(Billing).got).toBe(rate);
  }
});

test('a class or a token for a named parameter is made', () => {
  expect(given(param('disk', Disk), '$disk', (rule) => rule.give(Local))).toBeInstanceOf(Local);
  expect(given(param('n'), '$n', (rule) => rule.give(token('n', { default: () => 7 })))).toBe(7);
});

test.each([[Local], [() => 1], ['text'], [new Cloud()]])('giveValue passes %o as it is', (value) => {
  expect(given(param('x'), '$x', (rule) => rule.giveValue(value))).toBe(value);
  expect(given(Disk, Disk, (rule) => rule.giveValue(value))).toBe(value);
});

test('giveTagged gives an array, with keys that were tagged later', () => {
  for (const [entry, need] of [
    [list(Disk), Disk],
    [param('disks'), '$disks'],
  ]) {
    const got = given(entry, need, (rule, app) => {
      rule.giveTagged('disks');
      app.tag([Local, Cloud], 'disks');
    });
    expect(got).toStrictEqual([new Local(), new Cloud()]);
  }
});

test.each([
  ['tax.rate', 0],
  ['tax.other', 0.5],
])('giveConfig of %s gives %d', (path, expected) => {
  const got = given(param('rate'), '$rate', (rule, app) => {
    app.instance('config', { tax: { rate: 0 } });
    rule.giveConfig(path, 0.5);
  });
  expect(got).toBe(expected);
});

test.each([
  ['several concretes', [Local, () => new Cloud()], [new Local(), new Cloud()]],
  ['none', [], []],
  ['one class', Local, [new Local()]],
  ['a factory of the array', () => [new Cloud(), new Local()], [new Cloud(), new Local()]],
])('a list is given %s', (_, gift, expected) => {
  expect(given(list(Disk), Disk, (rule) => rule.give(gift))).toStrictEqual(expected);
});

test('a given key keeps its lifetime, and the needed key is neither read nor stored', () => {
  const { app, when } = setUp();
  const Photos = consumerOf(Disk);
  app.singleton(Disk, Cloud);
  app.singleton('local', Local);
  when(Photos).needs(Disk).give('local');
  expect(app.make(Photos).got).toBe(app.make('local'));
  expect(app.resolved(Disk)).toBe(false);
  expect(app.make(Disk)).toBeInstanceOf(Cloud);
});

test("the needed key's extenders apply, also when added later", () => {
  const { app, when } = setUp();
  const Photos = consumerOf(Disk);
  when(Photos).needs(Disk).give(Local);
  app.make(Photos);
  app.extend(Disk, (inner) => ({ inner }));
  expect(app.make(Photos).got.inner).toBeInstanceOf(Local);
});

test('inside give, the needed key means its default binding', () => {
  const { app, when } = setUp();
  const Cached = consumerOf(Disk);
  const [ByClass, ByFactory, ByKey] = [consumerOf(Disk), consumerOf(Disk), consumerOf(Disk)];
  app.singleton(Disk, Cloud);
  when(ByClass).needs(Disk).give(Cached);
  when(ByFactory)
    .needs(Disk)
    .give((c) => new Cached(c.make(Disk)));
  when(ByKey).needs(Disk).give(Disk);
  expect(app.make(ByClass).got.got).toBe(app.make(Disk));
  expect(app.make(ByFactory).got.got).toBe(app.make(Disk));
  expect(app.make(ByKey).got).toBe(app.make(Disk));
});

test('a logger is named after its consumer', () => {
  const { app, when } = setUp();
  const Logger = token('Logger');
  class Billing extends consumerOf(Logger) {}
  class Shipping extends consumerOf(Logger) {}
  when([Billing, Shipping])
    .needs(Logger)
    .give((_c, _params, { consumer }) => ({ name: consumer.name }));
  for (let round = 0; round < 100; round++) {
    expect([app.make(Billing).got.name, app.make(Shipping).got.name]).toEqual(['Billing', 'Shipping']);
  }
});

test('a rule that leads back to its consumer is a cycle', () => {
  const { app, when } = setUp();
  const Photos = consumerOf(Disk);
  when(Photos).needs(Disk).give(Photos);
  expect(() => app.make(Photos)).toThrow(withCode('IOC_CYCLE'));
});

test('a scoped key given to a singleton is refused', async () => {
  const { app, when } = setUp();
  const Photos = consumerOf(Disk);
  app.singleton(Photos);
  app.scoped(Local);
  when(Photos).needs(Disk).give(Local);
  await expect(app.withScope((scope) => scope.make(Photos))).rejects.toThrow(withCode('IOC_SCOPE'));
});
