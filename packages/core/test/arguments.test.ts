import {
  Application,
  Container,
  config,
  injected,
  lazy,
  list,
  optional,
  param,
  ServiceProvider,
  tagged,
  token,
} from '@ioc/core';
import { addRule, isolate, override } from '@ioc/core/extension';
import { graph, toDot, toMermaid, validate } from '@ioc/core/inspect';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectRejection, service } from './support.ts';

const Smtp = service('Smtp');
const noop = () => {};

/** Wrong values, by what the argument should have been. */
const wrong = {
  key: [undefined, null, 42, true, {}, [], noop, param('name')],
  keys: [undefined, null, 42, {}, [Smtp, undefined], [[Smtp]]],
  concrete: [42, true, {}, []],
  callback: [undefined, null, 42, 'text', {}],
  tag: [undefined, null, 42, {}, Smtp],
  tags: [undefined, null, 42, {}, ['tag', undefined]],
  object: [42, 'text', true, [1], noop],
  options: [42, 'text', true, [], { dispose: 1 }, { by: 'id' }],
  flag: [1, 'true', {}],
  text: [undefined, null, 42, {}],
  target: [undefined, null, 42, 'text', {}, [], [Smtp], [null, 'run'], [Smtp, 42], Smtp],
  container: [undefined, 42, {}, Container],
};

const each = (verbs, cases) => verbs.split(' ').flatMap((verb) => cases.map((rest) => [verb, ...rest]));

/** The call, the kind of the argument that is wrong, and all of its arguments. */
const calls = [
  ...each('bind bindIf singleton singletonIf scoped scopedIf', [
    ['key', (bad) => [bad, Smtp]],
    ['concrete', (bad) => ['mailer', bad]],
    ['concrete', (bad) => ['new', bad]],
  ]),
  ...each('bind bindIf', [['flag', (bad) => ['mailer', Smtp, bad]]]),
  ...each('singleton singletonIf scoped scopedIf instance', [['options', (bad) => ['mailer', Smtp, bad]]]),
  ...each('bindShared extend rebinding beforeResolving resolving afterResolving', [
    ['key', (bad) => [bad, noop]],
    ['callback', (bad) => ['mailer', bad]],
  ]),
  ...each('share beforeResolving resolving afterResolving', [['callback', (bad) => [bad]]]),
  ...each('instance set alias', [['key', (bad) => [bad, 'mailer']]]),
  ['alias', 'key', (bad) => ['mailer', bad]],
  ...each('make makeWith get build factory has bound resolved isShared isAlias getAlias', [
    ['key', (bad) => [bad]],
  ]),
  ...each('unbind forgetInstance forgetExtenders', [['key', (bad) => [bad]]]),
  ...each('make makeWith build', [['object', (bad) => [Smtp, bad]]]),
  ['tag', 'keys', (bad) => [bad, 'tag']],
  ['tag', 'tags', (bad) => [Smtp, bad]],
  ['tagged', 'tag', (bad) => [bad]],
  ['refresh', 'key', (bad) => [bad, { noop }, 'noop']],
  ['refresh', 'callback', (bad) => ['mailer', { bad }, 'bad']],
  ['refresh', 'text', (bad) => ['mailer', bad, 'set']],
  ...each('call wrap', [
    ['target', (bad) => [bad]],
    ['object', (bad) => [noop, bad]],
  ]),
  ['bindMethod', 'target', (bad) => [bad, noop]],
  ['bindMethod', 'callback', (bad) => [[Smtp, 'send'], bad]],
];

function populated() {
  const app = new Container();
  app.singleton('mailer', Smtp);
  app.alias('mailer', 'alias');
  app.tag('mailer', 'tag');
  const mailer = app.make('mailer');
  const state = () => [
    graph(app),
    app.make('alias') === mailer,
    app.tagged('tag').size,
    app.make(Smtp),
    app.bound('new'),
  ];
  return { app, state };
}

test.each(calls)('%s refuses a wrong %s and changes nothing (%#)', (verb, kind, argumentsWith) => {
  const { app, state } = populated();
  const before = state();
  for (const bad of wrong[kind]) {
    expectFailure(() => app[verb](...argumentsWith(bad)), 'IOC_INVALID_ARGUMENT');
    expect(state()).toEqual(before);
  }
  // A listener or an extender that had been stored would run here.
  app.bind('mailer', () => 'rebound');
  expect(app.make('mailer')).toBe('rebound');
});

