import { Container, lazy, list, optional, token } from '@ioc/core';
import { expect, test } from 'vitest';
import { expectFailure, service, warm } from './support.ts';

const Smtp = service('Smtp');

function aliased() {
  const app = new Container();
  app.singleton(Smtp);
  app.alias(Smtp, 'smtp');
  app.alias('smtp', 'mailer');
  return app;
}

test('an alias, or an alias of one, gives the key', () => {
  const app = aliased();
  const Mailer = token('Mailer');
  app.alias('mailer', Mailer);
  expect(app.make(Mailer)).toBe(app.make(Smtp));
  expect([app.getAlias(Mailer), app.getAlias(Smtp), app.getAlias('other')]).toEqual([Smtp, Smtp, 'other']);
  expect([app.isAlias('mailer'), app.isAlias(Smtp), app.bound('mailer')]).toEqual([true, false, true]);
});

test('an alias is valid in every kind of dependency', () => {
  const app = aliased();
  const User = service('User', ['mailer', optional('mailer'), lazy('mailer'), list('mailer')]);
  const [plain, maybe, later, [listed]] = warm(() => app.make(User)).args;
  expect(new Set([plain, maybe, later(), listed, app.make(Smtp)]).size).toBe(1);
});

test('an alias is valid in extend, forgetExtenders, forgetInstance, hooks and rebinding', () => {
  const app = aliased();
  const heard = [];
  app.extend('mailer', () => 'extended');
  app.beforeResolving('mailer', () => heard.push('before'));
  app.resolving('mailer', () => heard.push('resolving'));
  expect(app.make(Smtp)).toBe('extended');
  expect(heard).toEqual(['before', 'resolving']);
  app.forgetExtenders('mailer');
  app.forgetInstance('mailer');
  expect(app.rebinding('mailer', (_, value) => heard.push(value))).toBeInstanceOf(Smtp);
  app.instance(Smtp, 'given');
  expect(heard.at(-1)).toBe('given');
});

test('an alias may come before its key, and follows it when that is rebound', () => {
  const app = new Container();
  app.alias('key', 'name');
  expect(expectFailure(() => app.make('name'), 'IOC_UNRESOLVABLE').path.at(-1)).toBe('key');
  app.instance('key', 1);
  expect(warm(() => app.make('name'))).toBe(1);
  app.instance('key', 2);
  expect(app.make('name')).toBe(2);
});

test.each(['bind', 'instance'])('%s on an alias name replaces the alias', (verb) => {
  const app = aliased();
  const smtp = warm(() => app.make('mailer'));
  app[verb]('smtp', verb === 'bind' ? () => 'own' : 'own');
  expect([app.isAlias('smtp'), app.make('smtp'), app.make('mailer')]).toEqual([false, 'own', 'own']);
  expect(app.make(Smtp)).toBe(smtp);
});

test('an alias that would lead to itself is refused', () => {
  const app = aliased();
  expectFailure(() => app.alias('same', 'same'), 'IOC_CYCLE');
  expectFailure(() => app.alias('mailer', Smtp), 'IOC_CYCLE', ['Smtp', 'mailer', 'smtp', 'Smtp']);
  expect(app.make('mailer')).toBeInstanceOf(Smtp);
  expect(app.bound('same')).toBe(false);
});

test('a loop of aliases that spans a parent and its child is a cycle, not a hang', () => {
  const app = new Container();
  const child = app.createChild();
  child.alias('a', 'b');
  app.alias('b', 'a');
  expectFailure(() => child.make('a'), 'IOC_CYCLE', ['a', 'b', 'a']);
});

test('a key bound to its own alias is a cycle', () => {
  const app = new Container();
  app.alias('key', 'name');
  app.bind('key', 'name');
  expectFailure(() => app.make('key'), 'IOC_CYCLE', ['key', 'name', 'key']);
});
