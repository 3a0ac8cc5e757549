import { injected, lazy, param } from '@ioc/core';
import { graph, validate } from '@ioc/core/inspect';
import { expect, test } from 'vitest';
import { Cloud, consumerOf, Disk, Local, setUp } from './fixtures.ts';

const argumentsOf = (...entries) => injected(entries, (...args) => args);

test.each([
  ['a string', 'photos'],
  ['a class', class Photos {}],
])('an injected factory follows the rules of its key, %s, cold and warm', (_, key) => {
  const { app, when } = setUp();
  app.bind(Disk, Local);
  const factory = argumentsOf(Disk, param('size'), lazy(Disk), consumerOf(Disk));
  app.bind(key, factory);
  app.bind('other', factory);
  when(key).needs(Disk).give(Cloud);
  when(key).needs('$size').giveValue(2);
  for (let round = 0; round < 100; round++) {
    const [disk, size, later, below] = app.make(key);
    expect([disk, size, later(), below.got]).toStrictEqual([new Cloud(), 2, new Cloud(), new Local()]);
  }
  expect(app.make(key, { size: 3 })[1]).toBe(3);
  expect(app.make('other', { size: 1 })[0]).toBeInstanceOf(Local);
});

test.each([
  ['a service', Disk, Disk],
  ['a named value', param('size'), '$size'],
])('a rule may give an injected factory for %s, which waits for its dependencies', async (_, entry, need) => {
  const { app, when } = setUp();
  const Consumer = consumerOf(entry);
  app.bind('bucket', async () => 'bucket');
  when(Consumer).needs(need).give(argumentsOf('bucket'));
  expect((await app.makeAsync(Consumer)).got).toEqual(['bucket']);
});

test('validate and graph see through both', () => {
  const { app, when } = setUp();
  app.bind('photos', argumentsOf(Disk));
  when('photos').needs(Disk).give(argumentsOf('bucket'));
  const [problem, ...others] = validate(app);
  expect([problem.code, problem.path[0], problem.path.at(-1), others]).toEqual([
    'IOC_UNRESOLVABLE',
    'photos',
    'bucket',
    [],
  ]);
  app.instance('bucket', 'bucket');
  expect(validate(app)).toEqual([]);
  expect(graph(app, ['photos']).edges.map(({ kind }) => kind)).toEqual(['contextual', 'dependency']);
});
