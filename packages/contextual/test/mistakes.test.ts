import { contextual } from '@ioc/contextual';
import { Container, injected, lazy, list, optional, param } from '@ioc/core';
import { validate } from '@ioc/core/inspect';
import { describe, expect, test } from 'vitest';
import { Cloud, consumerOf, Disk, setUp, withCode } from './fixtures.ts';

function setUpStrict() {
  const app = new Container({ strict: true });
  return { app, when: contextual(app).when };
}

const hintFor = (ruled) => `There is a rule for "${ruled}". Did you mean needs('$taxRate')?`;

describe.each(['$taxrate', '$taxRat', 'taxRate'])('a rule for %s, where $taxRate was meant,', (ruled) => {
  test.each([
    ['lenient', setUp],
    ['strict', setUpStrict],
  ])('is named when a %s container lacks the value', (_, create) => {
    const { app, when } = create();
    const Billing = consumerOf(param('taxRate'));
    when(Billing).needs(ruled).giveValue(0.2);
    expect(() => app.createChild().make(Billing)).toThrow(hintFor(ruled));
  });

  test('is passed over for a default, and refused by a strict container', () => {
    const Billing = consumerOf(optional(param('taxRate')));
    const [lenient, strict] = [setUp(), setUpStrict()];
    for (const { when } of [lenient, strict]) when(Billing).needs(ruled).giveValue(0.2);
    expect(lenient.app.make(Billing).got).toBeUndefined();
    expect(validate(lenient.app)).toEqual([]);
    expect(() => strict.app.make(Billing)).toThrow(withCode('IOC_INVALID_ARGUMENT'));
    expect(() => strict.app.make(Billing)).toThrow(hintFor(ruled));
    expect(validate(strict.app).map(({ message }) => message)).toContainEqual(
      expect.stringContaining(hintFor(ruled)),
    );
  });
});

test('giving a number for a name without its $ advises the $', () => {
  const { when } = setUp();
  expect(() => when(consumerOf()).needs('taxRate').give(0.2)).toThrow(`needs('$taxRate')`);
});

test('a rule for a similar name that the class also takes is no misspelling', () => {
  const { app, when } = setUpStrict();
  const Billing = consumerOf(param('taxRates'), optional(param('taxRate')));
  when(Billing).needs('$taxRates').giveValue([0.2]);
  expect([app.make(Billing).args, validate(app)]).toEqual([[[0.2], undefined], []]);
});

describe('a rule that matches no dependency of its consumer', () => {
  const PROBLEM = {
    code: 'IOC_INVALID_ARGUMENT',
    path: ['Consumer', 'Disk'],
    message:
      'The rule for Disk matches none of the dependencies of Consumer. Remove it, or name the class that takes this.',
  };

  test('is reported by validate in a strict container and its children, and in no other', () => {
    const [lenient, strict, Consumer] = [setUp(), setUpStrict(), consumerOf()];
    for (const { when } of [lenient, strict]) when(Consumer).needs(Disk).give(Cloud);
    expect([lenient.app, strict.app, strict.app.createChild()].map((app) => validate(app))).toEqual([
      [],
      [PROBLEM],
      [PROBLEM],
    ]);
    expect(strict.app.make(Consumer).args).toEqual([]);
  });

  test('is reported under roots only if they lead to the consumer', () => {
    const [{ app, when }, Consumer] = [setUpStrict(), consumerOf()];
    when(Consumer).needs(Disk).give(Cloud);
    expect([validate(app, [consumerOf(Consumer)]), validate(app, [Cloud])]).toEqual([[PROBLEM], []]);
  });

  test('is reported for an injected factory', () => {
    const { app, when } = setUpStrict();
    app.bind('Consumer', injected([], Array.of));
    when('Consumer').needs(Disk).give(Cloud);
    expect(validate(app)).toEqual([PROBLEM]);
  });

  test.each([
    ['an optional dependency', () => consumerOf(optional(Disk))],
    ['a lazy one', () => consumerOf(lazy(Disk))],
    ['a list', () => consumerOf(list(Disk))],
    ['a named one', () => consumerOf(param('disk', Disk))],
    ['an alias', (app) => app.bind(Disk, Cloud) ?? app.alias(Disk, 'disk') ?? consumerOf('disk')],
    [
      "a method's",
      () =>
        Object.assign(
          class Job {
            run() {}
          },
          { injectMethods: { run: [Disk] } },
        ),
    ],
    ['what a plain factory may make', (app) => app.bind('photos', (c) => c.make(Disk)) ?? 'photos'],
  ])('is not suspected in a rule for %s', (_, arrange) => {
    const { app, when } = setUpStrict();
    when(arrange(app)).needs(Disk).give(Cloud);
    expect(validate(app)).toEqual([]);
  });
});
