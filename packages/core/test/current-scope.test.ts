import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { Application, Container, injected, lazy, optional, ServiceProvider, tagged } from '@ioc/core';
import { currentScope, startMaking } from '@ioc/core/extension';
import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { gate, service, turn, warm } from './support.ts';

// Random programs nest every place that calls user code, and read a scoped key in every way at each step. A plain
// AsyncLocalStorage, entered wherever the manual says that the scope changes, tells whose value they should get.
// MODEL_RUNS and MODEL_SEED search further.

const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 60);

// Thousands of errors are expected here, and mapping their stacks to the source would take most of the time.
const { stackTraceLimit } = Error;
beforeAll(() => void Object.assign(Error, { stackTraceLimit: 0 }));
afterAll(() => void Object.assign(Error, { stackTraceLimit }));

const NO_SCOPE = 'IOC_SCOPE';
const oracle = new AsyncLocalStorage();
const inNoScope = (callback) => oracle.run(undefined, callback);

/** A class whose constructor runs `body`. */
const running = (body, inject = []) =>
  class {
    static inject = inject;
    constructor() {
      body();
    }
  };

const afterAwait = (body) => async () => {
  await undefined;
  body();
  return {};
};

const hook = (name) => (app, key, body) => {
  app.bind(key, service('Hooked'));
  app[name](key, body);
};

const asyncHook = (name) => (app, key, body) => hook(name)(app, key, afterAwait(body));

/** Each binds `key` so that making it runs `body` in the scope that asks. */
const BINDINGS = {
  'a constructor': (app, key, body) => app.bind(key, running(body)),
  'the constructor of a dependency': (app, key, body) => app.bind(key, service('Outer', [running(body)])),
  'a scoped constructor': (app, key, body) => app.scoped(key, running(body)),
  'a factory': (app, key, body) => app.bind(key, body),
  'a scoped factory': (app, key, body) => app.scoped(key, body),
  'an injected factory': (app, key, body) => app.bind(key, injected([service('Part')], body)),
  'an extender': hook('extend'),
  'a beforeResolving hook': hook('beforeResolving'),
  'a resolving hook': hook('resolving'),
  'an afterResolving hook': hook('afterResolving'),
  by: (app, key, body) => app.singleton(key, service('Chosen'), { by: () => body() && 'same' }),
};

const ASYNC_BINDINGS = {
  'a constructor that waited': (app, key, body) => app.bind(key, running(body, ['slow'])),
  'an injected factory that waited': (app, key, body) => app.bind(key, injected(['slow'], body)),
  'an async factory': (app, key, body) => app.bind(key, afterAwait(body)),
  'an async scoped factory': (app, key, body) => app.scoped(key, afterAwait(body)),
  'an async injected factory': (app, key, body) => app.bind(key, injected([], afterAwait(body))),
  'an async extender': asyncHook('extend'),
  'an async beforeResolving hook': asyncHook('beforeResolving'),
  'an async resolving hook': asyncHook('resolving'),
};

/** Each binds `key` so that making it runs `body` in no scope, whoever asks. */
const SINGLETONS = {
  'the constructor of a singleton': (app, key, body) => app.singleton(key, running(body)),
  'a transient in a singleton': (app, key, body) => app.singleton(key, service('Outer', [running(body)])),
  'the factory of a singleton': (app, key, body) => app.singleton(key, body),
  'the async factory of a singleton': (app, key, body) => app.singleton(key, afterAwait(body)),
  'the injected factory of a singleton': (app, key, body) => app.singleton(key, injected(['slow'], body)),
  'a shared factory': (app, key, body) => app.bindShared(key, body),
  'the extender of a singleton': (app, key, body) => {
    app.singleton(key, service('Shared'));
    app.extend(key, body);
  },
  'the hook of a singleton': (app, key, body) => {
    app.singleton(key, service('Shared'));
    app.resolving(key, body);
  },
  'a deferred provider': (app, key, body) =>
    app.register(
      class extends ServiceProvider {
        static provides = [key];
        register() {
          this.app.instance(key, body());
        }
      },
    ),
};

const providerWith = (method, body) => {
  class Provider extends ServiceProvider {}
  Provider.prototype[method] = () => void body();
  return Provider;
};

