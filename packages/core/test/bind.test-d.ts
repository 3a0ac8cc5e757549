import {
  type Concrete,
  Container,
  type FactoryContext,
  type InjectedFunction,
  injected,
  type Params,
  type Token,
  token,
} from '@ioc/core';
import { expectTypeOf, test } from 'vitest';
import { Clock, Disk, LocalDisk, Mailer, Misfit, Smtp } from './services.ts';

const app = new Container();

test('a concrete may be a class, a key, a factory, or left out', () => {
  app.bind(Mailer, Smtp);
  app.bind(Mailer, token<Smtp>('Smtp'));
  app.bind(Mailer, 'mailer');
  app.bind(Mailer, 'undeclared');
  app.bind(Mailer, () => new Smtp());
  app.bind(Mailer, async () => new Smtp());
  app.singleton(Disk, LocalDisk);
  app.singleton(token<Disk>('Disk'), Disk);
  app.singleton('mailer', Mailer);
  app.singleton('undeclared', Clock);
  app.singleton(Symbol('name'), () => 1);
  app.singleton(Clock);
  app.scoped(Mailer);
  app.bind(token<() => number>('Function'), () => () => 1);
});

test('a concrete may be chosen by a condition', () => {
  class Logged {
    lines: string[] = [];
    send(): void {}
  }
  app.bind(Mailer, Math.random() ? Smtp : Logged);
  app.bind(Mailer, Math.random() ? Smtp : () => new Logged());
  // @ts-expect-error either may have the wrong type
  app.bind(Mailer, Math.random() ? Smtp : Clock);
});

test('literals and tuples keep their types', () => {
  const Mode = token<'live' | 'test'>('Mode');
  const Settings = token<{ mode: 'live' | 'test'; range: [number, number] }>('Settings');
  app.bind(Mode, () => 'live');
  app.instance(Mode, 'live');
  app.singleton(Settings, () => ({ mode: 'live', range: [1, 2] }));
  app.singleton(Settings, async () => ({ mode: 'live', range: [1, 2] }));
  app.singleton(Settings, (c) => ({ mode: c.make(Mode), range: [1, 2] }));
  app.bindShared(Settings, () => ({ mode: 'live', range: [1, 2] }));
  app.extend(Settings, () => ({ mode: 'live', range: [1, 2] }));
  app.instance(Settings, { mode: 'live', range: [1, 2] });
  app.set(Settings, { mode: 'live', range: [1, 2] });
  // @ts-expect-error another literal
  app.bind(Mode, () => 'other');
});

test('a concrete of the wrong type is an error in every call', () => {
  // @ts-expect-error a class
  app.bind(Mailer, Clock);
  // @ts-expect-error a token
  app.bind(Mailer, token<Clock>('Clock'));
  // @ts-expect-error a token of a wider type
  app.bind(Smtp, Mailer);
  // @ts-expect-error a declared string
  app.bind(Mailer, 'port');
  // @ts-expect-error a factory
  app.bind(Mailer, () => new Clock());
  // @ts-expect-error an async factory
  app.bind(Mailer, async () => new Clock());
  // @ts-expect-error a factory that may return nothing
  app.bind(Mailer, () => (Math.random() ? new Smtp() : undefined));
  // @ts-expect-error a value
  app.bind(Mailer, new Smtp());
  // @ts-expect-error for an abstract class
  app.bind(Disk, Clock);
  // @ts-expect-error for a declared string
  app.bind('port', () => '80');
  // @ts-expect-error bindIf
  app.bindIf(Mailer, Clock);
  // @ts-expect-error singleton
  app.singleton(Mailer, Clock);
  // @ts-expect-error singletonIf
  app.singletonIf(Mailer, Clock);
  // @ts-expect-error scoped
  app.scoped(Mailer, Clock);
  // @ts-expect-error scopedIf
  app.scopedIf(Mailer, Clock);
  // @ts-expect-error bindShared
  app.bindShared(Mailer, () => new Clock());
  const sharedClock = app.share(() => new Clock());
  // @ts-expect-error share
  app.bind(Mailer, sharedClock);
  // @ts-expect-error a token's default
  token<Mailer>('Mailer', { default: Clock });
});

