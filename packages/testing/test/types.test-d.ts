import { mock } from 'node:test';
import { Container, token } from '@ioc/core';
import { facade } from '@ioc/facades';
import { testing } from '@ioc/testing';
import { testingFixture } from '@ioc/testing/vitest';
import { expectTypeOf, test, vi } from 'vitest';

interface Mailer {
  host: string;
  send(to: string): Promise<boolean>;
}
const Mailer = token<Mailer>('Mailer');
const Now = token<() => number>('Now');
const Mail = facade(Mailer);
class Clock {
  #offset = 0;
  now(): number {
    return this.#offset;
  }
}
class Billing {
  static inject = [Mailer] as const;
  constructor(readonly mailer: Mailer) {}
}

const app = new Container();
const t = testing(app, { fn: vi.fn });
declare const fake: Mailer;

test('a swap must fit its key or facade', () => {
  using _ = t.swap(Mailer, fake);
  t.swap(Mail, fake);
  t.swap(Clock, { now: () => 1 });
  t.swap(Now, () => 1);
  t.swap('undeclared', null);
  // @ts-expect-error not a Mailer
  t.swap(Mailer, new Clock());
  // @ts-expect-error not a Mailer
  t.swap(Mail, { host: 'test' });
  // @ts-expect-error not a function
  t.swap(Now, {});
});

test("a mock is the service, with the runner's controls on its methods", () => {
  const mailer = t.mock(Mailer, { send: async (to) => to.length > 0 });
  expectTypeOf(mailer).toExtend<Mailer>();
  expectTypeOf(mailer.host).toEqualTypeOf<string>();
  expectTypeOf(mailer.send('a')).toEqualTypeOf<Promise<boolean>>();
  mailer.send.mockResolvedValue(true);
  t.spy(Clock).now.mockReturnValue(1);
  expectTypeOf(t.partialMock(Clock, { now: () => 1 })).toExtend<Clock>();
  expectTypeOf(t.mock(Mailer, {}, { strict: true })).toEqualTypeOf(mailer);
  // @ts-expect-error the method keeps its parameters
  mailer.send(1);
  // @ts-expect-error no such member
  t.mock(Mail, { sned: async () => true });
  // @ts-expect-error the wrong result
  t.partialMock(Mailer, { send: () => 1 });
});

test("node:test's controls are typed too", () => {
  expectTypeOf(testing(app, { fn: mock.fn }).mock(Mailer).send.mock.callCount()).toEqualTypeOf<number>();
});

test('unit and isolate keep their types', () => {
  const { subject, mockOf } = t.unit(Billing);
  expectTypeOf(subject).toEqualTypeOf<Billing>();
  mockOf(Mailer).send.mockResolvedValue(true);
  expectTypeOf(t.isolate(async () => 1)).toEqualTypeOf<Promise<number>>();
});

test.extend(testingFixture(app))('the fixture is typed without a type argument', ({ t }) => {
  expectTypeOf(t.mock(Mailer).host).toEqualTypeOf<string>();
  t.mock(Mailer).send.mockResolvedValue(true);
});
