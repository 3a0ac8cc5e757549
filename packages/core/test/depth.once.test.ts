import { Container } from '@ioc/core';
import { validate } from '@ioc/core/inspect';
import { describe, expect, test } from 'vitest';
import { runProgram } from './child-process.ts';
import { expectFailure, expectRejection, service, times } from './support.ts';

const LIMIT = 1024;

/** Each adds a level over the key `below`, and returns the new key. They are also run in other processes. */
const levels = {
  classes: '(app, below) => node(below)',
  singletons: '(app, below) => { const key = node(below); app.singleton(key); return key; }',
  'scoped classes': '(app, below) => { const key = node(below); app.scoped(key); return key; }',
  links: '(app, below, key) => { app.bind(key, node(below)); return key; }',
  'singleton links': '(app, below, key) => { app.singleton(key, node(below)); return key; }',
  factories: '(app, below, key) => { app.bind(key, (c) => ({ below: c.make(below) })); return key; }',
  'singleton factories':
    '(app, below, key) => { app.singleton(key, (c) => ({ below: c.make(below) })); return key; }',
  'async factories':
    '(app, below, key) => { app.bind(key, async (c) => ({ below: await c.makeAsync(below) })); return key; }',
  'async singletons':
    '(app, below, key) => { app.singleton(key, async (c) => ({ below: await c.makeAsync(below) })); return key; }',
};

// In a new process nothing is optimised yet, so stack frames are at their largest.
test.each(Object.keys(levels))('a chain of 1,024 %s resolves, and one more is IOC_DEPTH', (name) => {
  const verbs = name.startsWith('async') ? ['makeAsync'] : ['make', 'makeAsync'];
  const outcomes = runProgram(`
    import { Container, token } from '@ioc/core';
    const node = (below) => class { static inject = [below]; constructor(below) { this.below = below; } };
    const level = ${levels[name]};
    async function attempt(length, verb) {
      const app = new Container();
      let key = 'end';
      app.instance(key, null);
      for (let index = 0; index < length; index++) key = level(app, key, token('Level'));
      try {
        let depth = 0;
        for (let at = await app.createScope()[verb](key); at; at = at.below) depth++;
        return depth;
      } catch (error) {
        return error.code ?? String(error);
      }
    }
    const outcomes = [];
    for (const verb of ${JSON.stringify(verbs)})
      for (const length of [${LIMIT}, ${LIMIT + 1}]) outcomes.push(await attempt(length, verb));
    console.log(JSON.stringify(outcomes));
  `);
  expect(outcomes).toEqual(verbs.flatMap(() => [LIMIT, 'IOC_DEPTH']));
});

function chain(length) {
  let Top = service('Level');
  for (let index = 1; index < length; index++) Top = service('Level', [Top]);
  return Top;
}

describe('the limit', () => {
  test('is the same for warm plans', () => {
    const app = new Container();
    const Deepest = chain(LIMIT);
    const TooDeep = service('TooDeep', [Deepest]);
    times(45, () => app.make(Deepest));
    const error = expectFailure(() => app.make(TooDeep), 'IOC_DEPTH');
    expect([error.path[0], error.path.length]).toEqual(['TooDeep', LIMIT + 1]);
    expect(error.message.length).toBeLessThan(500);
    expect(app.make(Deepest)).toBeInstanceOf(Deepest);
  });

  test('is the same for validate', () => {
    const app = new Container();
    expect(validate(app, [chain(LIMIT)])).toEqual([]);
    for (const length of [LIMIT + 1, 20_000]) {
      expect(validate(app, [chain(length)]).map(({ code }) => code)).toEqual(['IOC_DEPTH']);
    }
  });

  test('ends a factory that recurses with new parameters', async () => {
    const app = new Container();
    app.bind('sync', (c, { n = 0 }) => c.make('sync', { n: n + 1 }));
    app.bind('async', async (c, { n = 0 }) => c.makeAsync('async', { n: (await n) + 1 }));
    expectFailure(() => app.make('sync'), 'IOC_DEPTH');
    await expectRejection(app.makeAsync('async'), 'IOC_DEPTH');
  });

  test('does not hide a cycle of 1,000 classes', () => {
    const app = new Container();
    let Top = 'start';
    for (let index = 0; index < 1000; index++) Top = service('Level', [Top]);
    app.bind('start', Top);
    expect(expectFailure(() => app.make('start'), 'IOC_CYCLE').path).toHaveLength(1002);
  });
});

test.each(['alias', 'bind'])('a chain of 1,000 keys joined by %s resolves', (verb) => {
  const app = new Container();
  app.instance('key 0', 'end');
  for (let index = 1; index <= 1000; index++) {
    const keys = [`key ${index}`, `key ${index - 1}`];
    app[verb](...(verb === 'alias' ? keys.toReversed() : keys));
  }
  expect(new Set(times(45, () => app.make('key 1000')))).toEqual(new Set(['end']));
});