/** Each runs `body` somewhere. `asked` is the application, or the scope of `request`. */
const CALLS = {
  call: ({ asked, asRequest }, body) => asRequest(() => asked.call(() => body())),
  'a method': ({ asked, asRequest }, body) => asRequest(() => asked.call([{ run: () => body() }, 'run'])),
  'a callAsync that waited': ({ asked, asRequest }, body) =>
    asRequest(() => asked.callAsync(injected(['slow'], afterAwait(body)))),
  'a bound method': ({ app, asked, asRequest, key }, body) => {
    app.bind(key, service('Receiver'));
    app.bindMethod([key, 'run'], body);
    asRequest(() => asked.call([key, 'run']));
  },
  'a rebinding listener': ({ app, key }, body) => {
    app.instance(key, 1);
    app.rebinding(key, body);
    app.instance(key, 2);
  },
  'the extender of an instance': ({ app, key }, body) => {
    app.instance(key, {});
    inNoScope(() => app.extend(key, body));
  },
  callAfterResolving: ({ app, key }, body) => {
    app.instance(key, {});
    app.callAfterResolving(key, body);
  },
  'scope.run': ({ request }, body) => oracle.run(request, () => request.scope.run(body)),
  withScope: ({ app, key, world }, body) =>
    void world.closings.push(
      app.withScope((scope) => {
        oracle.run({ scope, user: scope.instance('user', key) }, body);
        return world.end.promise;
      }),
    ),
  detach: ({ app }, body) => inNoScope(() => app.detach(body)),
  "a scope's disposer": ({ app, key, world }, body) => {
    const scope = app.createScope();
    scope.instance('user', key, { dispose: () => body() && world.end.promise });
    world.closings.push(oracle.run({ scope, user: key }, () => scope.dispose()));
  },
  "a container's disposer": ({ app, key }, body) => {
    const child = app.createChild();
    child.instance(key, {}, { dispose: body });
    return inNoScope(() => child.dispose());
  },
  "a provider's register": ({ app }, body) => inNoScope(() => app.register(providerWith('register', body))),
  "a provider's boot": ({ app }, body) => inNoScope(() => app.register(providerWith('boot', body))),
  'a booted callback': ({ app }, body) => inNoScope(() => app.booted(body)),
};

/** The ways in which a callback gets from one context to another. */
const HOPS = {
  'a promise': (_, body) => Promise.resolve().then(body),
  'a timer': (_, body) => turn().then(body),
  'binding a callback': ({ world }, body) => {
    world.bound.push(AsyncResource.bind((callback) => callback()));
    body();
  },
  'a bound callback': ({ world, choice }, body) => world.bound.at(-1 - (choice % world.bound.length))(body),
};

function readersOf(app, userOf) {
  const Consumer = service('Consumer', ['user']);
  const Deep = service('Deep', [Consumer]);
  const Optional = service('Optional', [optional('user')]);
  const Tagged = service('Tagged', [tagged('users')]);
  const Lazy = service('Lazy', [lazy('user')]);
  app.alias('user', 'alias');
  app.tag('user', 'users');
  app.singleton('holder', Lazy);
  app.scoped('work', Consumer);
  app.bind('by factory', (c) => c.make('user'));
  const same = injected(['user'], (user) => user);
  app.bind('by injected', same);
  const child = app.createChild();
  return {
    make: () => app.make('user'),
    makeAsync: () => app.makeAsync('user'),
    startMaking: () => startMaking(app, 'user').value,
    alias: () => app.make('alias'),
    'factory()': app.factory('user'),
    dependency: () => app.make(Consumer).args[0],
    'deep dependency': () => app.make(Deep).args[0].args[0],
    build: () => app.build(Consumer).args[0],
    optional: () => app.make(Optional).args[0],
    'tagged dependency': () => app.make(Tagged).args[0][0],
    'tagged()': () => [...app.tagged('users')][0],
    "a singleton's lazy": app.make('holder').args[0],
    "a transient's lazy": () => app.make(Lazy).args[0](),
    'scoped dependant': () => app.make('work').args[0],
    factory: () => app.make('by factory'),
    injected: () => app.make('by injected'),
    call: () => app.call(same),
    child: () => child.make('user'),
    Container: () => app.make(Container).make('user'),
    currentScope: () => userOf(currentScope()),
  };
}

async function createWorld() {
  const app = new Application();
  await app.boot();
  Container.setInstance(null);
  app.scoped('user');
  app.bind('slow', async () => 'slow');
  const open = (user) => {
    const scope = app.createScope();
    return { scope, user: scope.instance('user', user) };
  };
  const requests = ['A', 'B', 'C'].map(open);
  const bind = () => AsyncResource.bind((callback) => callback());
  const bound = [bind(), ...requests.map((request) => oracle.run(request, () => request.scope.run(bind)))];
  const readers = readersOf(app, (scope) => scope?.make('user') ?? NO_SCOPE);
  const lists = { pending: [], closings: [], wrong: [], warmUps: [], unvisited: new Set() };
  return { app, open, requests, bound, readers, end: gate(), keys: 0, ...lists };
}

