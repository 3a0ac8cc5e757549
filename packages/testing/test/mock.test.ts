import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { Mailer, Smtp, setUp, withCode } from './fixtures.ts';

test('a mock has the given members, records them, and builds nothing real', () => {
  const { app, t } = setUp();
  const build = vi.fn();
  app.singleton(Mailer, build);
  const mailer = t.mock(Mailer, { send: (to) => `fake ${to}`, host: 'test' });
  expect([app.make(Mailer).send('a'), app.make(Mailer).host]).toEqual(['fake a', 'test']);
  expect(mailer.send).toHaveBeenCalledExactlyOnceWith('a');
  expect(build).not.toHaveBeenCalled();
});

test('its other methods are blank mocks, each its own', () => {
  const mailer = setUp().t.mock(Mailer);
  mailer.queue.mockReturnValue(7);
  expect([mailer.send('a'), mailer.queue()]).toEqual([undefined, 7]);
  expect(mailer.send).toHaveBeenCalledExactlyOnceWith('a');
});

test.each([Mailer, Smtp])(
  'a strict mock throws on a call to a method that was not given, and records it',
  (key) => {
    const { app, t } = setUp();
    const mailer = t.mock(key, { send: () => 'fake' }, { strict: true });
    expect(app.make(key).send('a')).toBe('fake');
    expect(mailer.sendAll).not.toHaveBeenCalled();
    expect(() => app.make(key).sendAll('a')).toThrow(
      /^sendAll\(\) was called on a strict mock of (Mailer|Smtp)\./,
    );
    expect(mailer.sendAll).toHaveBeenCalledExactlyOnceWith('a');
    mailer.sendAll.mockReturnValue(['later']);
    expect(mailer.sendAll('a')).toEqual(['later']);
  },
);

test('a strict mock can be awaited, printed and left to a container that is disposed', async () => {
  const { app, t } = setUp();
  const mailer = t.mock(Mailer, { host: 'test' }, { strict: true });
  expect(await app.makeAsync(Mailer)).toBe(mailer);
  expect([JSON.stringify(mailer), `${mailer}`]).toEqual(['{"host":"test"}', '[object Object]']);
  await app.dispose();
});

test.each([null, true, { strict: 'yes' }])(
  'the options %j are refused, and nothing is swapped',
  (options) => {
    const { app, t } = setUp();
    expect(() => t.mock(Mailer, {}, options)).toThrow(withCode('IOC_INVALID_ARGUMENT'));
    expect(app.make(Mailer)).toBeInstanceOf(Smtp);
  },
);

test('a second mock has none of the members of the first', () => {
  const { app, t } = setUp();
  t.mock(Mailer, { send: () => 'first' });
  t.mock(Mailer, { sendAll: () => 'second' });
  expect([app.make(Mailer).send(), app.make(Mailer).sendAll()]).toEqual([undefined, 'second']);
});

test('a mock function that is given stays the same one', () => {
  const send = vi.fn();
  expect(setUp().t.mock(Mailer, { send }).send).toBe(send);
});

test('a mock of a class is an instance of it and runs none of its code', () => {
  const smtp = setUp().t.mock(Smtp);
  expect(smtp).toBeInstanceOf(Smtp);
  expect([smtp.send('a'), smtp.count]).toEqual([undefined, undefined]);
  smtp.count = 3;
  expect(smtp.count).toBe(3);
});

test('the members may be an instance of a fake class, or have getters and this', () => {
  const { t } = setUp();
  const instance = t.mock(Mailer, new Smtp());
  instance.send('a');
  expect(instance.count).toBe(1);
  expect(instance.send).toHaveBeenCalledOnce();

  const literal = t.mock(Mailer, {
    sent: 0,
    send() {
      this.sent++;
    },
    get count() {
      return this.sent;
    },
  });
  literal.send();
  expect(literal.count).toBe(1);
});

test.each(['mock', 'partialMock', 'spy'])('the result of %s is not thenable', async (verb) => {
  const { app, t } = setUp();
  const double = t[verb](Mailer);
  expect(double.then).toBeUndefined();
  expect(await double).toBe(double);
  expect(await app.makeAsync(Mailer)).toBe(double);
});

test('a mock can be compared and printed', () => {
  const { t } = setUp();
  const mailer = t.mock(Mailer, { host: 'test' });
  const listener = vi.fn();
  listener(mailer);
  expect(listener).toHaveBeenCalledWith(mailer);
  expect(listener).not.toHaveBeenCalledWith({ host: 'other' });
  expect(() => expect(mailer).toEqual(1)).toThrow(/host/);
  expect([JSON.stringify(mailer), inspect(mailer), `${mailer}`]).toEqual([
    '{"host":"test"}',
    "{ host: 'test' }",
    '[object Object]',
  ]);
});
