import {
  Application,
  type Config,
  Container,
  injected,
  type Key,
  lazy,
  optional,
  param,
  type Scope,
  ServiceProvider,
  type Token,
  tagged,
  token,
} from '@ioc/core';
import { graph, validate } from '@ioc/core/inspect';
import { expectTypeOf, test } from 'vitest';
import { Billing, Clock, Disk, Mailer, Smtp } from './services.ts';

const app = new Container();

test("make returns the key's type", () => {
  expectTypeOf(app.make(Billing, { taxRate: 0.2 })).toEqualTypeOf<Billing>();
  expectTypeOf(app.make(Mailer)).toEqualTypeOf<Mailer>();
  expectTypeOf(app.make(Disk)).toEqualTypeOf<Disk>();
  expectTypeOf(app.make('mailer')).toEqualTypeOf<Mailer>();
  expectTypeOf(app.make(Container)).toEqualTypeOf<Container>();
  expectTypeOf(app.make(token<string | undefined>('Maybe'))).toEqualTypeOf<string | undefined>();
  expectTypeOf(app.make(token<() => number>('Function'))).toEqualTypeOf<() => number>();
  expectTypeOf(app.make(Math.random() ? Mailer : Clock)).toEqualTypeOf<Mailer | Clock>();
});

test('what is not declared is unknown, never any', () => {
  const anyName: string = 'name';
  const anyKey: Key = Math.random() ? Mailer : 'name';
  expectTypeOf(app.make('undeclared')).toBeUnknown();
  expectTypeOf(app.make('constructor')).toBeUnknown();
  expectTypeOf(app.make(anyName)).toBeUnknown();
  expectTypeOf(app.make(anyKey)).toBeUnknown();
  expectTypeOf(app.make(Symbol('name'))).toBeUnknown();
  expectTypeOf(app.make(token('Untyped'))).toBeUnknown();
  expectTypeOf([...app.tagged('tag')]).toEqualTypeOf<unknown[]>();
  expectTypeOf(app.call(['undeclared', 'method'])).toBeUnknown();
});

test('the other ways to make have the same type', async () => {
  expectTypeOf(app.makeWith(Billing, { taxRate: 1 })).toEqualTypeOf<Billing>();
  expectTypeOf(app.get('port')).toEqualTypeOf<number>();
  expectTypeOf(app.build(Clock)).toEqualTypeOf<Clock>();
  expectTypeOf(app.factory(Mailer)).toEqualTypeOf<() => Mailer>();
  expectTypeOf(app.makeAsync(Mailer)).toEqualTypeOf<Promise<Mailer>>();
  expectTypeOf(app.createChild().make(Mailer)).toEqualTypeOf<Mailer>();
  expectTypeOf(app.withScope((scope) => scope.makeAsync(Mailer))).toEqualTypeOf<Promise<Mailer>>();
  expectTypeOf([...app.tagged<Mailer>('tag')]).toEqualTypeOf<Mailer[]>();
  await using scope = app.createScope();
  expectTypeOf(scope).toEqualTypeOf<Scope>();
  expectTypeOf(scope.run(() => 1)).toEqualTypeOf<number>();
});

test('generic classes work', () => {
  class Store<T> {
    items: T[] = [];
  }
  class Repository<T extends { id: number }> {
    static inject = [Clock] as const;
    rows: T[] = [];
    constructor(readonly clock: Clock) {}
  }
  expectTypeOf(app.make(Store)).toEqualTypeOf<Store<unknown>>();
  expectTypeOf(app.make(Store<string>)).toEqualTypeOf<Store<string>>();
  expectTypeOf(app.make(Repository)).toEqualTypeOf<Repository<{ id: number }>>();
  app.singleton(Repository);
  app.bind(token<Store<string>>('Names'), Store);
  app.bind(token<Store<string>>('Names'), Store<string>);
  // @ts-expect-error a store of other things
  app.bind(token<Store<string>>('Names'), Store<number>);
});

test("users' own generic functions can pass keys on", () => {
  const byToken = <T>(key: Token<T>): T => app.make(key);
  const byClass = <T>(key: new () => T): T => app.make(key);
  const give = <T>(key: Token<T>, value: T): T => app.instance(key, value);
  const register = <T>(key: Token<T>, create: () => T): void => app.singleton(key, create);
  const registerClass = <T>(key: Token<T>, concrete: new () => T): void => app.singleton(key, concrete);
  expectTypeOf([byToken(Mailer), give(Mailer, new Smtp())]).toEqualTypeOf<Mailer[]>();
  expectTypeOf(byClass(Clock)).toEqualTypeOf<Clock>();
  register(Mailer, () => new Smtp());
  registerClass(Mailer, Smtp);
  for (const key of [Billing, Clock, Smtp]) app.singleton(key);
});

