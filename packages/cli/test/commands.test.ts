import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Container } from '@ioc/core';
import { graph, toDot, toMermaid } from '@ioc/core/inspect';
import { describe, expect, test } from 'vitest';
import { awkwardNames, project, wiredWith } from './project.ts';

const shop = `
  class Service { constructor() { throw new Error('A service was constructed.'); } }
  const Mailer = token<object>('Mailer');
  class Clock extends Service {}
  class Smtp extends Service { static inject = deps(Clock); }
  class Log extends Service {}
  class Pdf extends Service {}
  class Session extends Service { static inject = deps(Clock); }
  class Billing extends Service { static inject = deps(Mailer, lazy(Session), tagged('reports'), Log); }
  app.singleton(Mailer, Smtp);
  app.alias(Mailer, 'mailer');
  app.scoped(Session);
  app.bind(Billing);
  app.bind(Log);
  app.singleton('csv', () => new Service());
  app.instance('port', 80);
  app.tag([Pdf, 'csv'], 'reports');`;

const faulty = `
  class Session {}
  class Billing { static inject = deps(token('Mailer'), Session); }
  app.scoped(Session);
  app.singleton(Billing);`;

const json = async (result) => JSON.parse((await result).stdout);

describe('check', () => {
  test('passes sound wiring, and constructs nothing', async () => {
    const { ioc } = wiredWith(shop);
    expect(await ioc('check', 'app.ts')).toEqual({
      code: 0,
      stdout: 'No problems in 10 keys.\n',
      stderr: '',
    });
    expect(await ioc('check', 'app.ts', '--json')).toEqual({ code: 0, stdout: '[]\n', stderr: '' });
  });

  test('prints every problem, and exits with 1', async () => {
    const { code, stdout } = await wiredWith(faulty).ioc('check', 'app.ts');
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^IOC_UNRESOLVABLE .*Billing → Mailer.*\n\nIOC_SCOPE .*Billing → Session.*\n\n2 problems in 3 keys.\n$/,
    );
  });

  test('prints them as JSON', async () => {
    const { code, stdout } = await wiredWith(faulty).ioc('check', '--json', 'app.ts');
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual([
      { code: 'IOC_UNRESOLVABLE', path: ['Billing', 'Mailer'], message: expect.any(String) },
      { code: 'IOC_SCOPE', path: ['Billing', 'Session'], message: expect.any(String) },
    ]);
  });
});

describe('list', () => {
  test('shows what is registered, and not what is only needed', async () => {
    expect((await wiredWith(shop).ioc('list', 'app.ts')).stdout).toBe(`\
Key      Lifetime   Concrete    Aliases  Tags
Billing  transient  Billing
csv      singleton  (factory)            reports
Log      transient  Log
Mailer   singleton  Smtp        mailer
Pdf      transient  Pdf                  reports
port     singleton  (instance)
Session  scoped     Session
`);
  });

  test('filters by tag', async () => {
    const { ioc } = wiredWith(shop);
    expect(await json(ioc('list', 'app.ts', '--tag', 'reports', '--json'))).toEqual([
      { name: 'csv', kind: 'factory', lifetime: 'singleton', concrete: null, aliases: [], tags: ['reports'] },
      { name: 'Pdf', kind: 'class', lifetime: 'transient', concrete: 'Pdf', aliases: [], tags: ['reports'] },
    ]);
    expect((await ioc('list', 'app.ts', '--tag', 'report')).stdout).toBe('No bindings.\n');
  });

  test("shows a child's bindings with its parent's, and a deferred provider's keys", async () => {
    const { ioc } = project({
      'app.ts': `import { Application, ServiceProvider } from '@ioc/core';
        class Mail extends ServiceProvider { static provides = ['mailer']; }
        class Clock {}
        class Own { static inject = [Clock]; }
        const app = new Application({ providers: [Mail] });
        app.tag(class Tagged {}, 'tag');
        const child = app.createChild();
        child.bind(Own);
        export default child;`,
    });
    const kinds = Object.fromEntries(
      (await json(ioc('list', 'app.ts', '--json'))).map((key) => [key.name, key.kind]),
    );
    expect(kinds).toMatchObject({ Own: 'class', Tagged: 'class', mailer: 'deferred', env: 'instance' });
    expect(kinds).not.toHaveProperty('Clock');
  });
});

