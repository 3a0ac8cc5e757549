import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bin, env, project, wiredWith } from './project.ts';

const IMPORT = `import { Application, Container, ServiceProvider } from '@ioc/core';`;

/** The names of what `Billing` needs, or else all that the command said. */
async function needsOfBilling({ ioc }, ...args) {
  const result = await ioc('why', '--json', ...args, 'Billing');
  return result.code ? result : JSON.parse(result.stdout)[0].needs.map(({ name }) => name);
}

describe('it loads', () => {
  const wire = `class Clock {}
    class Billing { static inject = [Clock]; }
    const wire = (app) => (app.bind(Billing), app);`;

  test.each([
    ['a function', 'app.js', `${IMPORT} ${wire} export default () => wire(new Container());`],
    ['an async function', 'app.mts', `${IMPORT} ${wire} export default async () => wire(new Container());`],
    ['CommonJS', 'app.cjs', `${wire} module.exports = wire(new (require('@ioc/core').Container)());`],
    ['TypeScript as CommonJS', 'app.cts', `${IMPORT} ${wire} export default wire(new Container());`],
    ['a file with an odd name', 'a b#%.ts', `${IMPORT} ${wire} export default wire(new Container());`],
    [
      'an application, without booting it',
      'app.ts',
      `${IMPORT} ${wire}
      class Provider extends ServiceProvider {
        register() { wire(this.app); }
        boot() { throw new Error('It booted.'); }
      }
      export default new Application({ strict: true, providers: [Provider] });`,
    ],
  ])('%s', async (_, file, source) => {
    expect(await needsOfBilling(project({ [file]: source }), file)).toEqual(['Clock']);
  });

  test.each(['module', 'commonjs'])(
    'TypeScript that needs a compiler, by its nearest tsconfig, in a %s package',
    async (type) => {
      const files = {
        'package.json': JSON.stringify({ type }),
        'api/tsconfig.json': '{ "compilerOptions": { "target": "es2022", "paths": { "~/*": ["./src/*"] } } }',
        'api/src/clock.ts': 'export enum Zone { Utc } export class Clock {}',
        'api/src/app.ts': `${IMPORT}
        import { Clock } from '~/clock';
        const wired = (target: any, _context: ClassDecoratorContext) => { target.inject = [Clock]; };
        @wired class Billing { constructor(private clock: Clock) {} }
        const app = new Container();
        app.bind(Billing);
        export default app;`,
      };
      expect(await needsOfBilling(project(files), 'api/src/app.ts')).toEqual(['Clock']);
    },
  );

  test.each(['module', 'commonjs'])('decorator metadata, in a %s package', async (type) => {
    const files = {
      'package.json': JSON.stringify({ type }),
      'base.json': '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
      'api/tsconfig.json': '{ "extends": "../base.json" }',
      'api/clock.ts': 'export class Clock {}',
      'api/app.ts': `import 'reflect-metadata'; ${IMPORT}
        import { Clock } from './clock.js';
        const service = (_target: object) => {};
        @service class Billing { constructor(private clock: Clock) {} }
        const app = new Container();
        app.bind(Billing);
        export default app;`,
    };
    expect(await needsOfBilling(project(files, ['reflect-metadata']), 'api/app.ts')).toEqual(['Clock']);
  });

  test("a container from the project's own copy of core", async () => {
    const own = project({ 'api/app.ts': `${IMPORT} ${wire} export default wire(new Container());` });
    for (const part of ['package.json', 'dist']) {
      const [from, to] = ['node_modules', 'api/node_modules'].map((at) =>
        join(own.folder, at, '@ioc/core', part),
      );
      cpSync(from, to, { recursive: true });
    }
    expect(await needsOfBilling(own, 'api/app.ts')).toEqual(['Clock']);
  });
});

