import { setImmediate } from 'node:timers/promises';
import { Container, lazy } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { adapters, serve } from './support/frameworks.ts';
import { sessions } from './support/sessions.ts';

const upload = 'x'.repeat(200_000);

const requests = {
  'a GET': [{}, undefined],
  'a chunked JSON POST': [
    { method: 'POST', headers: { 'content-type': 'application/json' }, chunks: ['{"a":', '[1,', '2]}'] },
    { a: [1, 2] },
  ],
  'a multipart upload': [
    {
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary=edge' },
      chunks: [
        '--edge\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\n',
        upload,
        '\r\n--edge--\r\n',
      ],
    },
    upload,
  ],
};

describe.each(adapters)('$name', (framework) => {
  const { scopeOf, requestScope, headerOf, Request } = framework;

  test.each(Object.keys(requests))(
    'middleware, handler and error handler share a scope in %s',
    async (name) => {
      const [options, expectedBody] = requests[name];
      const { app, Session, Current } = sessions();
      const seen = [];
      const look = async (request) => {
        seen.push(Current.id, app.make(Session).id, scopeOf(request).make(Session).id);
        await setImmediate();
        seen.push(Current.id);
        expect(app.make(Request)).toBe(request);
      };
      let received: unknown;
      const client = await serve(framework, app, {
        middleware: look,
        async handler(request, body) {
          received = body;
          await look(request);
          throw new Error('refused');
        },
        onFailure: (request, error) => look(request).then(() => ({ error: error.message })),
      });

      expect((await client.send('/run', options)).json).toEqual({ error: 'refused' });
      expect(received).toEqual(expectedBody);
      expect(seen).toEqual(Array(12).fill(1));
    },
  );

  test('two requests on one connection share nothing', async () => {
    const { app, Current, expectDisposedOnce } = sessions();
    const client = await serve(framework, app, {
      handler(request) {
        const before = Current.user ?? null;
        Current.user = headerOf(request, 'user');
        return { id: Current.id, before };
      },
    });

    await client.send('/run', { headers: { user: 'first' } });
    const second = await client.send('/run', { headers: { user: 'second' } });

    expect(second).toMatchObject({ reused: true, json: { id: 2, before: null } });
    await expectDisposedOnce(2);
  });

  test('5,000 requests, 100 at a time, each see their own data and leave no scope open', async () => {
    const { app, Session, Current, expectDisposedOnce } = sessions();
    class Audit {
      static inject = [lazy(Session)];
      constructor(session) {
        this.session = session;
      }
    }
    app.singleton(Audit);
    const client = await serve(framework, app, {
      middleware(request) {
        Current.user = headerOf(request, 'user');
      },
      async handler(_request, body) {
        for (let turn = body.user % 3; turn >= 0; turn--) await setImmediate();
        return [Current.user, app.make(Audit).session().user, headerOf(app.make(Request), 'user')];
      },
    });

    let next = 0;
    const worker = async () => {
      while (next < 5000) {
        const user = String(next++);
        const headers = { user, 'content-type': 'application/json' };
        const { json } = await client.send('/run', { method: 'POST', headers, chunks: [`{"user":${user}}`] });
        expect(json).toEqual([user, user, user]);
      }
    };
    await Promise.all(Array.from({ length: 100 }, worker));

    await expectDisposedOnce(5000);
  });

  test('a request that has no scope says what to register', () => {
    expect(() => scopeOf({})).toThrow(
      expect.objectContaining({ code: 'IOC_SCOPE', message: expect.stringContaining('requestScope(app)') }),
    );
  });

  test.each([
    ['no container', () => [{}]],
    ['options that are no object', (app) => [app, null]],
    ['an onError that is no function', (app) => [app, { onError: 'log' }]],
    ['a negative grace period', (app) => [app, { gracePeriod: -1 }]],
  ])('requestScope refuses %s', (_name, argumentsFor) => {
    const app = new Container();
    expect(() => requestScope(...argumentsFor(app))).toThrow(
      expect.objectContaining({ code: 'IOC_INVALID_ARGUMENT' }),
    );
    expect(app.bound(Request)).toBe(false);
  });
});
