import { contextual } from '@ioc/contextual';
import { Container, config, lazy, list, optional, param, tagged } from '@ioc/core';
import { facade } from '@ioc/facades';
import { expect, test, vi } from 'vitest';
import { consumerOf, Mailer, Smtp, setUp, withCode } from './fixtures.ts';

test('the subject is real and every dependency is a mock', () => {
  const { app, t } = setUp();
  const build = vi.fn();
  app.singleton(Mailer, build);
  app.scoped('user');
  const Billing = consumerOf(Mailer, param('taxRate'), 'user', Smtp);
  const { subject, mockOf } = t.unit(Billing, { taxRate: 0.2 });
  const [mailer, taxRate, user, smtp] = subject.args;
  mailer.send('a');
  expect(subject).toBeInstanceOf(Billing);
  expect(mockOf(Mailer).send).toHaveBeenCalledExactlyOnceWith('a');
  expect(taxRate).toBe(0.2);
  expect(user).toBe(mockOf('user'));
  expect(smtp.send('a')).toBeUndefined();
  expect(build).not.toHaveBeenCalled();
});

test.each([
  ['lazy', lazy(Mailer), (got) => got()],
  ['optional', optional(Mailer), (got) => got],
  ['list', list(Mailer), ([got]) => got],
  ['tagged', tagged('outgoing'), ([got]) => got],
  ['named', param('mailer', Mailer), (got) => got],
  ['aliased', 'mailer', (got) => got],
])('a %s dependency is mocked', (_, entry, unwrap) => {
  const { app, t } = setUp();
  app.alias(Mailer, 'mailer');
  app.tag(Mailer, 'outgoing');
  const { subject, mockOf } = t.unit(consumerOf(entry));
  for (const name of [Mailer, 'mailer', facade(Mailer)]) expect(unwrap(subject.got)).toBe(mockOf(name));
});

test('the application and other units do not see the mocks', () => {
  const { app, t } = setUp();
  const Billing = consumerOf(Mailer);
  app.singleton(Billing);
  const [first, second] = [t.unit(Billing), t.unit(Billing)];
  expect(first.mockOf(Mailer)).not.toBe(second.mockOf(Mailer));
  expect(app.make(Billing).got.send('a')).toBe('sent to a');
});

test('what is passed, swapped, configured or given by name is used', () => {
  const { app, t } = setUp();
  const Billing = consumerOf(param('mailer', Mailer), 'port', config('tax.rate'), param('currency'));
  app.instance('config', { tax: { rate: 0.2 } });
  contextual(app).when(Billing).needs('$currency').give('EUR');
  t.swap('port', 80);
  const { subject, mockOf } = t.unit(Billing, { mailer: 'passed' });
  expect(subject.args).toEqual(['passed', 80, 0.2, 'EUR']);
  expect(mockOf('port')).toBe(80);
});

test('a subject that asks for the container gets one that has the mocks', () => {
  const { subject, mockOf } = setUp().t.unit(consumerOf(Container, Mailer));
  expect(subject.got.make(Mailer)).toBe(mockOf(Mailer));
});

test('mockOf names the dependencies when asked for something else', () => {
  const { mockOf } = setUp().t.unit(consumerOf(Mailer));
  expect(() => mockOf(Smtp)).toThrow('Smtp is not a mocked dependency of Consumer. Those are: Mailer.');
});

test('a missing parameter is reported', () => {
  expect(() => setUp().t.unit(consumerOf(param('taxRate')))).toThrow(withCode('IOC_UNRESOLVABLE'));
});