describe('autowiring', () => {
  const files = {
    'src/app.ts': `${IMPORT}
      class Clock {}
      class Billing { constructor(private clock: Clock) {} }
      const app = new Container();
      app.bind(Billing);
      export default app;`,
  };
  const listed = {
    ...files,
    'package.json': '{ "type": "module", "devDependencies": { "@ioc/autowire": "1" } }',
  };

  test('is on if the project lists it, unless --no-autowire', async () => {
    const autowired = project(listed, ['@ioc/autowire']);
    expect(await needsOfBilling(autowired, 'src/app.ts')).toEqual(['Clock']);
    expect(await needsOfBilling(autowired, '--no-autowire', 'src/app.ts')).toEqual([]);
  });

  test('is off if it is only installed, unless --autowire', async () => {
    const plain = project(files, ['@ioc/autowire']);
    expect(await plain.ioc('check', 'src/app.ts')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Billing takes 1 parameter'),
    });
    expect(await needsOfBilling(plain, '--autowire', 'src/app.ts')).toEqual(['Clock']);
  });

  test('must be installed if it is listed', async () => {
    const { code, stderr } = await project(listed).ioc('check', 'src/app.ts');
    expect([code, stderr]).toEqual([2, expect.stringContaining('@ioc/autowire is not installed')]);
  });
});

describe('it exits with 2, and says why, for', () => {
  const expectFailure = async (result, message) =>
    expect(await result).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });

  test('a missing file, or a folder', async () => {
    const { ioc } = project({});
    await expectFailure(ioc('check', 'app.ts'), /^error: There is no file .*app\.ts\.\n$/);
    await expectFailure(ioc('check', '.'), /is not a file/);
  });

  test.each([
    [
      'no default export',
      'export const app = new Container();',
      /app.ts has no default export, only app\. Its default/,
    ],
    ['an object', 'export default {};', /exports an object that is no container/],
    ['a class', 'export default Container;', /exports the class Container/],
    ['a function with no result', 'export default () => {};', /exports a function that returns undefined/],
    ['a syntax error', '\nconst = 1;', /could not be loaded.*app\.ts:2/s],
    ['a missing import', `import './gone.ts';`, /could not be loaded.*gone\.ts/s],
    [
      'a module that throws',
      `\nthrow new Error('No URL');`,
      /^error: app.ts could not be loaded.\nError: No URL\n.*app\.ts:2:7\)?\n$/,
    ],
    ['a thrown string', `throw 'No URL';`, /could not be loaded.\n'No URL'/],
    ['a function that rejects', `export default () => Promise.reject(new Error('No URL'));`, /No URL/],
    [
      'a provider that throws',
      `export default new Application({ providers: [class extends ServiceProvider { register() { throw new Error('No URL'); } }] });`,
      /No URL/,
    ],
    ['a module that exits with 0', 'process.exit(0);', /ended the process \(exit code 0\)/],
    ['a promise that never settles', 'await new Promise(() => {});', /before it gave a container/],
  ])('%s', (_, source, message) =>
    expectFailure(project({ 'app.ts': `${IMPORT} ${source}` }).ioc('check', 'app.ts', '--json'), message),
  );

  test('a module that goes on running', async () => {
    const { ioc } = wiredWith('await new Promise(() => setInterval(() => {}, 100));');
    await expectFailure(ioc('check', 'app.ts', '--timeout', '0.5'), /still loading after 0.5 s/);
  });
});

test("a module's timers, output, messages and exit code do not reach the command's", async () => {
  const { ioc } = wiredWith(`
    setInterval(() => {}, 100);
    console.log('Arguments:', process.argv.length - 2 > 0);
    process.send?.('ready');
    process.exitCode = 7;`);
  expect(await ioc('check', 'app.ts', '--json')).toEqual({
    code: 0,
    stdout: '[]\n',
    stderr: 'Arguments: false\n',
  });
});

test('killing the command ends the module too', async () => {
  const { folder } = wiredWith(
    `console.error('Running'); await new Promise(() => setInterval(() => {}, 100));`,
  );
  const command = spawn(process.execPath, [bin, 'check', 'app.ts'], { cwd: folder, env });
  await once(command.stderr, 'data');
  command.kill('SIGKILL');
  // The module's process holds the other end of this pipe too.
  expect(await once(command, 'close')).toEqual([null, 'SIGKILL']);
});
