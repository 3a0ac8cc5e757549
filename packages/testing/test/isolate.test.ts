import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { consumerOf, Mailer, Smtp, setUp } from './fixtures.ts';

test('swaps inside are seen only inside, and are undone', async () => {
  const { app, t } = setUp();
  const { promise, resolve } = Promise.withResolvers();
  const inside = t.isolate(async () => {
    t.swap(Mailer, 'inside');
    await promise;
    return app.make(Mailer);
  });
  expect(app.make(Mailer)).toBeInstanceOf(Smtp);
  resolve();
  expect(await inside).toBe('inside');
  expect(app.make(Mailer)).toBeInstanceOf(Smtp);
});

test('work that outlives an isolation that failed gets the real service', async () => {
  const { app, t } = setUp();
  let late: unknown;
  const failing = t.isolate(async () => {
    t.swap(Mailer, 'inside');
    late = setImmediate().then(() => app.make(Mailer));
    throw new Error('boom');
  });
  await expect(failing).rejects.toThrow('boom');
  expect(await late).toBeInstanceOf(Smtp);
});

test('an isolation sees the swaps around it, and restoreAll inside leaves those', () => {
  const { app, t } = setUp();
  t.swap(Mailer, 'outer');
  const seen = t.isolate(() => {
    const before = app.make(Mailer);
    t.swap(Mailer, 'inner');
    const during = app.make(Mailer);
    t.restoreAll();
    return [before, during, app.make(Mailer)];
  });
  expect(seen).toEqual(['outer', 'inner', 'outer']);
});

test("restoreAll leaves a running isolation's swaps", async () => {
  const { app, t } = setUp();
  const inside = t.isolate(async () => {
    t.swap(Mailer, 'inside');
    await null;
    return app.make(Mailer);
  });
  t.restoreAll();
  t.isolate(t.restoreAll);
  expect(await inside).toBe('inside');
});

test('overlapping isolations each get their own async singleton', async () => {
  const { app, t } = setUp();
  const Signup = consumerOf(Mailer);
  app.singleton(Signup, async (c) => {
    await setImmediate();
    return new Signup(c.make(Mailer));
  });
  const values = Array.from({ length: 10 }, (_, value) => value);
  const run = (value) =>
    t.isolate(async () => {
      t.swap(Mailer, value);
      return (await app.makeAsync(Signup)).got;
    });
  expect(await Promise.all(values.map(run))).toEqual(values);
  expect((await app.makeAsync(Signup)).got).toBeInstanceOf(Smtp);
});