function check(world, where) {
  const expected = oracle.getStore()?.user ?? NO_SCOPE;
  for (const [name, read] of Object.entries(world.readers)) {
    const compare = (seen) => {
      if (seen !== expected) world.wrong.push(`In ${where}, ${name} gave ${seen} and not ${expected}`);
    };
    const failed = (error) => compare(error.code ?? error);
    try {
      const seen = read();
      if (seen instanceof Promise) world.pending.push(seen.then(compare, failed));
      else compare(seen);
    } catch (error) {
      failed(error);
    }
  }
}

/** Registers what a step needs, and returns the function that takes it. */
function prepare(world, { place, choice, throughScope, awaits, inside }, outer) {
  const { app } = world;
  const where = `${outer} > ${place}`;
  const key = `key ${world.keys++}`;
  const request = world.requests[choice % world.requests.length];
  const asked = throughScope ? request.scope : app;
  const steps = inside.map((step) => prepare(world, step, where));
  world.unvisited.add(key);

  let isArmed = false;
  const body = () => {
    if (!isArmed) return {};
    isArmed = false;
    world.unvisited.delete(key);
    check(world, where);
    for (const step of steps) {
      step();
      check(world, `${where}, after a step`);
    }
    return {};
  };

  // With no scope running, `scope.make` does not pay for AsyncLocalStorage just to run constructors. Their scope
  // is then not part of the async context, so hops are left out there.
  const asRequest = (callback) => {
    if (!throughScope) return callback();
    const outside = oracle.getStore();
    const isBrief = /constructor|^by$/.test(place) && (!outside || outside.isBrief);
    return oracle.run({ ...request, isBrief }, callback);
  };

  const isAsync = awaits || place in ASYNC_BINDINGS || /async|injected factory of/.test(place);
  const make = (from) => (isAsync ? from.makeAsync(key) : from.make(key));
  const binding = BINDINGS[place] ?? ASYNC_BINDINGS[place];
  (binding ?? SINGLETONS[place])?.(app, key, body);
  if (binding) world.warmUps.push(() => make(world.open('warm-up').scope));

  const take = () => {
    if (place in SINGLETONS) return inNoScope(() => make(asked));
    if (place in CALLS) return CALLS[place]({ app, asked, asRequest, request, key, world }, body);
    if (place in HOPS) return oracle.getStore()?.isBrief ? body() : HOPS[place]({ world, choice }, body);
    const lacksScope = place.includes('scoped') && !throughScope && !oracle.getStore();
    return lacksScope ? body() : asRequest(() => make(asked));
  };
  return () => {
    isArmed = true;
    world.pending.push(take());
  };
}

async function agrees(steps, isWarm) {
  const world = await createWorld();
  const prepared = steps.map((step) => prepare(world, step, 'the program'));
  if (isWarm) {
    world.open('warm-up').scope.run(() => Object.values(world.readers).map(warm));
    await Promise.all(world.warmUps.map(warm));
  }
  for (const step of prepared) step();
  while (world.pending.length) await Promise.all(world.pending.splice(0));
  check(world, 'the program');
  world.end.open();
  await Promise.all([...world.pending, ...world.closings]);
  expect(world.wrong.slice(0, 3)).toEqual([]);
  expect([...world.unvisited]).toEqual([]);
}

const PLACES = [BINDINGS, ASYNC_BINDINGS, SINGLETONS, CALLS].flatMap(Object.keys);

const step = (place, inside = [], more = {}) => ({ place, inside, choice: 0, ...more });

test.each(PLACES)('%s, asked from request A, keeps callbacks of other contexts apart', async (place) => {
  const hops = [0, 1, 2, 3].map((choice) => step('a bound callback', [], { choice }));
  const inside = [...hops, step('a promise'), step('binding a callback')];
  const later = step('scope.run', [step('a bound callback')], { choice: 2 });
  for (const isWarm of [false, true]) {
    for (const throughScope of [false, true])
      await agrees([step('scope.run', [step(place, inside, { throughScope, choice: 1 }), later])], isWarm);
  }
});

const stepsOf = (depth) =>
  fc.array(
    fc.record({
      place: fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...PLACES) },
        { weight: 2, arbitrary: fc.constantFrom(...Object.keys(HOPS)) },
        { weight: 1, arbitrary: fc.constantFrom('scope.run', 'a constructor', 'a bound callback') },
      ),
      choice: fc.nat(5),
      throughScope: fc.boolean(),
      awaits: fc.boolean(),
      inside: depth > 1 ? stepsOf(depth - 1) : fc.constant([]),
    }),
    { maxLength: 3 },
  );

test.each([
  ['cold', false],
  ['warm', true],
])('on %s keys, the current scope is the one that a plain AsyncLocalStorage gives', (_, isWarm) =>
  fc.assert(
    fc.asyncProperty(stepsOf(4), (steps) => agrees(steps, isWarm)),
    { seed, numRuns },
  ),
);