describe('why', () => {
  test('shows what a key needs and what needs it', async () => {
    const { ioc } = wiredWith(shop);
    expect((await ioc('why', 'app.ts', 'Billing')).stdout).toBe(`\
Billing (transient class)

Needs
├─ Mailer (singleton link)
│  └─ Smtp (transient class, binding)
│     └─ Clock (transient class)
├─ Session (scoped class, lazy)
│  └─ Clock (transient class)
├─ Pdf (transient class, tagged reports)
├─ csv (singleton factory, tagged reports)
└─ Log (transient class)

Needed by nothing that can be seen
`);
    expect((await ioc('why', 'app.ts', 'Smtp')).stdout).toContain(`
Needed by
└─ Mailer (singleton link, binding)
   ├─ mailer (alias)
   └─ Billing (transient class)
`);
  });

  test('follows a key once, so that a cycle ends', async () => {
    const { ioc } = wiredWith(`
      class Egg { static get inject() { return deps(Hen); } }
      class Hen { static inject = deps(Egg); }
      app.bind(Egg);`);
    const [{ needs }] = await json(ioc('why', 'app.ts', 'Egg', '--json'));
    expect(needs).toMatchObject([
      { name: 'Hen', depth: 1, via: { kind: 'dependency' }, repeated: false },
      { name: 'Egg', depth: 2, via: { kind: 'dependency' }, repeated: true },
    ]);
  });

  test('copes with the deepest graph, which has more paths than could be printed', async () => {
    const { ioc } = wiredWith(`
      for (let level = 0; level < 1024; level++) {
        app.bind('level' + level, class { static inject = level ? ['level' + (level - 1), 'level' + (level - 1)] : []; });
      }`);
    const { code, stdout } = await ioc('why', 'app.ts', 'level1023');
    expect([code, stdout.match(/see above/g).length]).toEqual([0, 1023]);
    expect((await json(ioc('why', 'app.ts', 'level1023', '--json')))[0].name).toBe('level1023');
  });

  test('explains each key of that name', async () => {
    const { ioc } = wiredWith(`app.instance(token('Port'), 1); app.bind(token('Port'), () => 2);`);
    expect((await json(ioc('why', 'app.ts', 'Port', '--json'))).map(({ kind }) => kind)).toEqual([
      'instance',
      'factory',
    ]);
  });

  test('suggests names when there is no such key', async () => {
    expect(await wiredWith(shop).ioc('why', 'app.ts', 'bill')).toEqual({
      code: 2,
      stdout: '',
      stderr: 'error: No key is named "bill". Did you mean Billing?\n',
    });
  });
});

describe('names stay text', () => {
  const wiring = `for (const name of ${JSON.stringify(awkwardNames)}) { app.bind(name, name + '?'); app.tag(name, name); }`;

  test.each([['check'], ['list'], ['why', awkwardNames[4]], ['why', '\u001b[31m'], ['list', '--json']])(
    'in a terminal, for %s (%#)',
    async (command, ...args) => {
      const { stdout, stderr } = await wiredWith(wiring).ioc(command, 'app.ts', ...args);
      expect(stdout + stderr).toContain('\\u001b[31mred\\u009b');
      expect(stdout + stderr).not.toMatch(/^No problems|[^\P{Cc}\n]|\u202e/mu);
    },
  );

  test('graph prints what @ioc/core/inspect gives, in each format', async () => {
    const { ioc } = wiredWith(wiring);
    const app = new Container();
    for (const name of awkwardNames) {
      app.bind(name, `${name}?`);
      app.tag(name, name);
    }
    expect(await json(ioc('graph', 'app.ts', '--format', 'json'))).toEqual(graph(app));
    expect((await ioc('graph', 'app.ts', '--format', 'dot')).stdout).toBe(toDot(graph(app)));
    expect((await ioc('graph', 'app.ts')).stdout).toBe(toMermaid(graph(app)));
  });
});

test('the manual shows what the commands print', async () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../docs/cli.md'), 'utf8');
  const { ioc } = project({ 'src/container.ts': /```ts\n(.*?)```/s.exec(manual)[1] });
  const sessions = [...manual.matchAll(/^\$ ioc (.*?)\n(.*?)```/gms)];
  expect(sessions).toHaveLength(3);
  for (const [, args, output] of sessions) expect((await ioc(...args.split(' '))).stdout).toBe(output);
});
