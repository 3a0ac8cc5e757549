import { Container } from '@ioc/core';
import { facade } from '@ioc/facades';
import { testingFixture } from '@ioc/testing/vitest';
import { afterAll, test as base, beforeAll, describe, expect, vi } from 'vitest';
import { consumerOf, Mailer, Smtp, withCode } from './fixtures.ts';

vi.setConfig({ maxConcurrency: 20 });

const app = Container.setInstance(new Container());
const Signup = consumerOf(Mailer);
const Mail = facade(Mailer);
app.singleton(Mailer, Smtp);
app.singleton(Signup);
const original = app.make(Signup);

describe('twenty concurrent tests', () => {
  const test = base.extend(testingFixture(app));
  const everyone = Promise.withResolvers();
  let swapped = 0;

  test.concurrent.for(Array.from({ length: 20 }, (_, id) => id))(
    'test %i sees its own swap',
    async (id, { t }) => {
      t.swap(Mailer, { id });
      const signup = app.make(Signup);
      if (++swapped === 20) everyone.resolve();
      await everyone.promise;
      expect([app.make(Mailer).id, signup.got.id, Mail.id]).toEqual([id, id, id]);
      expect(app.make(Signup)).toBe(signup);
    },
  );

  afterAll(() => expect(app.make(Signup)).toBe(original));
});

describe('hooks', () => {
  const test = base.extend(testingFixture(app));
  test.beforeEach(({ t }) => void t.mock(Mailer, { send: () => 'fake' }));

  test.concurrent.for([1, 2])('test %i sees the mock of its own beforeEach', () => {
    expect(Mail.send('a')).toBe('fake');
    expect(Mail.send).toHaveBeenCalledOnce();
  });
});

describe('a function that gives the container', () => {
  let later: unknown;
  const test = base.extend(testingFixture(async () => later));
  beforeAll(() => {
    later = new Container();
  });

  test('is called when the test runs', ({ t }) => {
    t.swap(Mailer, 'fake');
    expect(later.make(Mailer)).toBe('fake');
    expect(app.make(Signup)).toBe(original);
  });
});

base('the fixture refuses a test that it does not isolate, and a wrong argument', async () => {
  await expect(strayFixture.t({}, vi.fn())).rejects.toThrow(/not isolated/);
  expect(() => testingFixture(undefined)).toThrow(withCode('IOC_INVALID_ARGUMENT'));
});

let strayFixture: unknown;
describe('a fixture made in a suite', () => {
  strayFixture = testingFixture(app);
  base.extend(strayFixture)('works there', ({ t }) => {
    expect(t.spy(Mailer).send('a')).toBe('sent to a');
  });
});
