// Compiles with legacy and with standard decorators.

import { Container, param, token } from '@ioc/core';
import { injectable, scoped, singleton } from '@ioc/decorators';
import { report } from './report.js';

const Region = token<string>('Region');

@singleton(Region)
class Pool {
  constructor(readonly region: string) {}
}

@scoped(Pool)
class Transaction {
  constructor(readonly pool: Pool) {}
}

@injectable(Pool, param<number>('limit'))
class Query {
  constructor(
    readonly pool: Pool,
    readonly limit: number,
  ) {}
}

@injectable(Pool)
class Report {
  constructor(readonly pool: Pool) {}
}

class PlainHeir extends Pool {}

@singleton()
class SharedHeir extends Pool {
  calls = 0;
}

class ScopedHeir extends Pool {
  static lifetime = 'scoped';
}

@injectable(param<number>('port'))
class OtherHeir extends Pool {
  constructor(port: number) {
    super(`localhost:${port}`);
  }
}

const app = new Container();
app.instance(Region, 'eu');
const isShared = (key: new (...args: never) => unknown, from = app) =>
  Object.is(from.make(key), from.make(key));

report({
  entries: () => app.make(Query, { limit: 5 }),
  singleton: () => isShared(Pool),
  transient: () => isShared(Report),
  scoped: () => isShared(Transaction, app.createScope()),
  'scoped, with no scope': () => app.make(Transaction),
  'a plain subclass': () => [app.make(PlainHeir), isShared(PlainHeir)],
  'a singleton subclass': () => [app.make(SharedHeir), isShared(SharedHeir)],
  'a subclass with a static lifetime': () => app.make(ScopedHeir),
  'a subclass with other entries': () => app.make(OtherHeir, { port: 1 }),
  'two lifetimes': () => {
    @singleton()
    class Confused {
      static lifetime = 'scoped';
    }
    return Confused.name;
  },
  'two lists': () => {
    @injectable(Region)
    class Confused {
      static inject = [Region];
      constructor(readonly region: string) {}
    }
    return Confused.name;
  },
});
