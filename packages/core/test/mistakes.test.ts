import { Application, Container, injected, optional, param, ServiceProvider, token } from '@ioc/core';
import { validate } from '@ioc/core/inspect';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { expectFailure, expectRejection, service, thrownBy, warm } from './support.ts';

let warnings = [];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => {
  vi.restoreAllMocks();
  Container.setInstance(null);
});

const messageOf = (callback, code = 'IOC_UNRESOLVABLE') => expectFailure(callback, code).message;
const refusalOf = (callback) => messageOf(callback, 'IOC_INVALID_ARGUMENT');

const STRICT = [
  ['a strict container', () => new Container({ strict: true })],
  ['a strict application', () => new Application({ strict: true })],
  ["a strict container's grandchild", () => new Container({ strict: true }).createChild().createChild()],
];

describe('a misspelt parameter', () => {
  const Billing = service('Billing', [param('taxRate')]);
  const Lenient = service('Lenient', [optional(param('taxRate'))]);
  const taxRateOf = injected([optional(param('taxRate'))], (taxRate) => taxRate);

  test.each(['taxrate', 'taxRat', 'taxRtae', 'tax_rate'])('such as %s is named', (name) => {
    expect(messageOf(() => new Container().make(Billing, { [name]: 0.2 }))).toContain(
      `Nothing gives parameter "taxRate" of Billing, but "${name}" was passed. Did you mean "taxRate"?`,
    );
  });

  test('is named through a binding, under makeAsync and in a call', async () => {
    const app = new Container();
    app.singleton('billing', Billing);
    const passed = { taxrate: 0.2 };
    const errors = [
      thrownBy(() => app.make('billing', passed)),
      await expectRejection(app.makeAsync(Billing, passed), 'IOC_UNRESOLVABLE'),
      thrownBy(() => app.call(injected([param('taxRate')], Number), passed)),
    ];
    for (const { message } of errors) expect(message).toContain('Did you mean "taxRate"?');
  });

  test('is not suspected in another name', () => {
    expect(messageOf(() => new Container().make(Billing, { currency: 'EUR' }))).not.toContain('Did you mean');
  });

  test('is ignored if there is a default, unless the container is strict', () => {
    expect(new Container().make(Lenient, { taxrate: 0.2 }).args).toEqual([undefined]);
  });

  describe.each(STRICT)('in %s', (_, create) => {
    test('is refused wherever parameters are declared', async () => {
      const app = create();
      app.bind('link', Lenient);
      app.bind('injected', taxRateOf);
      warm(() => app.make(Lenient));
      const passed = { taxrate: 0.2 };
      for (const use of [
        () => app.make(Lenient, passed),
        () => app.createScope().make(Lenient, passed),
        () => app.build(Lenient, passed),
        () => app.make('link', passed),
        () => app.make('injected', passed),
        () => app.call(taxRateOf, passed),
      ])
        expect(refusalOf(use)).toContain('It takes no parameter "taxrate". Did you mean "taxRate"?');
      await expectRejection(app.makeAsync(Lenient, passed), 'IOC_INVALID_ARGUMENT', ['Lenient']);
    });

    test('a parameter that the class does not take is refused before anything is built', () => {
      const [app, factory] = [create(), vi.fn()];
      app.bind('part', factory);
      expect(refusalOf(() => app.make(service('Whole', ['part']), { size: 1 }))).toBe(
        'Cannot make Whole: It takes no parameter "size".',
      );
      expect(factory).not.toHaveBeenCalled();
    });

    test('factories, by and calls may still be passed what nothing declares', () => {
      const app = create();
      app.bind('factory', (_, { id }) => id);
      app.singleton('chosen', service('Chosen'), { by: ({ id }) => id });
      expect(app.make('factory', { id: 7 })).toBe(7);
      expect(app.make('chosen', { id: 7 })).toBe(app.make('chosen', { id: 7 }));
      expect(app.call(taxRateOf, { taxRate: 0.2, id: 7 })).toBe(0.2);
    });
  });
});

