import { Application, Config, Container, injected, ServiceProvider } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure } from './support.ts';

const factory = () => 'changed';
const NOT_FUNCTIONS = [undefined, null, 'text', {}, Promise.resolve()];

/** What is refused, the values to try, and a call that passes one. */
const CASES = [
  ['strict', ['true', 1, {}], (_, strict) => new Container({ strict })],
  ["an application's strict", ['true', 1], (_, strict) => new Application({ strict })],
  ["detach's callback", NOT_FUNCTIONS, (app, callback) => app.detach(callback)],
  ["booting's callback", NOT_FUNCTIONS, (app, callback) => app.booting(callback)],
  ["booted's callback", NOT_FUNCTIONS, (app, callback) => app.booted(callback)],
  ["terminating's callback", NOT_FUNCTIONS, (app, callback) => app.terminating(callback)],
  [
    "callAfterResolving's callback",
    NOT_FUNCTIONS,
    (app, callback) => app.callAfterResolving('key', callback),
  ],
  ["callAfterResolving's key", [undefined, null, 7, {}], (app, key) => app.callAfterResolving(key, factory)],
  [
    'callAfterResolving on a scope',
    [factory],
    (app, callback) => app.createScope().callAfterResolving('key', callback),
  ],
  [
    "a binding's dispose",
    [true, 0, 'false', {}],
    (app, dispose) => app.singleton('key', factory, { dispose }),
  ],
  [
    "an instance's dispose",
    [true, 0, 'false', {}],
    (app, dispose) => app.instance('key', 'changed', { dispose }),
  ],
  ['global', [true, 7, null, Symbol('pool'), {}], (app, global) => app.singleton('key', factory, { global })],
  ['global on a scoped key', ['pool'], (app, global) => app.scoped('key', factory, { global })],
  ['global on an instance', ['pool'], (app, global) => app.instance('key', 'changed', { global })],
  ['global with by', ['pool'], (app, global) => app.singleton('key', factory, { global, by: factory })],
  ["shutdown's options", [1000, 'now', true], (app, options) => app.shutdown(options)],
  ['timeout', [-1, Number.NaN, '1000', null, 1000n], (app, timeout) => app.shutdown({ timeout })],
  [
    "injected's list",
    [undefined, 'key', [undefined], [7]],
    (app, list) => app.bind('key', injected(list, factory)),
  ],
  ["injected's callback", NOT_FUNCTIONS, (app, callback) => app.bind('key', injected([], callback))],
  [
    'a provider',
    [undefined, {}, { register() {} }, new Config(), class {}],
    (app, provider) => app.register(provider),
  ],
  [
    'a listed provider',
    [null, { register() {} }],
    (_, provider) => new Application({ providers: [provider] }),
  ],
  ['a pattern of environment', [undefined, null, 7, /test/, [7]], (app, pattern) => app.environment(pattern)],
  [
    "Config.set's path",
    [undefined, 7, ['mail'], { mail: 1 }],
    (app, path) => app.make(Config).set(path, 'changed'),
  ],
  ["mergeConfig's path", [undefined, 7, {}], (app, path) => new ServiceProvider(app).mergeConfig(path, {})],
  [
    "mergeConfig's defaults",
    [undefined, null, './mail.js', factory],
    (app, defaults) => new ServiceProvider(app).mergeConfig('mail', defaults),
  ],
];

describe('a bad argument is refused at the call, and leaves the application as it was:', () => {
  test.each(CASES)('%s', async (_, values, pass) => {
    const app = new Application();
    app.instance('key', 'unchanged');
    for (const value of values) expectFailure(() => pass(app, value), 'IOC_INVALID_ARGUMENT');
    await app.boot();
    expect([app.make('key'), app.make(Config).has('mail')]).toEqual(['unchanged', false]);
    await app.shutdown();
    Container.setInstance(null);
  });
});
