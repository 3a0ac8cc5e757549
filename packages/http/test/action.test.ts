import { Container, optional, param, token } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { frameworks, serve } from './support/frameworks.ts';

class Repository {
  name = 'the service';
}

/** A controller whose `show` returns its arguments. */
const echo = (...entries) =>
  class Echo {
    static injectMethods = { show: entries };
    show(...values) {
      return values;
    }
  };

describe.each(frameworks)('$name', (framework) => {
  const get = async (route, Controller, path, app = new Container()) =>
    (await serve(framework, app, { actions: { [route]: [Controller, 'show'] } })).send(path);

  test('makes a controller for each request, with async and request dependencies', async () => {
    const Database = token('Database');
    let made = 0;
    class Controller {
      static inject = [Database];
      static injectMethods = { show: [framework.Request, param('id')] };
      number = ++made;
      constructor(database) {
        this.database = database;
      }
      async show(request, id) {
        return [this.number, this.database, framework.headerOf(request, 'user'), id];
      }
    }
    const app = new Container();
    app.singleton(Database, async () => 'connected');
    const client = await serve(framework, app, { actions: { '/:id': [Controller, 'show'] } });

    expect((await client.send('/a%20b', { headers: { user: 'x' } })).json).toEqual([
      1,
      'connected',
      'x',
      'a b',
    ]);
    expect((await client.send('/7', { headers: { user: 'y' } })).json).toEqual([2, 'connected', 'y', '7']);
  });

  test('a route parameter does not replace a service of the same name', async () => {
    const { json } = await get('/:repo/:id', echo(param('repo', Repository), param('id')), '/text/7');
    expect(json).toEqual([{ name: 'the service' }, '7']);
  });

  test('nor an optional service that is not bound', async () => {
    const { json } = await get('/:cache', echo(optional(param('cache', token('Cache')))), '/text');
    expect(json).toEqual([null]);
  });

  test('nor a service that shares its name with a value', async () => {
    const { json } = await get('/:repo', echo(param('repo', Repository), optional(param('repo'))), '/text');
    expect(json).toEqual([{ name: 'the service' }, null]);
  });

  test('nor a parameter whose type autowiring found no key for', async () => {
    class Controller {
      static [Symbol.for('ioc.signatures')] = {
        methods: [['show', [{ name: 'id' }, { name: 'policy', type: 'Policy', optional: true }]]],
      };
      show(id, policy = 'the default') {
        return [id, policy];
      }
    }
    expect((await get('/:id/:policy', Controller, '/7/text')).json).toEqual(['7', 'the default']);
  });

  test('nor a parameter of the constructor', async () => {
    class Controller {
      static inject = [optional(param('role'))];
      constructor(role = 'guest') {
        this.role = role;
      }
      show() {
        return [this.role];
      }
    }
    expect((await get('/:role', Controller, '/admin')).json).toEqual(['guest']);
  });

  test('reads the declarations of the class that the key is bound to', async () => {
    const Base = echo(param('repo'));
    class Bound extends Base {
      static injectMethods = { show: [param('repo', Repository)] };
    }
    const app = new Container();
    app.bind(Base, Bound);
    expect((await get('/:repo', Base, '/text', app)).json).toEqual([{ name: 'the service' }]);
  });

  test('takes nothing from the query or from Object.prototype', async () => {
    const { json } = await get(
      '/all',
      echo(optional(param('id')), optional(param('constructor'))),
      '/all?id=7',
    );
    expect(json).toEqual([null, null]);
  });

  const returning = (result) =>
    class {
      show = result;
    };

  test('sends a string as plain text', async () => {
    const { body, headers } = await get(
      '/',
      returning(() => '<b>'),
      '/',
    );
    expect([body, headers['content-type']]).toEqual(['<b>', expect.stringMatching(/^text\/plain/)]);
  });

  test.each([
    ['bytes', () => Buffer.from('abc')],
    ['a stream', () => ReadableStream.from([Buffer.from('a'), Buffer.from('bc')])],
  ])('sends %s', async (_name, result) => {
    expect((await get('/', returning(result), '/')).body).toBe('abc');
  });

  test.each([
    ['what the method throws', returning(() => Promise.reject(new Error('no'))), 'no'],
    ['a missing parameter', echo(param('id')), 'IOC_UNRESOLVABLE'],
    ['a missing method', Repository, 'IOC_INVALID_ARGUMENT'],
  ])('passes %s to the error handler', async (_name, Controller, error) => {
    expect(await get('/', Controller, '/')).toMatchObject({ status: 500, json: { error } });
  });

  test.each([[undefined, 'show'], [Repository]])('refuses action(%o, %o)', (...args) => {
    expect(() => framework.action(...args)).toThrow(
      expect.objectContaining({ code: 'IOC_INVALID_ARGUMENT' }),
    );
  });
});
