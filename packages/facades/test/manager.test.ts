import { inspect } from 'node:util';
import { facade, manager } from '@ioc/facades';
import { expect, test } from 'vitest';
import { useContainer, withCode } from './fixtures.ts';

function connections(chosen = 'main') {
  const log = [];
  class Connection {
    #name;
    constructor(name) {
      this.#name = name;
      log.push(`open ${name}`);
    }
    table(table) {
      return `${this.#name}.${table}`;
    }
    async [Symbol.asyncDispose]() {
      log.push(`close ${this.#name}`);
      if (this.#name === 'broken') throw new Error('stuck');
    }
  }
  const drivers = Object.fromEntries(
    ['main', 'logs', 'broken'].map((name) => [name, () => new Connection(name)]),
  );
  return { log, Connection, db: manager({ default: chosen, drivers }) };
}

test('DB.table() through a facade opens one connection, on first use', async () => {
  const { log, db } = connections();
  const app = useContainer();
  const DB = facade('db');
  app.singleton('db', () => db);
  expect(inspect(await app.makeAsync('db'))).toBe('[Manager]');
  expect(log).toEqual([]);
  expect([DB.table('users'), await app.withScope(() => DB.table('posts'))]).toEqual([
    'main.users',
    'main.posts',
  ]);
  expect(log).toEqual(['open main']);
  expect(DB.driver('logs').table('events')).toBe('logs.events');
  await app.dispose();
  expect(log).toEqual(['open main', 'open logs', 'close logs', 'close main']);
});

test('disposing a manager that was never used opens nothing', async () => {
  const { log, db } = connections();
  await db[Symbol.asyncDispose]();
  expect(log).toEqual([]);
  expect(() => db.table('users')).toThrow(withCode('IOC_DISPOSED'));
});

test('a default that is a function is asked on each use', () => {
  let name = 'main';
  const { db } = connections(() => name);
  expect(db.driver()).toBe(db.driver('main'));
  name = 'logs';
  expect(db.table('events')).toBe('logs.events');
});

test('extend adds a driver, and replaces one that is built once that is forgotten', () => {
  const { db, Connection } = connections();
  db.extend('archive', () => new Connection('archive'));
  expect(db.driver('archive').table('old')).toBe('archive.old');
  db.table('users');
  db.extend('main', () => new Connection('replica'));
  expect(db.table('users')).toBe('main.users');
  db.forget('main');
  expect(db.table('users')).toBe('replica.users');
});

test('forget drops the default driver only, which is still disposed, and once', async () => {
  const { log, db } = connections();
  const [main, logs] = [db.driver(), db.driver('logs')];
  db.forget();
  expect(db.driver()).not.toBe(main);
  expect(db.driver('logs')).toBe(logs);
  await Promise.all([db.dispose(), db.dispose()]);
  expect(log.slice(3)).toEqual(['close main', 'close logs', 'close main']);
});

test('all drivers are disposed even if one throws', async () => {
  const { log, db } = connections();
  db.driver();
  db.driver('broken');
  await expect(db.dispose()).rejects.toMatchObject({ errors: [new Error('stuck')] });
  expect(log).toContain('close main');
});

test("a driver that is a container's singleton is disposed by the container only", async () => {
  const { log, Connection } = connections();
  const app = useContainer();
  app.singleton('shared', () => new Connection('shared'));
  const db = manager({ default: 'main', drivers: { main: () => app.make('shared') } });
  db.table('users');
  await db.dispose();
  expect(log).toEqual(['open shared']);
});

test('a failure is not kept, and a falsy driver is', () => {
  let attempts = 0;
  const flaky = () => {
    if (++attempts === 1) throw new Error('offline');
    return 0;
  };
  const numbers = manager({ default: 'flaky', drivers: { flaky } });
  expect(() => numbers.driver()).toThrow('offline');
  expect([numbers.driver(), numbers.driver(), attempts]).toEqual([0, 0, 2]);
});

test('an async factory gives one promise, whose value is disposed', async () => {
  const { log, Connection } = connections();
  const db = manager({ default: 'main', drivers: { main: async () => new Connection('main') } });
  const [first, second] = await Promise.all([db.driver(), db.driver()]);
  expect(first).toBe(second);
  await db.dispose();
  expect(log).toEqual(['open main', 'close main']);
});

test("a singleton manager's driver cannot keep the request that used it first", async () => {
  const app = useContainer();
  const create = (c) => manager({ default: 'main', drivers: { main: () => c.make('user') } });
  app.scoped('user', () => ({ id: 1 }));
  app.singleton('shared', create);
  app.scoped('own', create);
  await app.withScope((scope) => {
    expect(() => scope.make('shared').id).toThrow(withCode('IOC_SCOPE'));
    expect(scope.make('own').driver()).toBe(scope.make('user'));
  });
});

test('a driver may use facades and other drivers', () => {
  useContainer().instance('site', { host: 'localhost' });
  const Site = facade('site');
  const hosts = manager({
    default: 'stack',
    drivers: { single: () => Site.host, stack: () => [hosts.driver('single')] },
  });
  expect(hosts.driver()).toEqual(['localhost']);
});

test.each(['other', 'constructor', '__proto__'])(
  'the unknown driver %s is reported with the known ones',
  (name) => {
    const { db } = connections();
    expect(() => db.driver(name)).toThrow(withCode('IOC_UNRESOLVABLE'));
    expect(() => db.driver(name)).toThrow(`no driver "${name}". Use one of main, logs, broken`);
  },
);

test.each([
  () => manager(),
  () => manager({ drivers: {} }),
  () => manager({ default: 'main' }),
  () => manager({ default: 'main', drivers: { main: {} } }),
  () => connections().db.extend(undefined, () => 1),
])('a wrong argument is refused: %s', (act) => {
  expect(act).toThrow(withCode('IOC_INVALID_ARGUMENT'));
});

test.each(['singleton', 'scoped'])(
  'a driver is disposed before a %s service that it was built on later',
  async (verb) => {
    const app = useContainer();
    const log = [];
    app[verb]('pool', () => ({}), { dispose: () => log.push('pool') });
    app[verb]('db', (c) =>
      manager({
        default: 'main',
        drivers: { main: () => ({ pool: c.make('pool'), [Symbol.dispose]: () => log.push('driver') }) },
      }),
    );
    await app.withScope((scope) => void scope.make('db').driver());
    await app.dispose();
    expect(log).toEqual(['driver', 'pool']);
  },
);
