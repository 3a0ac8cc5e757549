import { clearResolved, facade, facadeRoot } from '@ioc/facades';
import { expect, test } from 'vitest';
import { consumerOf, Mailer, Smtp, setUp } from './fixtures.ts';

const Mail = facade(Mailer);

test.each(['singleton', 'bind'])(
  'over %s, a facade is swapped at once and gets its instance back',
  (verb) => {
    const { app, t } = setUp();
    app[verb](Mailer, Smtp);
    const { send } = Mail;
    send('a');
    for (const target of [Mail, Mailer]) {
      using _ = t.swap(target, { send: () => 'fake' });
      expect([Mail.send('b'), send('b'), app.make(Mailer).send('b')]).toEqual(['fake', 'fake', 'fake']);
    }
    Mail.send('c');
    expect(Mail.count).toBe(2);
  },
);

test('a facade that was first used under a swap keeps one real instance afterwards', () => {
  const { app, t } = setUp();
  app.bind(Mailer, Smtp);
  t.mock(Mail);
  Mail.send('a');
  expect(Mail.send).toHaveBeenCalledExactlyOnceWith('a');
  t.restoreAll();
  Mail.send('b');
  expect(Mail.count).toBe(1);
});

test('an accessor facade can be swapped', () => {
  const { t } = setUp();
  const Accessor = facade((c) => c.make(Mailer));
  t.mock(Accessor, { send: () => 'fake' });
  expect([Accessor.send('a'), Mail.send('a')]).toEqual(['fake', 'sent to a']);
  t.restoreAll();
  expect(Accessor.count).toBe(1);
});

test("a facade's transient is rebuilt on a swapped dependency, even one that is made often", () => {
  const { app, t } = setUp();
  const Inner = consumerOf(Mailer);
  app.bind('signup', (c) => ({ mailer: c.make(Inner).got }));
  const Signup = facade('signup');
  for (let round = 0; round < 100; round++) app.make(Inner);
  clearResolved(Signup);
  const original = facadeRoot(Signup);
  const swap = t.swap(Mailer, 'fake');
  expect(Signup.mailer).toBe('fake');
  swap.restore();
  expect(facadeRoot(Signup)).toBe(original);
});

test.each(['singleton', 'bind'])(
  'a singleton that used a facade over %s while it was built is set aside',
  (verb) => {
    const { app, t } = setUp();
    app[verb](Mailer, Smtp);
    Mail.send('warm');
    app.singleton('host', () => Mail.host);
    expect(app.make('host')).toBe('localhost');
    t.swap(Mail, { host: 'fake' });
    expect(app.make('host')).toBe('fake');
  },
);

test('concurrent isolations each keep their own transient behind a facade', async () => {
  const { t } = setUp();
  const Signup = facade(consumerOf(Mailer));
  const run = (value) =>
    t.isolate(async () => {
      t.swap(Mailer, value);
      const first = facadeRoot(Signup);
      await null;
      return [Signup.got, facadeRoot(Signup) === first];
    });
  expect(await Promise.all([run('a'), run('b')])).toEqual([
    ['a', true],
    ['b', true],
  ]);
});