describe('a key that nothing is bound to', () => {
  test.each(['mailr', 'Mailer', 'maielr', 'mailers'])(
    'such as %s gets its near miss, also from a parent',
    (name) => {
      const app = new Container();
      for (const key of ['cache', 'mailer']) app.instance(key, {});
      const message = `Cannot make ${name}: Nothing is bound to ${name}. Did you mean "mailer"?`;
      expect(messageOf(() => app.createChild().make(name))).toBe(message);
      expect(validate(app, [name])).toMatchObject([{ message }]);
    },
  );

  test("may be near a deferred provider's key", async () => {
    class Mail extends ServiceProvider {
      static provides = ['mailer'];
    }
    const app = new Application({ providers: [Mail] });
    await app.boot();
    expect(messageOf(() => app.make('mailr'))).toContain('Did you mean "mailer"?');
  });

  test.each(['queue', 'io', 'cachr'])('such as %s gets no guess if nothing that is bound is near', (name) => {
    const app = new Container();
    for (const key of ['db', 'mailer', 'cache']) app.instance(key, {});
    app.unbind('cache');
    expect(messageOf(() => app.make(name))).toBe(
      `Cannot make ${name}: Nothing is bound to ${name}. Bind it, or register its provider.`,
    );
  });

  const NAMESAKE = 'Another key named Mailer is bound. Was it declared twice, or its module loaded twice?';

  test.each([
    ['a second token', () => token('Mailer')],
    ['a second symbol', () => Symbol('Mailer')],
    ['a reloaded class', () => service('Mailer', [param('host')])],
  ])('is told of its namesake: %s', (_, declare) => {
    const app = new Container();
    app.bind(declare(), () => ({}));
    const key = declare();
    const message = messageOf(() => app.make(service('Consumer', [key]))).replaceAll(
      /Symbol\((\w+)\)/g,
      '$1',
    );
    expect(message.split(NAMESAKE)).toHaveLength(2);
  });
});

describe('when boot() is forgotten', () => {
  const HINT = 'The providers have not registered yet. Call await app.boot() first.';
  class Cache {}
  class Services extends ServiceProvider {
    register() {
      this.app.singleton('mailer', () => 'mailer');
      this.app.singleton(Cache);
    }
  }
  const providers = [Services];

  test('a missing key says to boot, until that is done', async () => {
    const app = new Application({ providers });
    expect(messageOf(() => app.make('mailer'))).toBe(
      `Cannot make mailer: Nothing is bound to mailer. ${HINT}`,
    );
    await app.boot();
    expect(app.make('mailer')).toBe('mailer');
    expect(messageOf(() => app.make('missing'))).not.toContain('boot');
  });

  test('a class that would silently be transient warns, once', async () => {
    const app = new Application({ providers });
    warm(() => app.make(Cache));
    expect(warnings).toEqual([`@ioc/core: Cache was made without its providers. ${HINT}`]);
    await app.boot();
    expect(app.make(Cache)).toBe(app.make(Cache));
  });

  test('a strict application refuses to make, also in children and scopes, until it has booted', async () => {
    const app = new Application({ providers, strict: true, config: { name: 'shop' } });
    const askers = [app, app.createChild(), app.createScope()];
    for (const asker of askers) {
      expect(messageOf(() => asker.make(Cache))).toBe(`Cannot make Cache: ${HINT}`);
      expect(messageOf(() => asker.make('mailer'))).toContain(HINT);
    }
    expect([app.make('config').get('name'), app.environment('*')]).toEqual(['shop', true]);
    await app.boot();
    expect(new Set(askers.map((asker) => asker.make(Cache))).size).toBe(1);
  });

  test.each([false, true])(
    'nothing is said without providers, or to one that registers (strict: %s)',
    async (strict) => {
      class Eager extends ServiceProvider {
        register() {
          this.app.make(service('Helper'));
        }
      }
      new Application({ strict }).make(Cache);
      await new Application({ strict, providers: [Eager] }).boot();
      expect(warnings).toEqual([]);
    },
  );
});

