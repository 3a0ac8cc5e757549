import { Container, config, lazy, list, optional, param, tagged, token } from '@ioc/core';
import { test } from 'vitest';
import { Billing, Clock, Disk, Mailer, Misfit, Smtp } from './services.ts';

const app = new Container();

/** A class with that `inject`, whose constructor takes `Takes`. */
declare function taking<Takes extends unknown[]>(): <const Inject>(inject: Inject) => {
  inject: Inject;
  new (...args: Takes): object;
};

test('an inject that does not fit is an error wherever the class is used', () => {
  // @ts-expect-error make
  app.make(Misfit);
  // @ts-expect-error makeWith
  app.makeWith(Misfit, {});
  // @ts-expect-error makeAsync
  app.makeAsync(Misfit);
  // @ts-expect-error build
  app.build(Misfit);
  // @ts-expect-error factory
  app.factory(Misfit);
  // @ts-expect-error bound to itself
  app.singleton(Misfit);
  // @ts-expect-error bound to itself, with options
  app.singleton(Misfit, undefined, { dispose() {} });
  // @ts-expect-error bound to itself by name
  app.scoped(Misfit, Misfit);
  // @ts-expect-error as a concrete
  app.bind(Mailer, Misfit);
  // @ts-expect-error as the concrete of a string
  app.bind('undeclared', Misfit);
  // @ts-expect-error as the receiver of a call
  app.call([Misfit, 'send']);
  // @ts-expect-error as a dependency of a class that is not bound either
  app.make(taking<[Misfit]>()([Misfit]));
  // @ts-expect-error further down
  app.make(taking<[object]>()([taking<[Clock, object]>()([Clock, taking<[Misfit]>()([Misfit])])]));
  // A factory does not use inject.
  app.bind(Misfit, () => new Misfit(new Smtp()));
});

test('entries that fit compile', () => {
  app.make(Billing);
  app.make(taking<[Mailer, Disk, number]>()([Smtp, Disk, 'port']));
  app.make(taking<[Mailer, number?]>()([Mailer]));
  app.make(taking<[Mailer?]>()([optional(Mailer)]));
  app.make(taking<Mailer[]>()([Mailer, Smtp]));
  app.make(taking<[() => Mailer, readonly Mailer[]]>()([lazy(Mailer), list(Mailer)]));
  app.make(taking<[Mailer[], Mailer[]]>()([tagged('tag'), tagged<Mailer>('tag')]));
  app.make(taking<[number, number, string]>()([config('a', 25), config<number>('a'), config('a')]));
  app.make(taking<[Mailer, Container]>()([param('mailer', Mailer), Container]));
  app.make(taking<[number, Clock, Clock]>()([param('untyped'), 'undeclared', Symbol('name')]));
  app.make(taking<[Clock?, Clock?]>()([optional('undeclared'), optional(param('untyped'))]));
  app.make(taking<[() => Clock, Clock[]]>()([lazy('undeclared'), list('undeclared')]));
});

test('entries that do not fit are errors', () => {
  // @ts-expect-error in the wrong order
  app.make(taking<[Mailer, Clock]>()([Clock, Mailer]));
  // @ts-expect-error too few
  app.make(taking<[Mailer, Clock]>()([Mailer]));
  // @ts-expect-error none
  app.make(taking<[Mailer]>()([]));
  // @ts-expect-error too many
  app.make(taking<[Mailer]>()([Mailer, Clock]));
  // @ts-expect-error a wider type
  app.make(taking<[Smtp]>()([Mailer]));
  // @ts-expect-error a declared string
  app.make(taking<[string]>()(['port']));
  // @ts-expect-error a named value
  app.make(taking<[string]>()([param<number>('rate')]));
  // @ts-expect-error a named service
  app.make(taking<[Clock]>()([param('mailer', Mailer)]));
  // @ts-expect-error optional for a required parameter
  app.make(taking<[Mailer]>()([optional(Mailer)]));
  // @ts-expect-error lazy for the service itself
  app.make(taking<[Mailer]>()([lazy(Mailer)]));
  // @ts-expect-error lazy of another service
  app.make(taking<[() => Clock]>()([lazy(Mailer)]));
  // @ts-expect-error list for one service
  app.make(taking<[Mailer]>()([list(Mailer)]));
  // @ts-expect-error tagged for one service
  app.make(taking<[Mailer]>()([tagged('tag')]));
  // @ts-expect-error tagged of another type
  app.make(taking<[Clock[]]>()([tagged<Mailer>('tag')]));
  // @ts-expect-error a fallback of another type
  app.make(taking<[string]>()([config('a', 25)]));
  // @ts-expect-error not a key
  app.make(taking<[number]>()([42]));
  // @ts-expect-error a token that may be undefined
  app.make(taking<[string]>()([token<string | undefined>('Maybe')]));
});

test('a getter, an inherited inject and a plain array work', () => {
  class Parent {
    static get inject() {
      return [lazy(Child)] as const;
    }
    constructor(readonly child: () => Child) {}
  }
  class Child {
    static get inject() {
      return [Parent] as const;
    }
    constructor(readonly parent: Parent) {}
  }
  class Plain {
    static inject = [Mailer, Clock];
    static lifetime = 'singleton';
    constructor(
      readonly mailer: Mailer,
      readonly clock: Clock,
    ) {}
  }
  class Heir extends Billing {}
  class Rebel extends Billing {
    constructor(readonly clock: Clock) {
      super(new Smtp(), 1);
    }
  }
  app.make(Parent);
  app.singleton(Child);
  app.make(Plain);
  app.make(Heir);
  // @ts-expect-error the inherited inject does not fit the new constructor
  app.make(Rebel);
});