test.each([
  ['makeAsync', 'key', (bad) => [bad]],
  ['makeAsync', 'object', (bad) => [Smtp, bad]],
  ['callAsync', 'target', (bad) => [bad]],
  ['callAsync', 'object', (bad) => [noop, bad]],
  ['withScope', 'callback', (bad) => [bad]],
])('%s rejects a wrong %s', async (verb, kind, argumentsWith) => {
  const app = new Container();
  for (const bad of wrong[kind])
    await expectRejection(app[verb](...argumentsWith(bad)), 'IOC_INVALID_ARGUMENT');
});

test.each([
  ['new Container', [...wrong.object, { compile: 'no' }], (bad) => new Container(bad)],
  ['setInstance', wrong.container, (bad) => Container.setInstance(bad)],
  ['scope.run', wrong.callback, (bad) => new Container().createScope().run(bad)],
  ['token', wrong.text, (bad) => token(bad)],
  ['token options', [...wrong.object, { default: 42 }], (bad) => token('name', bad)],
  ['param', wrong.text, (bad) => param(bad)],
  ['param with a key', wrong.key.slice(0, -1), (bad) => param('name', bad)],
  ['optional', wrong.key.slice(0, -1), optional],
  ['lazy', wrong.key, lazy],
  ['list', wrong.key, list],
  ['tagged', wrong.tag, tagged],
  ['config', wrong.text, config],
  ['injected', [...wrong.keys, Smtp], (bad) => injected(bad, noop)],
  ['injected callback', wrong.callback, (bad) => injected([], bad)],
  ['new Application', wrong.object, (bad) => new Application(bad)],
  ['providers', [42, ServiceProvider, [undefined], [Smtp]], (providers) => new Application({ providers })],
  ['config option', wrong.object, (bad) => new Application({ config: bad })],
  ['basePath', [42, {}], (basePath) => new Application({ basePath })],
  ['environment', [42, {}], (environment) => new Application({ environment })],
  ['register', [...wrong.key, Smtp], (bad) => new Application().register(bad)],
  ['config.get', wrong.text, (bad) => new Application().make('config').get(bad)],
  ['validate', wrong.container, (bad) => validate(bad)],
  ['validate roots', [42, Smtp, [undefined]], (bad) => validate(new Container(), bad)],
  ['graph', wrong.container, (bad) => graph(bad)],
  ['toDot', wrong.container, toDot],
  ['toMermaid', wrong.container, toMermaid],
  ['override', wrong.key, (bad) => override(new Container(), bad, 1)],
  ['isolate', wrong.callback, isolate],
  ['addRule', wrong.key, (bad) => addRule(new Container(), bad, Smtp, { value: 1 })],
  [
    'addRule gift',
    [undefined, {}, { concrete: 42 }, { concretes: [42] }, { concretes: Smtp }, { dependency: Smtp }],
    (bad) => addRule(new Container(), Smtp, Smtp, bad),
  ],
])('%s refuses wrong values', (_, values, use) => {
  for (const bad of values) expectFailure(() => use(bad), 'IOC_INVALID_ARGUMENT');
});

describe('arguments that are wrong together', () => {
  test.each(['bind', 'singleton'])('%s needs a concrete for a key that is no class', (verb) => {
    const app = new Container();
    for (const key of ['text', Symbol('symbol'), token('Token')]) {
      expectFailure(() => app[verb](key), 'IOC_INVALID_ARGUMENT');
      expect(app.bound(key)).toBe(false);
    }
  });

  test('build needs a class', () => {
    for (const key of ['text', token('Token')])
      expectFailure(() => new Container().build(key), 'IOC_INVALID_ARGUMENT');
  });

  test('a hook needs a callback after a class', () => {
    expectFailure(() => new Container().resolving(Smtp), 'IOC_INVALID_ARGUMENT');
  });

  test('an undefined key hints at a circular import', () => {
    expect(() => new Container().make(undefined)).toThrow(/circular import/i);
  });
});