describe.each([
  [
    'a provides() method',
    class Mail extends ServiceProvider {
      provides() {
        return ['mailer'];
      }
    },
    'Mail.provides is ignored. To defer the provider, write "static provides = [...]".',
  ],
  [
    'a singletons field',
    class Mail extends ServiceProvider {
      singletons = { mailer: Object };
    },
    'Mail.singletons is ignored. Call this.app.singleton(key, concrete) in register().',
  ],
  [
    'a static bindings field',
    class Mail extends ServiceProvider {
      static bindings = new Map([['mailer', Object]]);
    },
    'Mail.bindings is ignored. Call this.app.bind(key, concrete) in register().',
  ],
])("a provider with Laravel's %s", (_, Mail, message) => {
  test('gets a warning with the right form', async () => {
    await new Application({ providers: [Mail] }).boot();
    expect(warnings).toEqual([`@ioc/core: ${message}`]);
  });

  test('is refused when strict, as a class or an instance', async () => {
    const booted = new Application({ providers: [Mail], strict: true }).boot();
    expect((await expectRejection(booted, 'IOC_INVALID_ARGUMENT')).message).toBe(message);
    expect(refusalOf(() => new Application({ strict: true }).register(new Mail()))).toBe(message);
  });
});

describe('a Map as parameters', () => {
  const MESSAGE = 'Parameters in a Map are ignored. Pass Object.fromEntries(map).';
  const [Lenient, map] = [service('Lenient', [optional(param('size'))]), new Map([['size', 2]])];

  test('warns once', () => {
    const app = new Container();
    expect(warm(() => app.make(Lenient, map)).args).toEqual([undefined]);
    expect(warnings).toEqual([`@ioc/core: ${MESSAGE}`]);
  });

  test.each(STRICT)('is refused by %s', async (_, create) => {
    const app = create();
    for (const verb of ['make', 'makeWith', 'build'])
      expect(refusalOf(() => app[verb](Lenient, map))).toBe(MESSAGE);
    for (const verb of ['call', 'wrap']) expect(refusalOf(() => app[verb](() => {}, map))).toBe(MESSAGE);
    await expectRejection(app.makeAsync(Lenient, map), 'IOC_INVALID_ARGUMENT');
  });
});

describe.each(STRICT)('%s refuses a value for a scoped key outside a scope', (_, create) => {
  test.each([
    ['a supplied key', (app) => app.scoped('user') ?? 'user'],
    ['a key with a factory', (app) => app.scoped('user', () => 'guest') ?? 'user'],
    ['a class that says it is scoped', () => service('user', [], { lifetime: 'scoped' })],
  ])('for %s, before any scope too, and keeps nothing', async (_, arrange) => {
    const app = create();
    const key = arrange(app);
    expect(expectFailure(() => app.instance(key, 'admin'), 'IOC_SCOPE', ['user']).message).toBe(
      'user is scoped and no scope is running, so every later scope would get this value. Use scope.instance() or scope.run(); for a default, give scoped() a factory.',
    );
    expect(app.resolved(key)).toBe(false);
    await app.withScope(() => {
      expectFailure(() => app.detach(() => app.instance(key, 'admin')), 'IOC_SCOPE');
      app.instance(key, 'A');
      expect(app.make(key)).toBe('A');
    });
    expect(warnings).toEqual([]);
  });
});

describe('what autowiring did not transform', () => {
  class Plain {
    constructor(first, second) {
      this.args = [first, second];
    }
    show(id) {
      return id;
    }
  }

  test('is told why that may be: a class', () => {
    expect(messageOf(() => new Container().make(Plain))).toBe(
      'Cannot make Plain: Plain takes 2 parameter(s) but declares 0. List them in "static inject". If you use @ioc/autowire, this was not transformed: the plugin is not set up for this tool, or the file is excluded or precompiled.',
    );
  });

  test('is told why that may be: a method', () => {
    expect(messageOf(() => new Container().call([new Plain(), 'show']))).toContain(
      'show takes 1 parameter(s) but declares 0. List them in "static injectMethods" or injected(). If you use @ioc/autowire, this was not transformed: it lacks /** @inject */, the plugin',
    );
  });

  test('is not confused with a list that is too short', () => {
    class Short extends Plain {
      static inject = [Container];
    }
    expect(messageOf(() => new Container().make(Short))).toBe(
      'Cannot make Short: Short takes 2 parameter(s) but declares 1. List them in "static inject".',
    );
  });
});
