import { Container, injected, lazy } from '@ioc/core';
import { override } from '@ioc/core/extension';
import { describe, expect, test } from 'vitest';
import { closable, fail, service, times, turn } from './support.ts';

// The code that builds `Actor` changes or re-enters the container once. Whether that is on the first `make` or
// after many, what is made, what runs, what is thrown and what is disposed must be the same.

function createWorld(kind, lifetime) {
  const [app, log] = [new Container(), []];
  const world = { app, log, act: undefined };
  const logged = (name, inject = [], body = () => {}) =>
    Object.defineProperty(
      class {
        static inject = inject;
        constructor(...args) {
          log.push(`new ${name}`);
          Object.assign(this, { name, args, result: body() });
        }
        [Symbol.dispose]() {
          log.push(`dispose ${name}`);
        }
      },
      'name',
      { value: name },
    );
  const act = () => {
    const once = world.act;
    world.act = undefined;
    return once?.(world);
  };
  const [Before, After, Shared, Work, Extra] = ['Before', 'After', 'Shared', 'Work', 'Extra'].map((name) =>
    logged(name),
  );
  const Actor = logged('Actor', [], act);
  const Top = logged('Top', [Before, Actor, After, 'value', Shared, Work]);
  app.instance('value', 'old');
  app.singleton(Shared);
  for (const key of [Work, Extra]) app.scoped(key);
  app.make(Shared);
  app[lifetime](
    Actor,
    { constructor: Actor, factory: () => new Actor(), injected: injected([], () => new Actor()) }[kind],
  );
  return Object.assign(world, { logged, Top, Actor, After, Shared, Work, Extra });
}

function outcomeOf(callback) {
  try {
    return JSON.stringify(callback());
  } catch ({ code, path, message }) {
    return { code, path, message };
  }
}

async function story(action, { kind, lifetime, makes, ask }) {
  const world = createWorld(kind, lifetime);
  const { app, log, Top } = world;
  times(makes, () => ask(app, app.createScope(), Top));
  log.length = 0;
  const scope = app.createScope();
  Object.assign(world, { act: action, scope });
  const outcomes = times(2, () => outcomeOf(() => ask(app, scope, Top)));
  await scope.dispose();
  outcomes.push(outcomeOf(() => ask(app, app.createScope(), Top)));
  await turn();
  expect(world.act).toBeUndefined();
  return { outcomes, log };
}

const ACTIONS = {
  'rebinds a later dependency': ({ app, After, logged }) => app.bind(After, logged('Other')),
  'makes a later dependency a singleton': ({ app, After }) => app.singleton(After),
  'replaces an instance': ({ app }) => app.instance('value', 'new'),
  'unbinds a later dependency': ({ app }) => app.unbind('value'),
  'forgets a singleton': ({ app, Shared }) => app.forgetInstance(Shared),
  'extends a later dependency': ({ app, After }) => app.extend(After, () => 'extended'),
  'extends its consumer': ({ app, Top }) => app.extend(Top, () => 'extended'),
  'adds a hook': ({ app, log }) => void app.resolving((value) => log.push(`hook ${value.name}`)),
  'swaps a later dependency': ({ app, After }) => void override(app, After, 'fake'),
  'swaps and restores': ({ app, After }) => override(app, After, 'fake')(),
  'rebinds itself': ({ app, Actor, logged }) => app.bind(Actor, logged('Other')),
  'rebinds its consumer': ({ app, Top, logged }) => app.bind(Top, logged('Other')),
  'flushes the container': ({ app }) => app.flush(),
  'supplies a later scoped value': ({ scope, Work }) => scope.instance(Work, 'supplied'),
  "forgets the scope's values": ({ scope }) => scope.forgetInstances(),
  'makes a later scoped value': ({ app, Work }) => app.make(Work),
  'makes another scoped value': ({ app, Extra }) => app.make(Extra),
  'makes itself': ({ app, Actor }) => app.make(Actor),
  'makes its consumer': ({ app, Top }) => app.make(Top),
  'makes its consumer and catches the error': ({ app, Top }) => outcomeOf(() => app.make(Top)),
  'makes its consumer in another scope': ({ app, Top }) => app.createScope().make(Top),
  'makes its consumer in a child': ({ app, Top }) => app.createChild().make(Top),
  'makes its consumer detached': ({ app, Top }) => app.detach(() => app.createScope().make(Top)),
  'starts making its consumer': ({ app, Top, log }) =>
    void app.makeAsync(Top).catch(({ message }) => log.push(message)),
  'makes what is missing': ({ app }) => app.make('missing'),
  'calls a function': ({ app, Work }) => app.call(injected([Work, 'value'], Array.of)),
  throws: () => fail(new Error('mine')),
  'disposes the scope': ({ scope }) => void scope.dispose(),
  'disposes the container': ({ app }) => void app.dispose(),
};

const WAYS_TO_ASK = {
  'scope.make': (_, scope, key) => scope.make(key),
  'scope.run': (app, scope, key) => scope.run(() => app.make(key)),
};

describe('the first make is like any later one, when a build', () => {
  test.each(Object.keys(ACTIONS))('%s', async (name) => {
    for (const kind of ['constructor', 'factory', 'injected']) {
      for (const lifetime of ['bind', 'scoped']) {
        for (const [way, ask] of Object.entries(WAYS_TO_ASK)) {
          const after = (makes) => story(ACTIONS[name], { kind, lifetime, makes, ask });
          expect(await after(100), `${lifetime}, ${kind}, ${way}`).toEqual(await after(0));
        }
      }
    }
  });
});

describe.each([0, 1000])('after %i makes', (makes) => {
  test('a dependency that an earlier constructor rebinds is built once, from the new binding', async () => {
    const options = { kind: 'constructor', lifetime: 'bind', makes, ask: WAYS_TO_ASK['scope.make'] };
    const { log } = await story(ACTIONS['rebinds a later dependency'], options);
    expect(log.slice(0, 5)).toEqual(['new Before', 'new Actor', 'new Other', 'new Work', 'new Top']);
  });

  /** `Report` is scoped, and its constructor gets `source` without declaring it. */
  function setUp(read) {
    const [app, log] = [new Container(), []];
    class Report {
      static inject = read === 'lazy' ? [lazy('source')] : [];
      constructor(source = () => app.make('source')) {
        this.source = source();
      }
      [Symbol.dispose]() {
        log.push('report');
      }
    }
    app.scoped(Report);
    return { app, log, Page: service('Page', [Report]) };
  }

  describe.each(['app.make', 'lazy'])('what a scoped constructor gets by %s', (read) => {
    test.each(['bind', 'scoped', 'singleton'])('counts for swaps, if it was registered by %s', (verb) => {
      const { app, Page } = setUp(read);
      app[verb]('source', () => 'real');
      times(makes, () => app.createScope().make(Page));
      const scope = app.createScope();
      const report = () => scope.make(Page).args[0];
      const real = report();
      const restore = override(app, 'source', 'fake');
      expect(report().source).toBe('fake');
      restore();
      expect(report()).toBe(real);
    });

    test('is disposed after it', async () => {
      const { app, log, Page } = setUp(read);
      app.scoped('source', closable(log, 'source'));
      times(makes, () => app.createScope().make(Page));
      await app.withScope((scope) => scope.make(Page));
      expect(log).toEqual(['report', 'source']);
    });
  });
});
