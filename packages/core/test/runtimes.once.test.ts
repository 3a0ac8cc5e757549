import { describe, expect, test } from 'vitest';
import { bundle, runProgram } from './child-process.ts';

describe('code generation', () => {
  const recordAttempts = (refuse) => `
    globalThis.sources = [];
    const record = (target, args) => {
      sources.push(args.join());
      if (${refuse}) throw new EvalError('Refused');
      return target(...args);
    };
    const traps = { construct: record, apply: (target, _, args) => record(target, args) };
    globalThis.Function = new Proxy(Function, traps);
    globalThis.eval = new Proxy(eval, traps);
    const print = console.log;
    for (const method of ['log', 'warn', 'error']) console[method] = () => { throw new Error('Not silent'); };
    globalThis.report = (value) => print(JSON.stringify(value));
  `;

  const program = (options) => `
    import { Container, config, optional, param, tagged, token } from '@ioc/core';
    const text = (kind) => 'USERTEXT ' + kind + ' */ "\\'\`\${}\\n';
    const service = (inject) => Object.defineProperty(
      class { static inject = inject; constructor(...args) { this.args = args; } }, 'name', { value: text('class') });
    const app = new Container(${options});
    const Key = token(text('token'));
    app.bind(Key, service([]));
    app.instance(text('key'), text('value'));
    app.set(Symbol.for(text('symbol')), text('set'));
    app.scoped(text('scoped'), service([Key]));
    app.tag(Key, text('tag'));
    const Top = service([Key, text('key'), Symbol.for(text('symbol')), text('scoped'), tagged(text('tag')),
      optional(param(text('param'))), config(text('path'), text('fallback'))]);
    const results = new Set();
    for (const container of [app, app.createChild()])
      for (let round = 0; round < 500; round++) results.add(JSON.stringify(container.createScope().make(Top)));
    report({ results: results.size, sources });
  `;

  const run = (options, before = '', refuse = false) =>
    runProgram(program(options), { before: recordAttempts(refuse) + before });

  const PAGE = 'globalThis.window = globalThis; globalThis.document = {};';
  const NO_PROCESS = 'delete globalThis.process;';

  test('is used for hot keys on a server, and no text of the user enters the source', () => {
    const { results, sources } = run('');
    expect(results).toBe(1);
    expect(sources.length).toBeGreaterThan(0);
    expect(sources.join()).not.toContain('USERTEXT');
  });

  test.each([
    ['with compile: false', '{ compile: false }', ''],
    ['in a page', '', PAGE + NO_PROCESS],
    ['in a page that has a process too', '', PAGE],
    ['in a web worker', '', `globalThis.self = globalThis; ${NO_PROCESS}`],
  ])('is never attempted %s', (_, options, before) => {
    expect(run(options, before)).toEqual({ results: 1, sources: [] });
  });

  test('can be turned on in a page', () => {
    expect(run('{ compile: true }', PAGE + NO_PROCESS).sources.length).toBeGreaterThan(0);
  });

  test('falls back silently where it is refused, and is not tried again', () => {
    const { results, sources } = run('', '', true);
    expect([results, sources.length]).toEqual([1, 1]);
  });
});

