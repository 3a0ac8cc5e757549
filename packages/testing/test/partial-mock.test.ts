import { AsyncResource } from 'node:async_hooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Mailer, Smtp, setUp, withCode } from './fixtures.ts';

test('a spy runs the real object, #private fields included, and records calls', () => {
  const { app, t } = setUp();
  const real = app.make(Mailer);
  const spy = t.spy(Mailer);
  expect(app.make(Mailer).via('relay').send('a')).toBe('sent to a');
  expect(spy.send).toHaveBeenCalledExactlyOnceWith('a');
  expect([spy.count, real.count, real.host]).toEqual([1, 1, 'relay']);
  expect(spy).toBeInstanceOf(Smtp);
  spy.host = 'other';
  expect({ ...spy }).toEqual({ host: 'other' });
  t.restoreAll();
  expect(app.make(Mailer)).toBe(real);
});

test('a Map and a frozen object can be spied on', () => {
  const { app, t } = setUp();
  app.instance('rates', new Map([['vat', 0.2]]));
  app.instance('frozen', Object.freeze({ one: () => 1, two: () => 2 }));
  const rates = t.spy('rates');
  const frozen = t.partialMock('frozen', { two: () => 0 });
  expect([rates.get('vat'), rates.size, frozen.one(), frozen.two()]).toEqual([0.2, 1, 1, 0]);
  expect(rates.get).toHaveBeenCalledOnce();
});

test('a partial mock replaces some members and leaves the rest real', () => {
  const { app, t } = setUp();
  const real = app.make(Mailer);
  const mailer = t.partialMock(Mailer, { sendAll: () => 'fake', host: 'test' });
  expect([mailer.sendAll('a'), mailer.host, mailer.send('b')]).toEqual(['fake', 'test', 'sent to b']);
  expect([real.count, real.host]).toEqual([1, 'localhost']);
  expect(mailer.sendAll).toHaveBeenCalledOnce();
  expect(mailer.send).toHaveBeenCalledOnce();
});

test("the real object's calls to itself reach the replacements, also after await", async () => {
  const { app, t } = setUp();
  const real = app.make(Mailer);
  const before = Object.getOwnPropertyDescriptors(real);
  const mailer = t.partialMock(Mailer, { send: (to) => `fake ${to}` });
  expect(mailer.sendAll('a', 'b')).toEqual(['fake a', 'fake b']);
  expect(await mailer.sendAfter(null, 'c')).toBe('fake c');
  expect(mailer.send).toHaveBeenCalledTimes(3);
  expect(real.count).toBe(0);
  expect(Object.getOwnPropertyDescriptors(real)).toEqual(before);
});

test('meanwhile, others who hold the real object get the real members', async () => {
  const { app, t } = setUp();
  const real = app.make(Mailer);
  const { promise, resolve } = Promise.withResolvers();
  const run = (name) =>
    t.isolate(() => t.partialMock(Mailer, { send: () => name, host: name }).sendAfter(promise, 'a'));
  const running = [run('first'), run('second')];
  expect(real.via('relay').send('b')).toBe('sent to b');
  resolve();
  expect(await Promise.all(running)).toEqual(['first', 'second']);
  expect(Object.entries(real)).toEqual([['host', 'relay']]);
});

test('a callback that is bound to another context gets the members of that context', async () => {
  const { app, t } = setUp();
  const listeners = [];
  const real = app.instance('queue', {
    owner: () => 'real',
    listen(until) {
      listeners.push(AsyncResource.bind(() => this.owner()));
      return until;
    },
    emit() {
      return [...listeners.map((listener) => listener()), this.owner()];
    },
  });
  const mockFor = (name) => t.partialMock('queue', { owner: () => name });
  const { promise, resolve } = Promise.withResolvers();
  real.listen();
  const first = t.isolate(() => mockFor('first').listen(promise));
  expect(t.isolate(() => mockFor('second').emit())).toEqual(['real', 'first', 'second']);
  resolve();
  await first;
});

test('with no AsyncLocalStorage, calls to itself reach the replacements until the first await', async () => {
  vi.resetModules();
  const hidden = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => hidden.mockRestore());
  const { app, t } = await import('./fixtures.ts').then((fresh) => fresh.setUp());
  app.singleton(Smtp);
  const mailer = t.partialMock(Smtp, { send: () => 'fake' });
  expect([mailer.sendAll('a'), await mailer.sendAfter(null, 'b')]).toEqual([['fake'], 'sent to b']);
});

test('a second partial mock wraps the first, and wins also in calls to itself', async () => {
  const { app, t } = setUp();
  const real = app.make(Mailer);
  const first = t.partialMock(Mailer, { send: () => 'first', host: 'first' });
  const second = t.partialMock(Mailer, { send: () => 'second' });
  expect([second.sendAll('a'), await second.sendAfter(null, 'a'), second.host]).toEqual([
    ['second'],
    'second',
    'first',
  ]);
  expect(first.sendAll).toHaveBeenCalledOnce();
  expect(second.sendAll).toHaveBeenCalledOnce();
  expect(first.sendAll('a')).toEqual(['first']);
  expect(Object.keys(real)).toEqual(['host']);
});

test("a partial mock over a spy is reached by the real object's calls to itself", () => {
  const { t } = setUp();
  t.spy(Mailer);
  expect(t.partialMock(Mailer, { send: () => 'fake' }).sendAll('a')).toEqual(['fake']);
});

test('a real method that fails leaves the object as it was', async () => {
  const { app, t } = setUp();
  const real = app.make(Mailer);
  const boom = new Error('boom');
  const send = () => {
    throw boom;
  };
  const mailer = t.partialMock(Mailer, { send });
  expect(() => mailer.sendAll('a')).toThrow(boom);
  await expect(mailer.sendAfter(null, 'a')).rejects.toBe(boom);
  expect(Object.hasOwn(real, 'send')).toBe(false);
});

test('a spy over a mock records in both', () => {
  const { app, t } = setUp();
  const mock = t.mock(Mailer, { send: () => 'fake' });
  const spy = t.spy(Mailer);
  expect(app.make(Mailer).send('a')).toBe('fake');
  expect(mock.send).toHaveBeenCalledOnce();
  expect(spy.send).toHaveBeenCalledOnce();
});

test('a service that is a function is still callable, and its calls are recorded', () => {
  const { app, t } = setUp();
  app.instance('double', (n) => n * 2);
  const spy = t.spy('double');
  expect(app.make('double')(2)).toBe(4);
  expect(spy).toHaveBeenCalledExactlyOnceWith(2);
});

test('a service that is no object is refused', () => {
  const { app, t } = setUp();
  app.instance('port', 80);
  expect(() => t.spy('port')).toThrow(withCode('IOC_INVALID_ARGUMENT'));
});
