import { Container, list, optional, param, tagged } from '@ioc/core';
import { addRule, override } from '@ioc/core/extension';
import * as fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import { NaiveContainer } from './naive-container.ts';
import { times } from './support.ts';

// Random programs run on a real container and on a naive one. After each change every key is made again,
// so that plans are warm when the next change comes. MODEL_RUNS and MODEL_SEED search further.

// Thousands of errors are expected here, and mapping their stacks to the source would take most of the time.
beforeAll(() => {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  return () => void Object.assign(Error, { stackTraceLimit });
});

// Many programs give a scoped key a default.
beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const CLASSES = ['C0', 'C1', 'C2', 'C3'];
const STRINGS = ['s0', 's1', 's2'];
const KEYS = [...CLASSES, ...STRINGS];

const key = fc.constantFrom(...KEYS);
const tag = fc.constantFrom('t0', 't1');
const where = fc.constantFrom('root', 'root', 'child');
const factory = fc.record({ uses: fc.array(key, { maxLength: 1 }), async: fc.boolean() });

/** A class mostly needs strings and earlier classes, so that most programs have no cycle. */
const needsOf = (index) =>
  fc.array(
    fc.oneof(
      fc.record({
        kind: fc.constantFrom('key', 'key', 'key', 'optional', 'list'),
        key: fc.constantFrom(...STRINGS, ...CLASSES.slice(0, index), ...CLASSES.slice(0, index)),
        name: fc.constantFrom('p', 'q'),
      }),
      { weight: 1, arbitrary: fc.record({ kind: fc.constant('tagged'), key: tag }) },
    ),
    { maxLength: 2 },
  );

const steps = (verb, weight, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(verb), where, ...args) });

/** Steps matter most when they meet, so many take the key in `focus`, and rules name what is really needed. */
function stepOf(classes, focus) {
  const subject = fc.oneof(key, fc.constant(focus));
  const factoryOfFocus = fc.record({ uses: fc.constant([focus]), async: fc.boolean() });
  const concrete = fc.oneof(key, factory, factoryOfFocus);
  const rules = classes.flatMap((needs, index) =>
    needs
      .filter(({ name }) => name)
      .map((need) => steps('rule', 1, fc.constant(CLASSES[index]), fc.constant(need.key), concrete)),
  );
  return fc.oneof(
    steps('bind', 9, subject, concrete, fc.constantFrom('transient', 'singleton', 'singleton', 'scoped')),
    steps('instance', 2, subject),
    steps('alias', 2, subject, fc.constantFrom(...STRINGS)),
    steps('unbind', 1, subject),
    steps('tag', 2, subject, tag),
    steps('extend', 3, subject),
    steps('forgetExtenders', 2, subject),
    steps('forgetInstance', 2, subject),
    steps('forgetInstances', 1),
    steps('hook', 2, subject, fc.constantFrom('resolving', 'afterResolving')),
    steps('rule', 2, key, subject, concrete),
    ...rules,
    steps('swap', 1, subject),
    steps('undo', 2, fc.nat(1)),
    steps('newScope', 1),
  );
}

const program = fc.tuple(fc.tuple(...times(CLASSES.length, needsOf)), key).chain(([classes, focus]) =>
  fc.record({
    classes: fc.constant(classes),
    steps: fc.array(stepOf(classes, focus), { minLength: 1, maxLength: 16, size: 'max' }),
    order: fc.shuffledSubarray(KEYS, { minLength: KEYS.length }),
  }),
);

const HELPERS = { key: (key) => key, optional, list };

/** What both sides have of their own: classes, values, and a way to print those that shows identity. */
function createWorld(classes) {
  const keys = new Map();
  const keyOf = (name) => keys.get(name) ?? name;
  const object = (label, parts = []) => ({ label, parts, marks: new Set() });
  for (const [index, declared] of classes.entries()) {
    const needs = declared.map((need) => ({ ...need, key: keyOf(need.key) }));
    class Service {
      static name = CLASSES[index];
      static needs = needs;
      static inject = needs.map(({ kind, key, name }) =>
        name ? param(name, HELPERS[kind](key)) : tagged(key),
      );
      constructor(...parts) {
        Object.assign(this, object(Service.name, parts));
      }
    }
    keys.set(Service.name, Service);
  }
  const ids = new Map();
  const print = (value) => {
    if (Array.isArray(value)) return `[${value.map(print)}]`;
    if (typeof value !== 'object') return String(value);
    const known = ids.has(value);
    if (!known) ids.set(value, ids.size);
    const head = `${value.label}#${ids.get(value)}{${[...value.marks].sort()}}`;
    return known ? head : `${head}(${value.parts.map(print)})`;
  };
  return { keyOf, object, print };
}

function realSide({ keyOf, object }, isAsync) {
  const root = new Container();
  const containers = { root, child: root.createChild() };
  const scopes = { root: root.createScope(), child: containers.child.createScope() };
  const concreteOf = (given, label) => {
    if (typeof given === 'string') return keyOf(given);
    const finish = (parts, params) => object(label, [...parts, ...Object.values(params)]);
    if (!isAsync)
      return (c, params) =>
        finish(
          given.uses.map((name) => c.make(keyOf(name))),
          params,
        );
    return async (c, params) => {
      if (given.async) await undefined;
      return finish(await Promise.all(given.uses.map((name) => c.makeAsync(keyOf(name)))), params);
    };
  };
  const verbs = { transient: 'bind', singleton: 'singleton', scoped: 'scoped' };
  return (place, label) => {
    const app = containers[place];
    return {
      bind: (key, given, lifetime) => app[verbs[lifetime]](key, concreteOf(given, label)),
      instance: (key) => void app.instance(key, object(label)),
      alias: (key, name) => app.alias(key, name),
      unbind: (key) => app.unbind(key),
      tag: (key, name) => app.tag(key, name),
      extend: (key) => app.extend(key, (inner) => object(label, [inner])),
      forgetExtenders: (key) => app.forgetExtenders(key),
      forgetInstance: (key) => app.forgetInstance(key),
      forgetInstances: () => app.forgetInstances(),
      hook: (key, phase) => app[phase](key, (value) => value.marks.add(label)),
      rule: (key, need, given) => addRule(app, key, keyOf(need), { concrete: concreteOf(given, label) }),
      swap: (key) => override(app, key, object(label)),
      newScope: () => void Object.assign(scopes, { [place]: app.createScope() }),
      bound: (key) => app.bound(key),
      make: (key, inScope, params) =>
        (inScope ? scopes[place] : app)[isAsync ? 'makeAsync' : 'make'](key, params),
    };
  };
}