test("a factory's parameters are inferred, and may be narrowed", () => {
  app.bind(Mailer, (container, params, context) => {
    expectTypeOf(container).toEqualTypeOf<Container>();
    expectTypeOf(params).toEqualTypeOf<Params>();
    expectTypeOf(context).toEqualTypeOf<FactoryContext>();
    return container.make(Smtp);
  });
  app.singleton(Mailer, () => ({ send: (to) => void expectTypeOf(to).toEqualTypeOf<string>() }));
  app.singleton('undeclared', (container) => expectTypeOf(container).toEqualTypeOf<Container>());
  app.set('undeclared', (container) => expectTypeOf(container).toEqualTypeOf<Container>());
  app.set(Mailer, (container) => container.make(Smtp));
  app.bindShared(Mailer, (container) => container.make(Smtp));
  app.bind(
    Mailer,
    app.share((container) => container.make(Smtp)),
  );
  token<Mailer>('Mailer', { default: (container) => container.make(Smtp) });
  app.bind('port', (_, { port }: { port: number }) => port);
  interface Options {
    port: number;
  }
  app.singleton('port', (_, options: Options) => options.port);
  app.singleton('port', () => 80, { by: ({ id }: { id: string }) => id });
  // @ts-expect-error its result is still checked
  app.singleton('mailer', (_, options: Options) => options.port);
});

test('an injected function is a concrete', () => {
  const smtp = injected([Clock, Disk, 'port', Smtp], (_clock, _disk, _port, smtp) => smtp);
  app.bind(Mailer, smtp);
  app.bindIf('mailer', smtp);
  app.singleton('undeclared', smtp);
  app.scoped(Mailer, smtp, { dispose: (mailer) => mailer.send('') });
  app.set(Mailer, smtp);
  app.bind(Mailer, smtp as InjectedFunction<Smtp>);
  token<Mailer>('Mailer', { default: smtp });
  expectTypeOf(token('Smtp', { default: smtp })).toEqualTypeOf<Token<Smtp>>();
  expectTypeOf(smtp).toExtend<Concrete<Mailer>>();
  app.singleton(
    Mailer,
    injected([Clock], async () => ({ send: (to) => void expectTypeOf(to).toEqualTypeOf<string>() })),
  );
  app.bind(
    token<['live' | 'test', number]>('Settings'),
    injected(['port'], (port) => ['live', port]),
  );
});

test('an injected function must return the type of its key', () => {
  const clock = injected([Clock], (clock) => clock);
  const later = injected([], async () => new Clock());
  const misfit = injected([Misfit], (misfit) => misfit);
  // @ts-expect-error bind
  app.bind(Mailer, clock);
  // @ts-expect-error singleton
  app.singleton(Mailer, later);
  // @ts-expect-error scoped
  app.scoped('port', clock);
  // @ts-expect-error set
  app.set(Mailer, clock);
  // @ts-expect-error a token's default
  token<Mailer>('Mailer', { default: clock });
  // @ts-expect-error it needs a class whose inject does not fit
  app.bind(Mailer, misfit);
  // @ts-expect-error nothing declares the parameter
  app.bind(Mailer, (smtp: Smtp) => smtp);
});

test('a factory whose type is generic can be passed on', () => {
  const register = <F extends () => Mailer>(create: F): void => app.singleton(Mailer, create);
  const wrap = <T>(key: Token<T>, create: (clock: Clock) => T): void =>
    app.bind(key, injected([Clock], create));
  register(() => new Smtp());
  wrap(Mailer, () => new Smtp());
});

