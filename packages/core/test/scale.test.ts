import { Container, lazy } from '@ioc/core';
import { override } from '@ioc/core/extension';
import { graph, validate } from '@ioc/core/inspect';
import { expect, test } from 'vitest';
import { expectFailure, times, warm } from './support.ts';

// Work is counted, not timed. A walk of every path of these diamonds would take 2^30 steps and never end.

function counted() {
  const counts = { reads: 0, built: 0, disposed: 0 };
  const node = (inject) =>
    class {
      static get inject() {
        counts.reads++;
        return inject;
      }
      constructor() {
        counts.built++;
      }
      [Symbol.dispose]() {
        counts.disposed++;
      }
    };
  return { counts, node };
}

function diamond(verb, bottom = []) {
  const { counts, node } = counted();
  const app = new Container();
  let layer = bottom;
  for (let depth = 0; depth < 30; depth++) {
    layer = [node(layer), node(layer)];
    for (const key of layer) app[verb](key);
  }
  return { app, counts, Top: node(layer) };
}

test.each(['singleton', 'scoped'])(
  'a 30-layer diamond of %s classes is planned once for each class',
  async (verb) => {
    const { app, counts, Top } = diamond(verb, [lazy(Container)]);
    const scope = app.createScope();
    scope.make(Top);
    expect(counts).toEqual({ reads: 61, built: 61, disposed: 0 });
    warm(() => app.createScope().make(Top));
    expect(counts.reads).toBe(61);
    await scope.dispose();
    await app.dispose();
    expect(counts.disposed).toBe(60);
  },
);

test('such a diamond can be awaited, swapped under, rebound under, and fail', async () => {
  const { app, counts, Top } = diamond('singleton', ['bottom']);
  expectFailure(() => app.make(Top), 'IOC_UNRESOLVABLE');
  app.singleton('bottom', async () => 1);
  await app.makeAsync(Top);
  expect(counts.built).toBe(61);
  override(app, 'bottom', 2);
  app.make(Top);
  expect(counts.built).toBe(122);
});

test('a diamond of transients is validated and drawn once for each class', () => {
  const { app, counts, Top } = diamond('bind');
  expect(validate(app, [Top])).toEqual([]);
  expect(graph(app, [Top]).edges).toHaveLength(2 + 29 * 4);
  expect(counts).toEqual({ reads: 61, built: 0, disposed: 0 });
});

test('10,000 bindings are validated with one reading of each', () => {
  const { counts, node } = counted();
  const app = new Container();
  for (let index = 0; index < 10_000; index++) {
    app.singleton(`key ${index}`, node(index ? [`key ${index >> 1}`, `key ${index >> 2}`] : []));
  }
  expect(validate(app)).toEqual([]);
  expect(counts).toEqual({ reads: 10_000, built: 0, disposed: 0 });
});

test('a change drops only the plans that it affects, and scopes share them', () => {
  const { counts, node } = counted();
  const app = new Container();
  app.instance('used', 1);
  const Top = node([node([]), node(['used'])]);
  times(100, (index) => {
    app.bind(`unrelated ${index}`, () => index);
    app.createScope().make(Top);
  });
  expect(counts.reads).toBe(3);
  app.instance('used', 2);
  app.make(Top);
  expect(counts.reads).toBeLessThanOrEqual(5);
});
