import { Container, deps, injected, lazy, optional, param } from '@ioc/core';
import { expectTypeOf, test } from 'vitest';
import { Clock, Disk, Mailer, Misfit, Smtp } from './services.ts';

const app = new Container();

class Reminder {
  static inject = deps(Mailer, Clock);
  constructor(
    readonly mailer: Mailer,
    readonly clock: Clock,
  ) {}
}

/** A class with that `inject`, whose constructor takes `Takes`. */
declare function taking<Takes extends unknown[]>(): <Inject>(inject: Inject) => {
  inject: Inject;
  new (...args: Takes): object;
};

test('a list that fits compiles', () => {
  expectTypeOf(app.make(Reminder)).toEqualTypeOf<Reminder>();
  app.make(taking<[]>()(deps()));
  app.make(taking<[Mailer, number, number, Clock?]>()(deps(Smtp, 'port', param('rate'), optional(Clock))));
});

test('a list that does not fit is an error, with no `as const`', () => {
  // @ts-expect-error in the wrong order
  app.make(taking<[Mailer, Clock]>()(deps(Clock, Mailer)));
  // @ts-expect-error too few
  app.singleton(taking<[Mailer, Clock]>()(deps(Mailer)));
  // @ts-expect-error none
  app.make(taking<[Mailer]>()(deps()));
  // @ts-expect-error too many
  app.bind('undeclared', taking<[Mailer]>()(deps(Mailer, Clock)));
  // @ts-expect-error a declared string of another type
  app.make(taking<[string]>()(deps('port')));
  // @ts-expect-error not a key
  deps(42);
  // @ts-expect-error the entries are arguments
  deps([Mailer]);
});

test('nested classes are checked, whichever form each list has', () => {
  const Wrong = taking<[Mailer]>()(deps(Clock));
  // @ts-expect-error deps in deps
  app.make(taking<[object]>()(deps(Wrong)));
  // @ts-expect-error a tuple in deps
  app.make(taking<[object]>()(deps(Misfit)));
  // @ts-expect-error deps in a tuple
  app.make(taking<[object]>()([Wrong] as const));
});

test('a subclass may have any other list, which is checked', () => {
  class Longer extends Reminder {
    static override inject = deps(Mailer, Clock, Disk);
    constructor(
      mailer: Mailer,
      clock: Clock,
      readonly disk: Disk,
    ) {
      super(mailer, clock);
    }
  }
  class Shorter extends Longer {
    static override inject = deps(Disk);
    constructor(disk: Disk) {
      super(new Smtp(), new Clock(), disk);
    }
  }
  class Heir extends Longer {}
  class Wrong extends Longer {
    static override inject = deps(Mailer, Clock);
  }
  app.make(Longer);
  app.bind(Reminder, Shorter);
  app.make(Heir);
  // @ts-expect-error the inherited constructor takes a disk too
  app.make(Wrong);
});

test('classes may name each other through a getter', () => {
  class Parent {
    static get inject() {
      return deps(lazy(Child));
    }
    constructor(readonly child: () => Child) {}
  }
  class Child {
    static inject = deps(Parent);
    constructor(readonly parent: Parent) {}
  }
  expectTypeOf(app.make(Parent).child().parent).toEqualTypeOf<Parent>();
});

test('it serves methods and functions too', () => {
  class Controller {
    static injectMethods = { show: deps(Mailer, param<number>('id')), wrong: deps(Clock) };
    show(_mailer: Mailer, _id: number): void {}
    wrong(_mailer: Mailer): void {}
  }
  app.call([Controller, 'show']);
  // @ts-expect-error it does not fit the method
  app.call([Controller, 'wrong']);
  injected(Reminder.inject, (...args) => expectTypeOf(args).toEqualTypeOf<[Mailer, Clock]>());
});