function naiveSide({ keyOf, object }) {
  const root = new NaiveContainer();
  const containers = { root, child: new NaiveContainer(root) };
  const scopes = { root: { container: root }, child: { container: containers.child } };
  const concreteOf = (given, label) =>
    typeof given === 'string'
      ? keyOf(given)
      : {
          factory: (make, params = {}) =>
            object(label, [...given.uses.map(keyOf).map(make), ...Object.values(params)]),
        };
  const addTo = (items, item) => {
    items.push(item);
    return () => items.splice(items.indexOf(item), 1);
  };
  return (place, label) => {
    const app = containers[place];
    return {
      bind: (key, given, lifetime) => app.bind(key, concreteOf(given, label), lifetime),
      instance: (key) => app.instance(key, object(label)),
      alias: (key, name) => app.alias(key, name),
      unbind: (key) => app.unbind(key),
      tag: (key, tag) => void app.tags.push({ key, tag }),
      extend: (key) => app.extend(key, (inner) => object(label, [inner])),
      forgetExtenders: (key) => void app.extenders.delete(app.canonical(key)),
      forgetInstance: (key) => app.forget(app.canonical(key)),
      forgetInstances() {
        for (const name of KEYS) app.forget(keyOf(name));
      },
      hook: (key) => addTo(app.hooks, { key, callback: (value) => value.marks.add(label) }),
      rule: (consumer, need, given) =>
        void app.rules.push({ consumer, need: keyOf(need), concrete: concreteOf(given, label) }),
      swap: (key) => addTo(app.swaps, { container: app, key, value: object(label) }),
      newScope: () => void Object.assign(scopes, { [place]: { container: app } }),
      bound: (key) => !!(app.owner(key) || app.swapOf(key)),
      make: (key, inScope, params) =>
        app.make(key, { scope: inScope ? scopes[place] : undefined, above: [], uses: [] }, params),
    };
  };
}

/** Runs a program on one side, and returns a line for each thing that was seen. */
async function trace({ classes, steps, order }, createSide, isAsync) {
  const world = createWorld(classes);
  const side = createSide(world, isAsync);
  const lines = [];
  const undoable = [];
  const codeOf = (error) => {
    if (!error.code) throw error;
    // Concurrent siblings fail in no fixed order.
    return isAsync ? 'an error' : error.code;
  };
  const start = STRINGS.map((name) => ['bind', 'root', name, { uses: [] }, 'transient']);
  for (const [number, [verb, place, first, ...rest]] of [...start, ...steps].entries()) {
    // A string that is bound to itself is a key with no concrete, which has tests of its own.
    if (verb === 'bind' && first === rest[0] && STRINGS.includes(first)) continue;
    // So has a child that extends what an ancestor keeps.
    const at = verb === 'extend' ? 'root' : place;
    try {
      const remove =
        verb === 'undo'
          ? void undoable.splice(first, 1)[0]?.()
          : side(at, `${verb}${number}`)[verb](world.keyOf(first), ...rest);
      if (remove) undoable.push(remove);
    } catch (error) {
      lines.push(`${number} ${verb}: ${codeOf(error)}`);
    }
    if (number < start.length - 1) continue;
    for (const [from, inScope, params] of PROBES) {
      const { make, bound } = side(from);
      for (const name of order) {
        let seen: string;
        try {
          const made = make(world.keyOf(name), inScope, params);
          seen = world.print(isAsync ? await made : made);
        } catch (error) {
          seen = codeOf(error);
          if (isAsync) await new Promise(setImmediate);
        }
        lines.push(`${number} ${from} ${inScope} ${name} ${!!params}: ${bound(world.keyOf(name))} ${seen}`);
      }
    }
  }
  return lines;
}

/** From which container, whether in its scope, and with which parameters. */
const PROBES = [
  ['child', true],
  ['root', true],
  ['root', false],
  ['child', false],
  ['root', true, { p: 'given' }],
  ['root', true],
];

const runs = Number(process.env.MODEL_RUNS ?? 100);
const seed = Number(process.env.MODEL_SEED ?? 1);

test.each([
  ['make', false, runs],
  ['makeAsync', true, Math.ceil(runs / 3)],
])(
  'after any changes, %s on warm plans agrees with a container that has none',
  async (_, isAsync, numRuns) => {
    const agrees = async (generated) => {
      const expected = await trace(generated, naiveSide, isAsync);
      const actual = await trace(generated, realSide, isAsync);
      const first = Math.max(
        0,
        expected.findIndex((line, index) => line !== actual[index]),
      );
      expect(actual[first]).toBe(expected[first]);
      expect(actual.length).toBe(expected.length);
    };
    await fc.assert(fc.asyncProperty(program, agrees), { seed, numRuns });
  },
);
