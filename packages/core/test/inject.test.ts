import { Container, config, lazy, list, optional, param, tagged, token } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure, FALSY, service, times, warm } from './support.ts';

const Mailer = token('Mailer');
const Smtp = service('Smtp');

describe('static inject', () => {
  test.each([0, 1, 2, 3, 4, 5, 6, 20, 300])('passes %i arguments in order', (count) => {
    const app = new Container();
    const classes = times(count, (index) => service(`C${index}`));
    const Wide = service('Wide', classes);
    warm(() => expect(app.make(Wide).args.map((arg) => arg.constructor)).toEqual(classes));
  });

  test('may be a getter, for classes that are declared later', () => {
    class Early {
      static get inject() {
        return [Late];
      }
      constructor(late) {
        this.late = late;
      }
    }
    const app = new Container();
    app.singleton(Early);
    class Late {}
    expect(app.make(Early).late).toBeInstanceOf(Late);
  });

  test('is inherited, and may be replaced', () => {
    const Base = service('Base', [Smtp]);
    class Heir extends Base {}
    class GrandHeir extends Heir {}
    class Rebel extends Base {
      static inject = [];
    }
    const app = new Container();
    expect(app.make(GrandHeir)).toBeInstanceOf(GrandHeir);
    expect(app.make(GrandHeir).args[0]).toBeInstanceOf(Smtp);
    expect(app.make(Rebel).args).toEqual([]);
  });

  test('an inherited getter sees the subclass as this', () => {
    class Repository {
      static table = 'none';
      static get inject() {
        // biome-ignore lint/complexity/noThisInStatic: this is what is tested
        return [this.table];
      }
      constructor(table) {
        this.table = table;
      }
    }
    class Users extends Repository {
      static table = 'users';
    }
    const app = new Container();
    app.instance('users', 'the users table');
    expect(app.make(Users).table).toBe('the users table');
  });

  test('a constructor function of the older style works', () => {
    function Old(smtp) {
      this.smtp = smtp;
    }
    Old.inject = [Smtp];
    const app = new Container();
    app.bind(Mailer, Old);
    expect(warm(() => app.make(Mailer)).smtp).toBeInstanceOf(Smtp);
  });
});

describe('undeclared parameters', () => {
  class Needy {
    constructor(mailer, rate) {
      this.args = [mailer, rate];
    }
  }

  test('are an error that names the fix', () => {
    const error = expectFailure(() => new Container().make(Needy), 'IOC_UNRESOLVABLE', ['Needy']);
    expect(error.message).toContain('static inject');
  });

  test('are an error when only some are declared', () => {
    class Half extends Needy {
      static inject = [Smtp];
    }
    expectFailure(() => new Container().make(Half), 'IOC_UNRESOLVABLE', ['Half']);
  });

  test('are an error when the constructor is inherited', () => {
    class Heir extends Needy {}
    class GrandHeir extends Heir {}
    expectFailure(() => new Container().make(GrandHeir), 'IOC_UNRESOLVABLE', ['GrandHeir']);
  });

  test("are no error when a subclass supplies its base's arguments", () => {
    class Complete extends Needy {
      constructor() {
        super(1, 2);
      }
    }
    class Heir extends Complete {}
    expect(new Container().make(Complete).args).toEqual([1, 2]);
    expect(new Container().make(Heir).args).toEqual([1, 2]);
  });

  test('are no error when they have defaults, or belong to a built-in base', async () => {
    const { EventEmitter } = await import('node:events');
    class Defaults {
      constructor(retries = 3) {
        this.retries = retries;
      }
    }
    const app = new Container();
    expect(app.make(Defaults).retries).toBe(3);
    for (const Base of [Map, Error, EventEmitter, EventTarget]) {
      expect(app.make(class extends Base {})).toBeInstanceOf(Base);
    }
  });

  test('an undefined entry hints at a circular import', () => {
    const Broken = service('Broken', [Smtp, undefined]);
    const error = expectFailure(() => new Container().make(Broken), 'IOC_UNRESOLVABLE', ['Broken']);
    expect(error.message).toMatch(/circular import/i);
  });

  test.each([[[42]], [[null]], [[{}]], [[() => Smtp]], [Array(1)], ['Smtp'], [null]])(
    'inject = %j is an error',
    (inject) => {
      expectFailure(() => new Container().make(service('Broken', inject)), 'IOC_UNRESOLVABLE', ['Broken']);
    },
  );

  test('a missing named value is an error that names it', () => {
    const Billing = service('Billing', [param('taxRate')]);
    const error = expectFailure(() => new Container().make(Billing), 'IOC_UNRESOLVABLE', ['Billing']);
    expect(error.message).toContain('taxRate');
  });
});

