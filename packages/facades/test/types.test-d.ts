import { type Container, token } from '@ioc/core';
import { app, facade, facadeRoot, manager } from '@ioc/facades';
import { expectTypeOf, test } from 'vitest';

interface Mailer {
  send(to: string): void;
}
const Mailer = token<Mailer>('Mailer');
class Sql {
  table(name: string): string[] {
    return [name];
  }
}
class Files {
  root = '/';
}

test('a facade has the type of its service', () => {
  expectTypeOf(facade(Mailer)).toEqualTypeOf<Mailer>();
  expectTypeOf(facade(Sql, { cached: false })).toEqualTypeOf<Sql>();
  expectTypeOf(facade((c) => c.make(Sql).table('users'))).toEqualTypeOf<string[]>();
  expectTypeOf(facadeRoot(facade(Mailer))).toEqualTypeOf<Mailer>();
  expectTypeOf(facade('undeclared')).toBeUnknown();
});

test('app gives the container or the type of a key', () => {
  expectTypeOf(app()).toEqualTypeOf<Container>();
  expectTypeOf(app(Mailer)).toEqualTypeOf<Mailer>();
});

test('a manager has the methods of its default driver, and knows the type of each', () => {
  const db = manager({ default: 'sql', drivers: { sql: () => new Sql(), files: () => new Files() } });
  expectTypeOf(db.table('users')).toEqualTypeOf<string[]>();
  expectTypeOf(db.driver()).toEqualTypeOf<Sql>();
  expectTypeOf(db.driver('files')).toEqualTypeOf<Files>();
  expectTypeOf(db.driver('added')).toEqualTypeOf<Sql | Files>();
  // @ts-expect-error not a member of the default driver
  db.root;
  // @ts-expect-error not a driver
  db.extend('other', () => 1);
});

test('a default that is only known at run time may be any driver', () => {
  const db = manager({ default: (): string => 'a', drivers: { a: () => new Sql(), b: () => new Sql() } });
  expectTypeOf(db.table('users')).toEqualTypeOf<string[]>();
});

test('a class whose inject does not fit is refused', () => {
  class Disk {
    read() {}
  }
  class Misfit {
    static inject = [Disk] as const;
    mailer: unknown;
    constructor(mailer: { send(): void }) {
      this.mailer = mailer;
    }
  }
  // @ts-expect-error
  app(Misfit);
  // @ts-expect-error
  facade(Misfit);
});
