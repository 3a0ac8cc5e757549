import { contextual } from '@ioc/contextual';
import { lazy, optional, param } from '@ioc/core';
import { expect, test } from 'vitest';
import { Cloud, consumerOf, Disk, Local, setUp } from './fixtures.ts';

test("a rule does not reach the consumer's dependencies", () => {
  const { app, when } = setUp();
  const Inner = consumerOf(Disk);
  const Outer = consumerOf(Disk, Inner, 'made', Disk);
  app.bind(Disk, Cloud);
  app.bind('made', (c) => c.make(Disk));
  when(Outer).needs(Disk).give(Local);
  for (let round = 0; round < 100; round++) {
    const [first, inner, made, last] = app.make(Outer).args;
    expect([first, inner.got, made, last].map((it) => it.constructor)).toEqual([Local, Cloud, Cloud, Local]);
  }
});

test('a rule does not reach the next make after a throw', () => {
  const { app, when } = setUp();
  const boom = new Error('boom');
  const Failing = consumerOf(Disk, 'failing');
  app.bind(Disk, Cloud);
  app.bind('failing', () => {
    throw boom;
  });
  when(Failing).needs(Disk).give(Local);
  expect(() => app.make(Failing)).toThrow(boom);
  expect(app.make(Disk)).toBeInstanceOf(Cloud);
  expect(app.make(consumerOf(Disk)).got).toBeInstanceOf(Cloud);
});

test('a rule does not reach subclasses, but does reach the class behind another key', () => {
  const { app, when } = setUp();
  const Base = consumerOf(Disk);
  app.bind(Disk, Cloud);
  app.bind('service', Base);
  when(Base).needs(Disk).give(Local);
  expect(app.make(class extends Base {}).got).toBeInstanceOf(Cloud);
  expect(app.make('service').got).toBeInstanceOf(Local);
  expect(app.build(Base).got).toBeInstanceOf(Local);
});

test('a rule names several consumers, or one by its alias', () => {
  const { app, when } = setUp();
  const consumers = [consumerOf(Disk), consumerOf(Disk), consumerOf(Disk)];
  when(consumers.slice(0, 2)).needs(Disk).give(Local);
  when('third').needs(Disk).give(Cloud);
  app.alias(consumers[2], 'third');
  expect(consumers.map((it) => app.make(it).got.constructor)).toEqual([Local, Local, Cloud]);
});

test('a later rule replaces an earlier one, also for a consumer that is made often', () => {
  const { app, when } = setUp();
  const Photos = consumerOf(Disk);
  when(Photos).needs(Disk).give(Local);
  for (let round = 0; round < 100; round++) app.make(Photos);
  when(Photos).needs(Disk).give(Cloud);
  expect(app.make(Photos).got).toBeInstanceOf(Cloud);
});

test("a rule reaches what the consumer's factory makes from its container, also after await", async () => {
  const { app, when } = setUp();
  app.bind(Disk, Cloud);
  app.bind('report', async (c) => [c.make(Disk), await null, c.make(Disk), app.make(Disk)]);
  when('report').needs(Disk).give(Local);
  const made = await app.makeAsync('report');
  expect(made.map((it) => it?.constructor)).toEqual([Local, undefined, Local, Cloud]);
});

test('a rule reaches lazy and optional dependencies', () => {
  const { app, when } = setUp();
  const Photos = consumerOf(lazy(Disk), optional(Disk));
  when(Photos).needs(Disk).give(Local);
  const [later, maybe] = app.make(Photos).args;
  expect(later()).toBeInstanceOf(Local);
  expect(maybe).toBeInstanceOf(Local);
});

test('concurrent makeAsync calls each get their own rule', async () => {
  const { app, when } = setUp();
  const consumers = Array.from({ length: 10 }, () => consumerOf(Disk));
  const gates = consumers.map(() => Promise.withResolvers());
  app.bind(Disk, async () => 'default');
  for (const [index, consumer] of consumers.entries()) {
    when(consumer)
      .needs(Disk)
      .give(async (c) => `${await gates[index].promise} over ${await c.makeAsync(Disk)}`);
  }
  const making = consumers.map((consumer) => app.makeAsync(consumer));
  expect(await app.makeAsync(Disk)).toBe('default');
  for (let index = 9; index >= 0; index--) gates[index].resolve(index);
  expect((await Promise.all(making)).map(({ got }) => got)).toEqual(
    consumers.map((_, index) => `${index} over default`),
  );
});

test('in scopes, a given scoped key is one per scope', async () => {
  const { app, when } = setUp();
  const Photos = consumerOf(Disk);
  app.scoped(Local);
  when(Photos).needs(Disk).give(Local);
  const inScope = () =>
    app.withScope((scope) => [scope.make(Photos).got, app.make(Photos).got, app.make(Local)]);
  const [first, second] = await Promise.all([inScope(), inScope()]);
  expect(new Set(first).size).toBe(1);
  expect(first[0]).not.toBe(second[0]);
});

test('a child inherits rules, even later ones, and its own do not reach the parent', () => {
  const { app, when } = setUp();
  const Photos = consumerOf(Disk);
  const child = app.createChild();
  app.bind(Disk, () => 'default');
  expect(child.make(Photos).got).toBe('default');
  when(Photos).needs(Disk).give(Local);
  expect(child.make(Photos).got).toBeInstanceOf(Local);
  contextual(child).when(Photos).needs(Disk).give(Cloud);
  expect(child.make(Photos).got).toBeInstanceOf(Cloud);
  expect(app.make(Photos).got).toBeInstanceOf(Local);
});

test("a rule reaches the consumer's methods under call and callAsync", async () => {
  const { app, when } = setUp();
  class Photos {
    static injectMethods = { store: [Disk, param('quality')] };
    store(disk, quality) {
      return [disk.constructor, quality];
    }
  }
  app.bind(Disk, Cloud);
  when(Photos).needs(Disk).give(Local);
  when(Photos).needs('$quality').give(80);
  expect(app.call([Photos, 'store'])).toEqual([Local, 80]);
  expect(await app.callAsync([new Photos(), 'store'], { quality: 10 })).toEqual([Local, 10]);
});

test('parameters beat rules', () => {
  const { app, when } = setUp();
  const Photos = consumerOf(param('disk', Disk), param('size'));
  when(Photos).needs(Disk).give(Local);
  when(Photos).needs('$size').give(1);
  expect(app.make(Photos, { disk: 'passed', size: 0 }).args).toEqual(['passed', 0]);
  expect(app.make(Photos).args).toEqual([expect.any(Local), 1]);
});
