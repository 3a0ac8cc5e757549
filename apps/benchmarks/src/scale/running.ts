import { Container, type Injection, type Key, lazy } from '@ioc/core';
import { testing } from '@ioc/testing';
import { at } from '../at.ts';
import { times } from '../scenarios.ts';
import { type Case, expectCount, inBothOrders, type Service, serviceOf, tokens } from './case.ts';

const LAYER_WIDTH = 20;

/** Disposes singletons, each of which injects what `entriesOf` gives for it. Only the disposal is timed. */
const disposal = (title: string, entriesOf: (keys: Key[], index: number) => Injection[]): Case => ({
  title,
  prepare(size) {
    const app = new Container();
    const keys = tokens(size);
    let disposed = 0;
    for (const [index, key] of keys.entries()) {
      app.singleton(key, serviceOf(...entriesOf(keys, index)), { dispose: () => void disposed++ });
    }
    for (const key of keys) app.make(key);
    return async () => {
      await app.dispose();
      expectCount(disposed, size);
      return app;
    };
  },
});

/** Layers of singletons, each over three of the layer beneath, and all built on `'leaf'`. */
function layers(size: number): Service[] {
  const classes: Service[] = [];
  for (let index = 0; index < size; index++) {
    const beneath = index - (index % LAYER_WIDTH) - LAYER_WIDTH;
    const needs = times(3, (step) => at(classes, beneath + ((index + step) % LAYER_WIDTH)));
    classes.push(beneath < 0 ? serviceOf('leaf') : serviceOf(...needs));
  }
  return classes;
}

export const running: Record<string, Case> = {
  ids: {
    title: 'ids of one singleton, each made twice',
    prepare: (size) => () => {
      const app = new Container();
      app.singleton('db', () => ({}), { by: ({ tenant }) => tenant });
      const made = times(2 * size, (index) => app.make('db', { tenant: index % size }));
      expectCount(new Set(made).size, size);
      return app;
    },
  },

  disposables: disposal('singletons to dispose', (keys, index) => (index ? [at(keys, index >> 1)] : [])),
  'disposables-one-lazy': disposal('the same, when one has injected `lazy`', (keys, index) =>
    index ? [at(keys, index >> 1)] : [lazy('other')],
  ),
  'disposables-lazy': disposal('the same, each with `lazy` of the next', (keys, index) =>
    keys.slice(index + 1, index + 2).map((next) => lazy(next)),
  ),

  ...inBothOrders('swaps', 'swaps, each of its own key', (size) => {
    const app = new Container();
    const { swap } = testing(app);
    const keys = tokens(size);
    return {
      held: app,
      add: (index) => void swap(at(keys, index), index),
      use: (index) => app.make(at(keys, index)) === index,
    };
  }),

  'swaps-restored': {
    title: 'swaps of one key: swap, rebuild a singleton, restore',
    prepare(size) {
      const app = new Container();
      const { swap } = testing(app);
      const Consumer = serviceOf('leaf');
      app.instance('leaf', -1);
      app.singleton(Consumer);
      const original = app.make(Consumer);
      return () => {
        let right = 0;
        for (let index = 0; index < size; index++) {
          const { restore } = swap('leaf', index);
          const rebuilt = app.make(Consumer);
          restore();
          if (rebuilt.args[0] === index && app.make(Consumer) === original) right++;
        }
        expectCount(right, size);
        return app;
      };
    },
  },

  rebuilds: {
    title: 'singletons that one swap rebuilds',
    prepare(size) {
      const app = new Container();
      const classes = layers(size);
      app.instance('leaf', 'real');
      for (const target of classes) app.singleton(target);
      const originals = classes.map((target) => app.make(target));
      return () => {
        testing(app).swap('leaf', 'fake');
        expectCount(classes.filter((target, index) => app.make(target) !== originals[index]).length, size);
        return app;
      };
    },
  },

  ...inBothOrders('children', 'children, each after a new binding in the parent', (size) => {
    const app = new Container();
    const keys = tokens(size);
    const Consumer = serviceOf('tenant');
    const children: Container[] = [];
    return {
      held: children,
      add(index) {
        app.instance(at(keys, index), index);
        children.push(app.createChild());
        at(children, index).instance('tenant', index);
      },
      use: (index) => at(children, index).make(Consumer).args[0] === index,
    };
  }),

  scopes: {
    title: 'scopes that are open at once',
    prepare: (size) => async () => {
      const app = new Container();
      const Unit = serviceOf();
      app.scoped(Unit);
      const units = await Promise.all(times(size, () => app.withScope(() => app.makeAsync(Unit))));
      expectCount(new Set(units).size, size);
      return app;
    },
  },

  waiters: {
    title: 'callers waiting for one async singleton',
    prepare: (size) => async () => {
      const app = new Container();
      const Consumer = serviceOf('pool');
      app.singleton('pool', async () => ({}));
      const made = await Promise.all(times(size, () => app.makeAsync(Consumer)));
      expectCount(made.filter(({ args }) => args[0] === app.make('pool')).length, size);
      return app;
    },
  },

  'waiters-chained': {
    title: 'async singletons that are pending at once, each waiting for another',
    prepare(size) {
      const app = new Container();
      const keys = tokens(size);
      for (const [index, key] of keys.entries()) {
        app.singleton(key, async (c) => ({
          index,
          needs: index && (await c.makeAsync(at(keys, index >> 1))),
        }));
      }
      return async () => {
        expectCount(new Set(await Promise.all(keys.map((key) => app.makeAsync(key)))).size, size);
        return app;
      };
    },
  },
};
