import { Application, Container, injected, lazy, optional, ServiceProvider, token } from '@ioc/core';
import { addRule, isolate, override } from '@ioc/core/extension';
import { describe, expect, test } from 'vitest';
import { closable, fail, gate, rejectionOf, service, thrownBy, turn, warm } from './support.ts';

// These are out here, where they share no closure with the object that is watched.
const refuse = () => fail(new Error('refused'));
const refuseLater = () => Promise.reject(new Error('refused'));
const byId = ({ id }) => id;
const same = (value) => value;
const Consumer = service('Consumer', [optional('key')]);
const Holder = service('Holder', [Consumer]);

/** `use` returns an object, which must be collected although the container lives on. */
async function expectCollected(use, app = new Container()) {
  const reference = await (async () => new WeakRef(await use(app)))();
  // Optimising a function may hold on to what it has seen for a moment.
  for (let attempt = 0; attempt < 10; attempt++) {
    await turn();
    gc();
    if (!reference.deref()) break;
  }
  expect(reference.deref()).toBeUndefined();
  expect(app.bound('anything')).toBe(false);
}

const collects = (cases) => test.each(Object.entries(cases))('%s', (_, use) => expectCollected(use));

/** Makes a new class often enough to be warm, between `before` and `after`. */
const usedClass =
  (before, after = same, statics = {}) =>
  (app) => {
    const Class = service('Class', [], statics);
    const key = before(app, Class) ?? Class;
    warm(() => app.createScope().make(key));
    after(app, key);
    return Class;
  };

const unbind = (app, key) => app.unbind(key);

describe('a class is collected when it', () => {
  collects({
    'was bound and unbound': usedClass((app, Class) => app.bind(Class), unbind),
    'was a singleton and is unbound': usedClass((app, Class) => app.singleton(Class), unbind),
    'was scoped and is unbound': usedClass((app, Class) => app.scoped(Class), unbind),
    'was the concrete of an unbound key': usedClass((app, Class) => app.bind('key', Class) ?? 'key', unbind),
    'was the concrete of a rebound key': usedClass(
      (app, Class) => app.bind('key', Class) ?? 'key',
      (app) => app.bind('key', Consumer),
    ),
    'was under a warm consumer': usedClass(
      (app, Class) => app.bind('key', Class) ?? Holder,
      (app) => app.unbind('key'),
    ),
    'had an alias that is unbound': usedClass((app, Class) => app.alias(Class, 'key') ?? 'key', unbind),
    'was flushed': usedClass(
      (app, Class) => app.singleton(Class),
      (app) => app.flush(),
    ),
    'was made but never bound': usedClass(() => {}),
    'was never bound, and is scoped by its own say': usedClass(() => {}, same, { lifetime: 'scoped' }),
    'was made by a child': usedClass((app, Class) => void app.createChild().make(Class)),
    'was only asked about': (app) => {
      const Class = service('Class');
      for (const question of ['bound', 'resolved', 'isShared', 'getAlias']) app[question](Class);
      return Class;
    },
    'could not be made': (app) => {
      const Class = service('Class', ['missing']);
      thrownBy(() => app.make(Class));
      return Class;
    },
    'was built, and had a method called': (app) => {
      class Controller {
        show() {}
      }
      app.call([app.build(Controller), 'show']);
      return Controller;
    },
  });
});

describe('the container does not keep', () => {
  collects({
    'a token that nothing was bound to': (app) => {
      const Key = token('Key');
      thrownBy(() => app.make(Key));
      return Key;
    },
    'a function that it called': (app) => {
      const callback = injected([Consumer], same);
      warm(() => app.call(callback));
      return callback;
    },
    'the id of a build that failed': (app) => {
      const id = {};
      app.singleton('key', refuse, { by: byId });
      thrownBy(() => app.make('key', { id }));
      return id;
    },
    'the id of an async build that failed': async (app) => {
      const id = {};
      app.singleton('key', refuseLater, { by: byId });
      await rejectionOf(app.makeAsync('key', { id }));
      return id;
    },
    'the error of a build that failed': (app) => {
      app.singleton('key', refuseLater);
      return rejectionOf(app.makeAsync(Holder));
    },
    'a rule that was replaced': (app) => {
      const value = {};
      addRule(app, Consumer, 'key', { value });
      warm(() => app.make(Holder));
      addRule(app, Consumer, 'key', { value: 'other' });
      return value;
    },
    'a forgotten extender': (app) => {
      const extender = (value) => value;
      app.extend(Consumer, extender);
      warm(() => app.make(Holder));
      app.forgetExtenders(Consumer);
      return extender;
    },
    'a forgotten singleton that has nothing to dispose': (app) => {
      app.singleton('key', Array.of);
      const value = warm(() => app.make(Consumer)).args[0];
      app.forgetInstance('key');
      return value;
    },
  });

  test.each(['beforeResolving', 'resolving', 'afterResolving', 'callAfterResolving'])(
    'a removed %s hook',
    (verb) =>
      expectCollected((app) => {
        const hook = () => {};
        const remove = app[verb](Consumer, hook);
        warm(() => app.make(Holder));
        remove();
        return hook;
      }),
  );

  test('the key of a removed hook', () =>
    expectCollected((app) => {
      const Class = service('Class');
      app.resolving(Class, same)();
      return Class;
    }));
});