test('parameters may have an interface as their type', () => {
  interface Options {
    taxRate: number;
  }
  const options: Options = { taxRate: 1 };
  app.make(Billing, options);
  // @ts-expect-error not an object
  app.make(Billing, 1);
});

test('only keys are keys', () => {
  // @ts-expect-error a number
  app.make(1);
  // @ts-expect-error an object that only looks like a token
  app.make({ name: 'Mailer' });
  // @ts-expect-error a function
  app.make(() => 1);
  // @ts-expect-error a helper of inject
  app.make(optional(Mailer));
  // @ts-expect-error an abstract class cannot be built
  app.build(Disk);
});

test('injected infers the parameters of its function', () => {
  const target = injected(
    [Mailer, param<number>('id'), 'port', optional(Clock), lazy(Disk), 'other'],
    (...args) => {
      expectTypeOf(args).toEqualTypeOf<[Mailer, number, number, Clock | undefined, () => Disk, unknown]>();
      return 'result';
    },
  );
  expectTypeOf(app.call(target)).toEqualTypeOf<string>();
  expectTypeOf(app.wrap(target)).toEqualTypeOf<() => string>();
  expectTypeOf(app.callAsync(injected([Clock], async (clock) => clock.now()))).toEqualTypeOf<
    Promise<number>
  >();
  // @ts-expect-error a parameter of another type
  injected([Mailer], (clock: Clock) => clock);
  // @ts-expect-error a parameter too many
  injected([Mailer], (mailer: Mailer, clock: Clock) => [mailer, clock]);
  // @ts-expect-error nothing declares the parameter
  app.call((mailer: Mailer) => mailer);
});

test('a tag with no type gives unknown services', () => {
  injected([tagged('tag')], (services) => expectTypeOf(services).toEqualTypeOf<unknown[]>());
});

test('call checks the method, and returns its result', () => {
  class Controller {
    static injectMethods = { show: [Mailer, param<number>('id')], wrong: [Clock] } as const;
    title = '';
    show(_mailer: Mailer, id: number): string {
      return `${id}`;
    }
    wrong(_mailer: Mailer): void {}
    async load(): Promise<number> {
      return 1;
    }
  }
  expectTypeOf(app.call([Controller, 'show'], { id: 1 })).toEqualTypeOf<string>();
  expectTypeOf(app.call([new Controller(), 'show'])).toEqualTypeOf<string>();
  expectTypeOf(app.call([Disk, 'read'])).toEqualTypeOf<string>();
  expectTypeOf(app.callAsync([Controller, 'load'])).toEqualTypeOf<Promise<number>>();
  app.bindMethod([Controller, 'show'], (controller) => expectTypeOf(controller).toEqualTypeOf<Controller>());
  // @ts-expect-error no such method
  app.call([Controller, 'missing']);
  // @ts-expect-error not a method
  app.call([Controller, 'title']);
  // @ts-expect-error injectMethods does not fit the method
  app.call([Controller, 'wrong']);
});

test('providers may take parameters in boot, and be deferred', async () => {
  class Mail extends ServiceProvider {
    static provides = [Mailer, 'mailer'];
    static tags = ['channels'];
    static injectMethods = { boot: [Mailer, Clock] } as const;
    override register(): void {
      this.app.singleton(Mailer, Smtp);
    }
    override async boot(mailer: Mailer, clock: Clock): Promise<void> {
      mailer.send(`${clock.now()}`);
    }
    override shutdown(): void {}
  }
  const application = new Application({ providers: [Mail], config: { mail: { port: 25 } } });
  await application.register(Mail);
  expectTypeOf(application.make('app')).toEqualTypeOf<Application>();
  expectTypeOf(application.make('config')).toEqualTypeOf<Config>();
  expectTypeOf(application.make('path.storage')).toEqualTypeOf<string>();
  expectTypeOf(application.make('config').get('a.b')).toBeUnknown();
  expectTypeOf(application.make('config').get('a.b', 25)).toExtend<number>();
  // @ts-expect-error not a provider
  new Application({ providers: [Clock] });
});

test('inspect returns plain typed data', () => {
  expectTypeOf(validate(app, [Billing, Mailer, 'name']).map(({ path }) => path)).toEqualTypeOf<
    (readonly string[])[]
  >();
  expectTypeOf(graph(app).nodes.map(({ name }) => name)).toEqualTypeOf<string[]>();
});
