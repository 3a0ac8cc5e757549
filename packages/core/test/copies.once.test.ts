import * as core from '@ioc/core';
import { declareParameter, override } from '@ioc/core/extension';
import { validate } from '@ioc/core/inspect';
import { afterEach, describe, expect, test } from 'vitest';
import { secondCopy as other } from './second-copy.ts';
import { expectFailure, service, thrownBy, warm } from './support.ts';

const { Application, Container, ContainerError } = core;

afterEach(() => void Container.setInstance(null));

describe('from a second copy of core, these work:', () => {
  test('tokens, with their names and defaults', () => {
    expect(other.Container).not.toBe(Container);
    const app = new Container();
    const [Url, Port, Missing] = [
      other.token('Url'),
      other.token('Port', { default: () => 80 }),
      other.token('Missing'),
    ];
    app.instance(Url, 'db://');
    expect(warm(() => app.make(service('Pool', [Url, Port]))).args).toEqual(['db://', 80]);
    expectFailure(() => app.make(Missing), 'IOC_UNRESOLVABLE', ['Missing']);
  });

  test('deps, param, optional and list, also mixed with ours', () => {
    const app = new Container();
    app.instance('url', 'db://');
    const inject = other.deps(
      other.param('size'),
      other.optional('missing'),
      other.list('url'),
      core.optional(other.param('name')),
      other.param('url', core.optional('url')),
    );
    expect(app.make(service('Pool', inject), { size: 2 }).args).toEqual([
      2,
      undefined,
      ['db://'],
      undefined,
      'db://',
    ]);
  });

  test('injected functions', () => {
    const app = new Container();
    app.instance('url', 'db://');
    const read = other.injected(['url'], (url) => url);
    app.bind('pool', read);
    expect([app.make('pool'), app.call(read)]).toEqual(['db://', 'db://']);
  });

  test('providers: classes, instances and deferred ones', async () => {
    const providerOf = (key) =>
      class extends other.ServiceProvider {
        register() {
          this.mergeConfig(key, { name: key });
          this.app.singleton(key, (c) => c.make('config').get(`${key}.name`));
        }
      };
    const deferred = Object.assign(providerOf('c'), { provides: ['c'] });
    const app = new Application({ providers: [providerOf('a'), new (providerOf('b'))(), deferred] });
    await app.boot();
    expect(['a', 'b', 'c'].map((key) => app.make(key))).toEqual(['a', 'b', 'c']);
  });

  test('errors, with instanceof in both directions', () => {
    const app = new Container();
    app.bind('key', () => new other.Container().make('missing'));
    expectFailure(() => app.make('key'), 'IOC_UNRESOLVABLE');
    expect(thrownBy(() => app.make('missing'))).toBeInstanceOf(other.ContainerError);
  });
});

test('what is not a ContainerError is not taken for one', () => {
  class Special extends ContainerError {}
  const lookalikes = [
    null,
    'text',
    Object.assign(new Error('mine'), { name: 'ContainerError', code: 'IOC_CYCLE' }),
    new Container(),
    Object.assign(new other.ServiceProvider(), { code: 'mail' }),
  ];
  expect(lookalikes.filter((value) => value instanceof ContainerError)).toEqual([]);
  expect(new other.ContainerError('IOC_CYCLE', '') instanceof Special).toBe(false);
  expect(new Special('IOC_CYCLE', '') instanceof Special).toBe(true);
});

describe('the message names the second copy and the cure for', () => {
  const CURE =
    'It comes from a second copy of @ioc/core. Deduplicate that, and make it a peer dependency of libraries.';

  const entries = {
    lazy: other.lazy('url'),
    tagged: other.tagged('urls'),
    config: other.config('url'),
    'optional(lazy)': other.optional(other.lazy('url')),
    Container: other.Container,
    Application: other.Application,
    Config: other.Config,
  };

  test.each(Object.keys(entries))('%s as a dependency, in make and in validate', (name) => {
    const [app, Consumer] = [new Application(), service('Consumer', [entries[name]])];
    const error = thrownBy(() => app.make(Consumer));
    expect(error).toBeInstanceOf(ContainerError);
    expect(error.message).toContain(CURE);
    expect(error.path[0]).toBe('Consumer');
    expect(validate(app, [Consumer])).toMatchObject([{ message: error.message }]);
  });

  test.each([
    ['validate', validate],
    ['override', (app) => override(app, 'key', 1)],
    ['Container.setInstance', (app) => Container.setInstance(app)],
  ])('a container that is passed to %s', (_, use) => {
    expect(expectFailure(() => use(new other.Container()), 'IOC_INVALID_ARGUMENT').message).toContain(CURE);
  });
});

test('a parameter that was declared through either copy is injected', () => {
  const app = new Container();
  app.instance('url', 'db://');
  for (const declare of [declareParameter, other.declareParameter]) {
    class Pool {
      constructor(url) {
        this.url = url;
      }
    }
    declare(Pool, undefined, 0, 'url');
    expect(app.make(Pool).url).toBe('db://');
  }
});