describe('a restored swap is collected', () => {
  const swapping = (arrange, afterwards = same) =>
    function swap(app) {
      const fake = {};
      arrange(app);
      const restore = override(app, 'key', fake);
      warm(() => app.make(Holder));
      restore();
      afterwards(app);
      return fake;
    };
  const share = (app) => app.singletonIf(Holder);
  const makeHolder = (app) => app.make(Holder);

  collects({
    'that transients used': swapping(same),
    'that a singleton was built on, once that is made again': swapping(share, makeHolder),
    'that set a singleton aside, once that is made again': swapping(
      (app) => share(app) ?? makeHolder(app),
      makeHolder,
    ),
    'with its key': (app) => {
      const Class = service('Class');
      override(app, Class, {})();
      return Class;
    },
    'when its isolation ends': (app) => {
      const fake = {};
      isolate(() => override(app, 'key', fake) && warm(() => app.make(Holder)));
      return fake;
    },
  });
});

describe('a child is collected', () => {
  function usedChild(app) {
    app.singleton('shared', service('Shared', [lazy(Consumer)]));
    const child = app.createChild();
    child.singleton('key', closable([], 'Own', ['shared']));
    child.resolving(same);
    warm(() => child.createScope().make(Holder));
    return child;
  }

  collects({
    'when it is abandoned': usedChild,
    'when it is disposed': async (app) => {
      const child = usedChild(app);
      await child.dispose();
      return child;
    },
    'after a swap on it was restored': (app) => {
      const child = usedChild(app);
      const restore = override(child, 'key', {});
      child.make(Holder);
      restore();
      return child;
    },
    "after it ran a scope that used a singleton's lazy": async (app) => {
      const child = usedChild(app);
      await child.withScope(app.make('shared').args[0]);
      return child;
    },
  });

  test('after it was the first to need a deferred provider', async () => {
    class Mail extends ServiceProvider {
      static provides = ['mailer'];
      register() {
        this.app.singleton('mailer', Array.of.bind(Array, 1));
      }
    }
    const application = new Application();
    await application.register(Mail);
    await expectCollected((app) => {
      const child = app.createChild();
      child.make('mailer');
      return child;
    }, application);
  });
});

describe('a request that waited for a singleton is collected', () => {
  const connection = { current: gate() };
  const connect = () => connection.current.promise;

  const waiting = (end, place) => async (app) => {
    connection.current = gate();
    app.singleton('key', connect);
    app.scoped('user');
    const users = [{}, {}];
    const requests = users.map((user) =>
      app.withScope(
        (scope) => scope.instance('user', user) && scope.makeAsync(service('Page', ['user', Holder])),
      ),
    );
    connection.current[end]({});
    await Promise.allSettled(requests);
    return users[place];
  };

  collects({
    'if it started the build': waiting('open', 0),
    'if it joined the build': waiting('open', 1),
    'if the build that it started failed': waiting('fail', 0),
    'if the build that it joined failed': waiting('fail', 1),
  });
});

test('the container that built a global is collected once the last user has gone', () =>
  expectCollected(async (app) => {
    const builder = new Container();
    for (const each of [builder, app]) {
      each.singleton('pool', Consumer, { global: 'outliving' });
      each.make('pool');
    }
    const ballast = builder.instance('ballast', {});
    await builder.dispose();
    await app.dispose();
    return ballast;
  }));
