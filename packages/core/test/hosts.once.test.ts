import { describe, expect, test } from 'vitest';
import { runProgram } from './child-process.ts';

const NO_PROCESS = 'delete globalThis.process;';
const GLOBAL_STORAGE = `globalThis.AsyncLocalStorage = process.getBuiltinModule('node:async_hooks').AsyncLocalStorage;`;
const STUBS = `
  const stub = () => { throw new Error('A Node.js API is used which is not supported here'); };
  globalThis.process = { env: {}, cwd: stub, getBuiltinModule: stub };
`;

const outcomeOf = (before, body) =>
  runProgram(
    `
    import { Application, Container, ServiceProvider } from '@ioc/core';
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    const attempt = (callback) => { try { return callback(); } catch (error) { return error.code ?? String(error); } };
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    console.log(JSON.stringify(await (async () => { ${body} })()));
    `,
    { before },
  );

describe('an application boots, serves and shuts down', () => {
  const SERVE = `
    const log = [];
    class Users extends ServiceProvider {
      register() {
        this.app.scoped('user');
        this.app.singleton('pool', () => ({ [Symbol.asyncDispose]: async () => log.push('disposed') }));
      }
      async boot() { await pause(); this.app.make('pool'); }
    }
    const app = new Application({ providers: [Users] });
    await app.boot();
    const users = await Promise.all([1, 2].map((user) => app.withScope(async (scope) => {
      scope.instance('user', user);
      await pause();
      return attempt(() => app.make('user'));
    })));
    const base = app.make('path.base');
    await app.shutdown({ timeout: 30_000 });
    return { users, base, environment: app.environment(), log, warnings };
  `;

  const FOLLOWED = [1, 2];
  const LOST = ['IOC_SCOPE', 'IOC_SCOPE'];

  test.each([
    ['with only a global AsyncLocalStorage', GLOBAL_STORAGE + NO_PROCESS, FOLLOWED],
    ["with that, where Node's functions are stubs that throw", GLOBAL_STORAGE + STUBS, FOLLOWED],
    [
      'with that, where Node has no such module',
      `${GLOBAL_STORAGE} globalThis.process = { getBuiltinModule() {} };`,
      FOLLOWED,
    ],
    ['with only the stubs', STUBS, LOST],
    [
      'where the global AsyncLocalStorage is a stub too',
      `${STUBS} globalThis.AsyncLocalStorage = function () { stub(); };`,
      LOST,
    ],
    [
      'where reading the environment is not permitted',
      `${STUBS} process.env = new Proxy({}, { get: stub });`,
      LOST,
    ],
  ])('%s', (_, before, users) => {
    expect(outcomeOf(before, SERVE)).toEqual({
      users,
      base: '.',
      environment: 'production',
      log: ['disposed'],
      warnings: [],
    });
  });
});

describe('with no AsyncLocalStorage, a value for a scoped key outside a scope', () => {
  test('is refused while a withScope is in flight, and no later request gets it', () => {
    const seen = outcomeOf(
      NO_PROCESS,
      `
      const app = new Container();
      app.scoped('user');
      app.instance('user', 'guest');
      const refused = await app.withScope(async () => {
        await pause();
        return attempt(() => app.instance('user', 'admin'));
      });
      return [refused, await app.withScope((scope) => scope.make('user')), warnings];
      `,
    );
    expect(seen).toEqual(['IOC_SCOPE', 'guest', []]);
  });

  test('only warns once the calls have ended, whether they failed or not', () => {
    const seen = outcomeOf(
      NO_PROCESS,
      `
      const app = new Container();
      app.scoped('user');
      await app.withScope(pause);
      await app.withScope(() => Promise.reject(new Error('failed'))).catch(() => {});
      return [attempt(() => app.instance('user', 'guest')), warnings];
      `,
    );
    expect(seen).toEqual(['guest', [expect.stringContaining('user is scoped and no scope is running')]]);
  });

  test("is not refused because of another container's withScope", () => {
    const seen = outcomeOf(
      NO_PROCESS,
      `
      const app = new Container();
      app.scoped('user');
      return new Container().withScope(async () => {
        await pause();
        return [attempt(() => app.instance('user', 'guest')), warnings];
      });
      `,
    );
    expect(seen).toEqual(['guest', []]);
  });
});
