import { contextual } from '@ioc/contextual';
import { expect, test } from 'vitest';
import { Cloud, consumerOf, Disk, Local, setUp, withCode } from './fixtures.ts';

const Photos = consumerOf(Disk);

test.each([
  ['no container', () => contextual({}), /a container/],
  ['an undefined consumer', ({ when }) => when([Photos, undefined]), /circular import/],
  ['a factory as the consumer', ({ when }) => when(() => 1), /a consumer/],
  ['an undefined need', ({ when }) => when(Photos).needs(undefined), /circular import/],
  ['an object for a service', ({ when }) => when(Photos).needs(Disk).give(new Local()), /giveValue/],
  ['nothing for a service', ({ when }) => when(Photos).needs(Disk).give(), /circular import/],
  ['a bad item of a list', ({ when }) => when(Photos).needs(Disk).give([Local, 1]), /got number/],
  ['a bad tag', ({ when }) => when(Photos).needs(Disk).giveTagged(1), /a tag/],
  ['a bad path', ({ when }) => when(Photos).needs(Disk).giveConfig(1), /path/],
  ['a scope', ({ app }) => contextual(app.createScope()).when(Photos).needs(Disk).give(Local), /scope/],
])('%s is refused and changes nothing', (_, act, message) => {
  const { app, when } = setUp();
  app.bind(Disk, Cloud);
  expect(() => act({ app, when })).toThrow(withCode('IOC_INVALID_ARGUMENT'));
  expect(() => act({ app, when })).toThrow(message);
  expect(app.make(Photos).got).toBeInstanceOf(Cloud);
});
