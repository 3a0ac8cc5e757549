import { Application, Config, Container, config, ServiceProvider } from '@ioc/core';
import { override } from '@ioc/core/extension';
import { afterEach, describe, expect, test } from 'vitest';
import { AWKWARD_NAMES, FALSY, service, warm } from './support.ts';

afterEach(() => void Container.setInstance(null));

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

describe('environment', () => {
  test.each([
    ['staging', ['stag*'], true],
    ['staging', ['*ing'], true],
    ['staging', ['s*g*g'], true],
    ['staging', ['staging*'], true],
    ['staging', ['local', 'staging'], true],
    ['staging', [['local', 'stag*']], true],
    ['staging', ['stag'], false],
    ['staging', ['Staging'], false],
    ['staging', ['stag.ng'], false],
    ['staging', ['local|staging'], false],
    ['staging', [''], false],
    ['staging', [[]], false],
    ['eu-1.(é)+[\\', ['eu-1.(é)+[\\'], true],
  ])('%s matching %j is %s', (environment, patterns, expected) => {
    expect(new Application({ environment }).environment(...patterns)).toBe(expected);
  });

  test("is read from the 'env' binding", () => {
    const app = new Application({ environment: 'production' });
    app.instance('env', 'staging');
    expect([app.environment(), app.environment('stag*')]).toEqual(['staging', true]);
    override(app, 'env', 'testing');
    expect(app.environment()).toBe('testing');
  });

  test('is still the bound one in a disposer', async () => {
    const [app, seen] = [new Application({ environment: 'production' }), []];
    app.instance('env', 'testing');
    app.instance('data', {}, { dispose: () => seen.push(app.environment()) });
    await app.shutdown();
    expect(seen).toEqual(['testing']);
  });

  test.each(['flush', 'shutdown'])('still answers after %s', async (verb) => {
    const app = new Application({ environment: 'staging' });
    await app[verb]();
    expect(app.environment()).toBe('staging');
  });
});

describe('Config.set', () => {
  test('keeps the siblings, and changes no object that was passed in', () => {
    const values = new Config(frozen({ mail: { host: 'old', port: 25 }, hosts: ['a', 'b'] }));
    values.set('mail.host', 'new');
    values.set('hosts.1', 'c');
    values.set('queue', frozen({ name: 'jobs' }));
    values.set('queue.retry.times', 3);
    expect(['mail', 'hosts', 'queue'].map((path) => values.get(path))).toEqual([
      { host: 'new', port: 25 },
      ['a', 'c'],
      { name: 'jobs', retry: { times: 3 } },
    ]);
  });

  test.each(FALSY)('stores %s, and a path can go through it', (value) => {
    const values = new Config({ a: 'old' });
    values.set('a', value);
    expect(values.get('a')).toBe(value);
    values.set('a.b', 1);
    expect(values.get('a')).toEqual({ b: 1 });
  });

  test('replaces a name that has dots in it', () => {
    const values = new Config({ 'mail.host': 'old' });
    values.set('mail.host', 'new');
    expect([values.get('mail.host'), values.has('mail')]).toEqual(['new', false]);
  });

  test.each([...AWKWARD_NAMES, 'constructor.prototype'])('takes %j as a name like any other', (name) => {
    const values = new Config({ list: [] });
    for (const path of [`${name}.marked`, `list.${name}.marked`]) {
      values.set(path, true);
      expect(values.get(path)).toBe(true);
    }
    expect([{}, [], Object, Array, {}.toString].filter((value) => 'marked' in value)).toEqual([]);
    expect(values.has('marked')).toBe(false);
  });

  test('reaches warm consumers, and no other application with the same object', () => {
    const shared = { mail: { host: 'old' } };
    const [app, other] = [0, 1].map(() => new Application({ config: shared }));
    const Mailer = service('Mailer', [config('mail.host')]);
    warm(() => app.make(Mailer));
    app.make(Config).set('mail.host', 'new');
    expect([app, other].map((each) => each.make(Mailer).args[0])).toEqual(['new', 'old']);
  });
});

describe('mergeConfig', () => {
  async function merged(set, ...defaults) {
    class Package extends ServiceProvider {
      register() {
        for (const each of defaults) this.mergeConfig('packages.mail', frozen(each));
      }
    }
    const app = new Application({ providers: [Package], config: frozen({ packages: { mail: set } }) });
    await app.boot();
    return app.make('config').get('packages.mail');
  }

  test.each([
    ['nothing is set', undefined, { host: 'a' }, { host: 'a' }],
    [
      'part is set',
      { smtp: { port: 1 }, own: 1 },
      { smtp: { port: 2, tls: 2 } },
      { smtp: { port: 1, tls: 2 }, own: 1 },
    ],
    ['a list is set', { hosts: ['a'] }, { hosts: ['b', 'c'] }, { hosts: ['a'] }],
    [
      'falsy values are set',
      { a: null, b: false, c: 0 },
      { a: { x: 1 }, b: true, c: 1 },
      { a: null, b: false, c: 0 },
    ],
    ['undefined is set', { host: undefined }, { host: 'a' }, { host: 'a' }],
    ['it is switched off', false, { host: 'a' }, false],
  ])('fills in what is missing when %s', async (_, set, defaults, expected) => {
    expect(await merged(set, defaults)).toEqual(expected);
  });

  test("keeps a class's instance whole, and the earlier of two defaults", async () => {
    const url = new URL('smtp://localhost');
    const result = await merged({ url }, { url: { extra: 1 }, port: 1 }, { port: 2 });
    expect([result.url === url, result.port]).toEqual([true, 1]);
  });

  test('takes __proto__ as a name like any other', async () => {
    const result = await merged({ host: 'a' }, JSON.parse('{ "__proto__": { "marked": true } }'));
    expect([Object.keys(result), result.marked, {}.marked]).toEqual([
      ['__proto__', 'host'],
      undefined,
      undefined,
    ]);
  });
});