describe('with no AsyncLocalStorage', () => {
  const outcomeOf = (body) =>
    runProgram(
      `
      import { Application, Container, lazy, ServiceProvider } from '@ioc/core';
      const app = new Container();
      app.scoped('user');
      const pause = () => new Promise((resolve) => setTimeout(resolve));
      const attempt = async (callback) => { try { return await callback(); } catch (error) { return error.code ?? String(error); } };
      const request = (user, callback) => app.withScope((scope) => { scope.instance('user', user); return callback(scope); });
      console.log(JSON.stringify(await (async () => { ${body} })()));
      `,
      { before: 'delete globalThis.process;' },
    );

  test("the running scope lasts until the first await, and is never another request's", () => {
    const seen = outcomeOf(`
      return Promise.all([1, 2].map((user) => request(user, async (scope) => {
        const before = app.make('user');
        await pause();
        return [before, await attempt(() => app.make('user')), scope.make('user')];
      })));
    `);
    expect(seen).toEqual([1, 2].map((user) => [user, 'IOC_SCOPE', user]));
  });

  test('the container that a factory is handed keeps its scope after await, and a singleton has none', () => {
    const seen = outcomeOf(`
      const later = async (c) => { await pause(); return c.make('user'); };
      for (const verb of ['bind', 'scoped', 'singleton']) app[verb](verb, later);
      return Promise.all([1, 2].map((user) => request(user, (scope) =>
        Promise.all(['bind', 'scoped', 'singleton'].map((key) => attempt(() => scope.makeAsync(key)))))));
    `);
    expect(seen).toEqual([1, 2].map((user) => [user, user, 'IOC_SCOPE']));
  });

  test('async cycles are found after await, and a shared slow dependency is no cycle', () => {
    const seen = outcomeOf(`
      const needing = (key) => (c) => pause().then(() => c.makeAsync(key));
      let runs = 0;
      app.singleton('a', needing('b'));
      app.singleton('b', needing('a'));
      app.bind('self', needing('self'));
      app.bindShared('shared', needing('shared'));
      app.singleton('slow', () => pause().then(() => ++runs));
      app.singleton('x', needing('slow'));
      app.singleton('y', needing('slow'));
      const all = ['a', 'b', 'self', 'shared', 'x', 'y'].map((key) => attempt(() => app.makeAsync(key)));
      return Promise.all(all);
    `);
    expect(seen).toEqual(['IOC_CYCLE', 'IOC_CYCLE', 'IOC_CYCLE', 'IOC_CYCLE', 1, 1]);
  });

  test('an application boots, loads a deferred provider and shuts down', () => {
    const seen = outcomeOf(`
      const log = [];
      class Mail extends ServiceProvider {
        static provides = ['mailer'];
        register() { this.app.singleton('mailer', () => 'mailer', { dispose: () => log.push('disposed') }); }
        async boot() { await pause(); log.push('boot'); }
        shutdown() { log.push('shutdown'); }
      }
      const application = new Application({ providers: [Mail] });
      await application.boot();
      log.push(await application.makeAsync('mailer'));
      await application.shutdown();
      return log;
    `);
    expect(seen).toEqual(['boot', 'mailer', 'shutdown', 'disposed']);
  });
});

test('where the dispose symbols are missing, options.dispose works and no other method is mistaken for one', () => {
  const seen = runProgram(
    `
    import { Container } from '@ioc/core';
    const log = [];
    const app = new Container();
    app.singleton('a', () => ({ undefined: () => log.push('mistaken') }));
    app.singleton('b', () => 1, { dispose: () => log.push('option') });
    app.make('a');
    app.make('b');
    await app.dispose();
    console.log(JSON.stringify(log));
    `,
    {
      before: `globalThis.Symbol = Object.assign(((create) => (name) => create(name))(Symbol),
        { for: Symbol.for, iterator: Symbol.iterator, toStringTag: Symbol.toStringTag, hasInstance: Symbol.hasInstance });`,
    },
  );
  expect(seen).toEqual(['option']);
});

describe('a bundle for browsers', () => {
  const withOnly = (names) =>
    bundle(`export { ${names} } from '@ioc/core';`, { platform: 'browser', minify: true });

  test('leaves out Application when that is not used', () => {
    const [small, full] = [withOnly('Container, token'), withOnly('Container, token, Application')];
    for (const text of ['path.base', 'ServiceProvider', 'static provides']) {
      expect(full).toContain(text);
      expect(small).not.toContain(text);
    }
  });

  test('leaves out the container when only tokens are used', () => {
    expect(withOnly('Container')).toContain('IOC_CYCLE');
    expect(withOnly('token')).not.toContain('IOC_CYCLE');
  });
});
