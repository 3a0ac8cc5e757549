import { contextual } from '@ioc/contextual';
import { Application, Container, type Key, type ProviderClass, ServiceProvider } from '@ioc/core';
import { at } from '../at.ts';
import { times } from '../scenarios.ts';
import { type Case, expectCount, inBothOrders, type Service, serviceOf, tokens } from './case.ts';

/** Classes that each need an earlier key. */
const tree = (keys: readonly Key[]): Service[] =>
  keys.map((_, index) => (index ? serviceOf(at(keys, index >> 1)) : serviceOf()));

/** A container in which each key is a transient that gives its index. */
function numbered(keys: readonly Key[]): Container {
  const app = new Container();
  for (const [index, key] of keys.entries()) app.bind(key, () => index);
  return app;
}

const providerOf = (key: Key, value: number, provides?: Key[]): ProviderClass =>
  class extends ServiceProvider {
    static provides = provides;
    override register(): void {
      this.app.singleton(key, () => value);
    }
    override boot(): void {
      this.app.make(key);
    }
  };

const providers = (title: string, start: (keys: Key[]) => () => Promise<Application>): Case => ({
  title,
  prepare(size) {
    const keys = tokens(size);
    const boot = start(keys);
    return async () => {
      const app = await boot();
      expectCount(keys.filter((key, index) => app.make(key) === index).length, size);
      await app.shutdown();
      return app;
    };
  },
});

/** The least that many bindings can take, to show how much of a slowdown is the machine's caches and collector. */
const map: Case = {
  title: 'a bare `Map` and `new`',
  prepare(size) {
    const keys = tokens(size);
    const classes = tree(keys);
    return () => {
      const built = new Map<unknown, object>();
      for (const [index, target] of classes.entries()) {
        built.set(keys[index], new target(...target.inject.map((need) => built.get(need))));
      }
      expectCount(built.size, size);
      return built;
    };
  },
};

export const registering: Record<string, Case> = {
  map,

  ...inBothOrders('bindings', 'singletons, each a class over another', (size) => {
    const app = new Container();
    const keys = tokens(size);
    const classes = tree(keys);
    return {
      held: app,
      add: (index) => app.singleton(at(keys, index), at(classes, index)),
      use: (index) => app.make(at(keys, index)) instanceof at(classes, index),
    };
  }),

  rebinds: {
    title: 'bindings of one key, each followed by `make` of its consumer',
    prepare: (size) => () => {
      const app = new Container();
      const Consumer = serviceOf('key');
      let right = 0;
      for (let index = 0; index < size; index++) {
        app.bind('key', () => index);
        if (app.make(Consumer).args[0] === index) right++;
      }
      expectCount(right, size);
      return app;
    },
  },

  unbinds: {
    title: 'classes that are bound, made and unbound',
    prepare: (size) => () => {
      const app = new Container();
      let right = 0;
      for (let index = 0; index < size; index++) {
        class Plugin {}
        app.singleton(Plugin);
        app.make(Plugin);
        app.unbind(Plugin);
        if (!app.bound(Plugin)) right++;
      }
      expectCount(right, size);
      return app;
    },
  },

  ...inBothOrders('hooks', 'hooks, each for its own class', (size) => {
    const app = new Container();
    const classes = times(size, () => serviceOf());
    return {
      held: app,
      add: (index) => void app.resolving(at(classes, index), ({ args }) => args.push(index)),
      use: (index) => app.make(at(classes, index)).args[0] === index,
    };
  }),

  'hooks-removed': {
    title: 'hooks for one key: add, run once, remove',
    prepare: (size) => () => {
      const app = numbered(['key']);
      let runs = 0;
      const removers = times(size, () => app.resolving('key', () => runs++));
      app.make('key');
      for (const remove of removers) remove();
      app.make('key');
      expectCount(runs, size);
      return app;
    },
  },

  ...inBothOrders('rules', 'contextual rules, each for its own class', (size) => {
    const app = new Container();
    const { when } = contextual(app);
    const classes = times(size, () => serviceOf('key'));
    return {
      held: app,
      add: (index) => void when(at(classes, index)).needs('key').giveValue(index),
      use: (index) => app.make(at(classes, index)).args[0] === index,
    };
  }),

  ...inBothOrders('tags', 'tags, each on its own key', (size) => {
    const keys = tokens(size);
    const app = numbered(keys);
    return {
      held: app,
      add: (index) => app.tag(at(keys, index), `tag${index}`),
      use: (index) => [...app.tagged(`tag${index}`)][0] === index,
    };
  }),

  'one-tag': {
    title: 'keys under one tag, interleaved with `make`, then all made by the tag',
    prepare(size) {
      const keys = tokens(size);
      const app = numbered(keys);
      return () => {
        for (const key of keys) {
          app.tag(key, 'tag');
          app.make(key);
        }
        expectCount([...app.tagged('tag')].length, size);
        return app;
      };
    },
  },

  ...inBothOrders('aliases', 'aliases, ten for each key', (size) => {
    const [keys, names] = [tokens(size / 10), tokens(size)];
    const app = numbered(keys);
    return {
      held: app,
      add: (index) => app.alias(at(keys, index % keys.length), at(names, index)),
      use: (index) => app.make(at(names, index)) === index % keys.length,
    };
  }),

  providers: providers('providers: boot, make, shut down', (keys) => {
    const listed = keys.map((key, index) => providerOf(key, index));
    return () => booted(listed);
  }),

  'providers-late': providers('the same, registered one by one after boot', (keys) => {
    const late = keys.map((key, index) => providerOf(key, index));
    return async () => {
      const app = await booted([]);
      for (const provider of late) await app.register(provider);
      return app;
    };
  }),

  'providers-deferred': providers('the same, deferred', (keys) => {
    const deferred = keys.map((key, index) => providerOf(key, index, [key]));
    return () => booted(deferred);
  }),
};

async function booted(listed: ProviderClass[]): Promise<Application> {
  const app = new Application({ providers: listed });
  await app.boot();
  return app;
}
