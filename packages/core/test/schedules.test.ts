import { Container, ContainerError } from '@ioc/core';
import * as fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { times } from './support.ts';

// fast-check chooses the order in which factories, hooks, callers and disturbances go on.

// Thousands of errors are expected here, and mapping their stacks to the source would take most of the time.
beforeAll(() => {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  return () => void Object.assign(Error, { stackTraceLimit });
});

const SIZE = 4;
const index = fc.nat(SIZE - 1);

const node = fc.record({
  verb: fc.constantFrom('singleton', 'singleton', 'scoped', 'bind'),
  needs: fc.uniqueArray(index, { maxLength: 2 }),
  failsOnce: fc.constantFrom(false, false, false, true),
  hooked: fc.boolean(),
});

const nodes = fc.array(node, { minLength: SIZE, maxLength: SIZE });
const callers = fc.array(index, { minLength: 1, maxLength: 4 });
const OWN_ERROR = new Error('The first attempt fails.');

/** Keys `k0`, `k1`, … with async factories that pause before and after asking for their dependencies. */
function createSite(scheduler, graph) {
  const app = new Container();
  const built = [];
  const disposed = [];
  const versions = graph.map(() => 0);
  const pause = (label) => scheduler.schedule(Promise.resolve(), label);
  const bind = (at) => {
    const { verb, needs, failsOnce, hooked } = graph[at];
    const version = ++versions[at];
    let failing = failsOnce;
    app[verb](`k${at}`, async (c) => {
      await pause(`start ${at}`);
      const deps = await Promise.all(needs.map((need) => c.makeAsync(`k${need}`)));
      await pause(`end ${at}`);
      if (failing) {
        failing = false;
        throw OWN_ERROR;
      }
      const value = { at, version, deps, ready: !hooked, [Symbol.dispose]: () => disposed.push(value) };
      if (verb !== 'bind') built.push(value);
      return value;
    });
  };
  for (const [at, { hooked }] of graph.entries()) {
    bind(at);
    if (hooked)
      app.resolving(`k${at}`, (value) =>
        pause(`hook ${at}`).then(() => Object.assign(value, { ready: true })),
      );
  }
  const scope = app.createScope();
  const ask = (at) =>
    pause(`ask ${at}`)
      .then(() => scope.makeAsync(`k${at}`))
      .then(
        (value) => ({ value, ready: isReady(value) }),
        (error) => ({ error: error instanceof ContainerError ? error.code : error }),
      );
  return { app, scope, built, disposed, versions, pause, bind, ask };
}

const isReady = ({ ready, deps }) => ready && deps.every(isReady);

/** With no cycles, and with nothing scoped under a singleton. */
const sound = (graph) => {
  const plain = (at) => graph[at].verb !== 'scoped' && result[at].needs.every(plain);
  const result = [];
  for (const [at, each] of graph.entries()) {
    result.push({
      ...each,
      needs: each.needs.filter((need) => need < at && (each.verb !== 'singleton' || plain(need))),
    });
  }
  return result;
};

/** Runs every scheduled step, and fails instead of hanging if a promise is still pending then. */
async function settle(scheduler, promises) {
  const results = [];
  for (const [at, promise] of promises.entries()) promise.then((result) => results.push([at, result]));
  do {
    await scheduler.waitIdle();
    await new Promise(setImmediate);
  } while (scheduler.count());
  expect(results, 'every caller gets an answer').toHaveLength(promises.length);
  return results.sort(([a], [b]) => a - b).map(([, result]) => result);
}

const check = (...args) => fc.assert(fc.asyncProperty(fc.scheduler(), ...args), { seed: 1, numRuns: 60 });

test('in any order, a shared value is built once, nobody sees it half-built, and failures are retried', () =>
  check(nodes.map(sound), callers, async (scheduler, graph, asked) => {
    const { ask, built } = createSite(scheduler, graph);
    for (const { error, ready } of await settle(scheduler, asked.map(ask))) {
      expect(error === OWN_ERROR || ready).toBe(true);
    }
    for (let retry = 0; retry < SIZE; retry++) await settle(scheduler, times(SIZE, ask));
    expect((await settle(scheduler, times(SIZE, ask))).map(({ ready }) => ready)).toEqual(
      times(SIZE, () => true),
    );
    expect(built).toHaveLength(graph.filter(({ verb }) => verb !== 'bind').length);
  }));

test('in any order, exactly the callers that reach a cycle get IOC_CYCLE', () => {
  const reliable = (graph) =>
    graph.map((each) => ({ ...each, failsOnce: false, verb: each.verb.replace('scoped', 'singleton') }));
  return check(nodes.map(reliable), callers, async (scheduler, graph, asked) => {
    const loops = (at, above = []) =>
      above.includes(at) || graph[at].needs.some((need) => loops(need, [...above, at]));
    const outcomes = await settle(scheduler, asked.map(createSite(scheduler, graph).ask));
    expect(outcomes.map(({ error }) => error)).toEqual(
      asked.map((at) => (loops(at) ? 'IOC_CYCLE' : undefined)),
    );
  });
});

test('whenever keys are rebound, nothing stale is cached and nothing is leaked', () =>
  check(
    nodes.map(sound),
    callers,
    fc.array(index, { maxLength: 3 }),
    async (scheduler, graph, asked, rebound) => {
      const { app, scope, ask, bind, pause, versions, built, disposed } = createSite(scheduler, graph);
      await settle(scheduler, [
        ...asked.map(ask),
        ...rebound.map((at) => pause(`rebind ${at}`).then(() => bind(at))),
      ]);
      for (const { value, error } of await settle(scheduler, times(SIZE, ask))) {
        expect(error === OWN_ERROR || value.version === versions[value.at]).toBe(true);
      }
      await scope.dispose();
      await app.dispose();
      expect(built.map((value) => disposed.filter((other) => other === value).length)).toEqual(
        built.map(() => 1),
      );
      for (const [position, { deps }] of disposed.entries()) {
        expect(
          deps.filter((dep) => disposed.slice(0, position).includes(dep)),
          'dependants go first',
        ).toEqual([]);
      }
    },
  ));

test('whenever the scope and the container are disposed, each value is disposed once', () =>
  check(nodes.map(sound), callers, async (scheduler, graph, asked) => {
    const { app, scope, ask, pause, built, disposed } = createSite(scheduler, graph);
    const disposals = [scope, app].map((owner) =>
      pause('dispose')
        .then(() => owner.dispose())
        .then(() => ({})),
    );
    for (const { error } of await settle(scheduler, [...asked.map(ask), ...disposals])) {
      expect([undefined, OWN_ERROR, 'IOC_DISPOSED']).toContain(error);
    }
    expect(built.map((value) => disposed.filter((other) => other === value).length)).toEqual(
      built.map(() => 1),
    );
  }));