describe('optional', () => {
  test("is undefined unless bound, so the constructor's default applies", () => {
    class Notifier {
      static inject = [optional(Mailer), optional(Smtp)];
      constructor(mailer = 'default', smtp = 'default') {
        this.args = [mailer, smtp];
      }
    }
    const app = new Container();
    expect(warm(() => app.make(Notifier)).args).toEqual(['default', 'default']);
    app.instance(Mailer, 'bound');
    app.bind(Smtp);
    expect(warm(() => app.make(Notifier)).args).toEqual(['bound', expect.any(Smtp)]);
    app.unbind(Mailer);
    expect(app.make(Notifier).args[0]).toBe('default');
  });

  test('can be given by name, whichever way the helpers nest', () => {
    const User = service('User', [
      optional(param('a')),
      optional(param('b', Mailer)),
      param('c', optional(Mailer)),
    ]);
    const app = new Container();
    expect(app.make(User).args).toEqual([undefined, undefined, undefined]);
    expect(app.make(User, { a: 1, b: 2, c: 3 }).args).toEqual([1, 2, 3]);
  });

  test('does not hide a failure inside a bound key', () => {
    const app = new Container();
    app.bind(Mailer, 'missing');
    const User = service('User', [optional(Mailer)]);
    expectFailure(() => app.make(User), 'IOC_UNRESOLVABLE', ['User', 'Mailer', 'missing']);
  });
});

describe('lazy', () => {
  test('resolves on each call, and not before', () => {
    const app = new Container();
    const [mailer] = app.make(service('User', [lazy(Mailer)])).args;
    expectFailure(mailer, 'IOC_UNRESOLVABLE', ['Mailer']);
    app.bind(Mailer, Smtp);
    expect(warm(mailer)).not.toBe(mailer());
    app.instance(Mailer, 'given');
    expect(mailer()).toBe('given');
  });

  test('breaks a cycle', () => {
    const app = new Container();
    app.singleton('a', service('A', [lazy('b')]));
    app.singleton('b', service('B', ['a']));
    const a = app.make('a');
    expect(a.args[0]().args[0]).toBe(a);
  });

  test('called inside the constructor, it still reports a cycle', () => {
    class Eager {
      static inject = [lazy('b')];
      constructor(b) {
        b();
      }
    }
    const app = new Container();
    app.bind('b', service('B', [Eager]));
    expectFailure(() => app.make(Eager), 'IOC_CYCLE', ['Eager', 'b', 'B', 'Eager']);
  });
});

test('tagged is a new array of what has the tag now', () => {
  const app = new Container();
  const Report = service('Report', [tagged('filters')]);
  expect(warm(() => app.make(Report)).args).toEqual([[]]);
  app.instance('a', 1);
  app.instance('b', [2]);
  app.tag(['b', 'a'], 'filters');
  warm(() => app.make(Report).args[0].push('changed'));
  expect(app.make(Report).args).toEqual([[[2], 1]]);
});

test('list is empty, or holds the one binding', () => {
  const app = new Container();
  const Report = service('Report', [list(Mailer)]);
  warm(() => app.make(Report).args[0].push('changed'));
  expect(app.make(Report).args).toEqual([[]]);
  app.bind(Mailer, Smtp);
  expect(app.make(Report).args).toEqual([[expect.any(Smtp)]]);
});

describe('config', () => {
  test('reads a dotted path of the current configuration, or gives the fallback', () => {
    const app = new Container();
    const Mail = service('Mail', [config('mail.host', 'none'), config('mail.port', 25)]);
    expect(warm(() => app.make(Mail)).args).toEqual(['none', 25]);
    const values = app.instance('config', { mail: { host: 'first' } });
    expect(warm(() => app.make(Mail)).args).toEqual(['first', 25]);
    values.mail.host = 'second';
    expect(app.make(Mail).args).toEqual(['second', 25]);
  });

  test('uses the get method of a configuration that has one', () => {
    const app = new Container();
    app.instance('config', { get: (path) => `value of ${path}` });
    expect(app.make(service('Mail', [config('a.b')])).args).toEqual(['value of a.b']);
  });

  test.each(FALSY.slice(1))('%s is a value, not a reason to fall back', (value) => {
    const app = new Container();
    app.instance('config', { a: { b: value } });
    expect(app.make(service('Mail', [config('a.b', 'fallback')])).args).toEqual([value]);
  });

  test('inherited properties are not configuration', () => {
    const app = new Container();
    app.instance('config', { a: {} });
    const Mail = service('Mail', [config('a.constructor', 1), config('__proto__', 2)]);
    expect(app.make(Mail).args).toEqual([1, 2]);
  });
});