test('options see the type of the key', () => {
  app.singleton(Mailer, Smtp, {
    by: (params) => expectTypeOf(params).toEqualTypeOf<Params>(),
    dispose: (mailer) => expectTypeOf(mailer).toExtend<Mailer>(),
  });
  app.scoped(Clock, undefined, { dispose: (clock) => expectTypeOf(clock).toEqualTypeOf<Clock>() });
  app.instance(Mailer, new Smtp(), { dispose: (smtp) => expectTypeOf(smtp).toEqualTypeOf<Smtp>() });
  app.instance(Mailer, new Smtp(), { dispose: false });
  app.singleton(Mailer, Smtp, { global: 'mailer', dispose: false });
  // @ts-expect-error only a singleton is global
  app.scoped(Mailer, Smtp, { global: 'mailer' });
  // @ts-expect-error a disposer of something else
  app.singleton(Mailer, Smtp, { dispose: (clock: Clock) => clock });
});

test('a value must fit its key', () => {
  expectTypeOf(app.instance(Mailer, new Smtp())).toEqualTypeOf<Smtp>();
  app.instance(Mailer, { send: (to) => void expectTypeOf(to).toEqualTypeOf<string>() });
  app.instance('undeclared', undefined);
  app.instance('config', { any: 'shape' });
  app.set('port', 80);
  app.set(Mailer, new Smtp());
  app.set(Mailer, Smtp);
  app.set('undeclared', null);
  app.set('undeclared', JSON.parse('1') as unknown);
  // @ts-expect-error another object
  app.instance(Mailer, new Clock());
  // @ts-expect-error the class for its instance
  app.instance(Clock, Clock);
  // @ts-expect-error undefined
  app.instance(Mailer, undefined);
  // @ts-expect-error for a declared string
  app.instance('port', '80');
  // @ts-expect-error in a scope
  app.createScope().instance(Mailer, 1);
  // @ts-expect-error set with a value
  app.set('port', '80');
  // @ts-expect-error set with a factory
  app.set('port', () => '80');
  // @ts-expect-error set would run it as a factory
  app.set(token<() => number>('Function'), () => 1);
});

test('an extender gets and returns the type of its key', () => {
  app.extend(Mailer, (mailer, container) => {
    expectTypeOf(mailer).toEqualTypeOf<Mailer>();
    expectTypeOf(container).toEqualTypeOf<Container>();
    return new Smtp();
  });
  app.extend('port', async (port) => port + 1);
  // @ts-expect-error returns another type
  app.extend(Mailer, () => new Clock());
  // @ts-expect-error returns nothing
  app.extend(Mailer, () => {});
  // @ts-expect-error takes a narrower type
  app.extend(Mailer, (smtp: Smtp) => smtp);
});

test('hooks and listeners get the type of their key', () => {
  expectTypeOf(app.resolving(Mailer, (mailer) => expectTypeOf(mailer).toEqualTypeOf<Mailer>())).toEqualTypeOf<
    () => void
  >();
  app.afterResolving(Disk, (disk) => expectTypeOf(disk).toEqualTypeOf<Disk>());
  app.resolving((value) => expectTypeOf(value).toBeUnknown());
  const current = app.rebinding(Mailer, (_, mailer) => expectTypeOf(mailer).toEqualTypeOf<Mailer>());
  expectTypeOf(current).toEqualTypeOf<Mailer | undefined>();
  const target = { setMailer(_mailer: Mailer) {}, setClock(_clock: Clock) {} };
  app.refresh(Mailer, target, 'setMailer');
  // @ts-expect-error the method takes another type
  app.refresh(Mailer, target, 'setClock');
  // @ts-expect-error the hook takes another type
  app.resolving(Mailer, (clock: Clock) => clock);
});

test('an alias must fit its key', () => {
  app.alias(Smtp, Mailer);
  app.alias(Mailer, 'mailer');
  app.alias(Mailer, 'undeclared');
  app.alias('undeclared', Mailer);
  // @ts-expect-error a name of another type
  app.alias(Clock, Mailer);
  // @ts-expect-error a declared string of another type
  app.alias(Mailer, 'port');
});

test("the container's type does not grow with its bindings", () => {
  const fresh = new Container();
  expectTypeOf(fresh.singleton(Mailer, Smtp)).toBeVoid();
  fresh.instance('undeclared', 1);
  expectTypeOf(fresh).toEqualTypeOf<Container>();
  expectTypeOf(fresh.make('undeclared')).toBeUnknown();
});
