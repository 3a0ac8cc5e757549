// Programs that tsc compiles without an error. Each must print the same under the loader, and that is `output`.

const config = (compilerOptions, rest = {}) =>
  JSON.stringify({
    compilerOptions: { outDir: 'out', rootDir: '.', types: [], skipLibCheck: true, ...compilerOptions },
    ...rest,
  });

const nodeGlobals = 'declare const require: any, module: any, __dirname: string;';

const packages = {
  'node_modules/pkg-common/package.json': '{ "name": "pkg-common" }',
  'node_modules/pkg-common/index.js': `module.exports = Object.assign(() => 'called', { ['na' + 'med']: 'named' });`,
  'node_modules/pkg-common/index.d.ts': `export = lib; declare function lib(): string;
    declare namespace lib { const named: string; const enum Level { High = 7 } interface Row {} type Id = string }`,
};

const fields = `
  class Model { constructor(values: object) { Object.assign(this, values); } }
  class User extends Model { name!: string; }
  class Base { set size(value: number) { console.log('setter', value); } }
  // @ts-ignore
  class Sized extends Base { size = 1; }
  console.log(new User({ name: 'Ann' }).name, Object.keys(new Sized()).length);`;

const metadata = {
  ...packages,
  'types.ts': `console.log('types loaded');
    export interface Payload { id: number } export type Name = string; export type Names = string[];
    export enum Role { Admin = 'admin' } export enum Rank { First }`,
  'repo.ts': 'export class Repo {}',
  'barrel.ts': `export { Payload } from './types.js'; export { Repo } from './repo.js';`,
  'main.ts': `
    import { Name, Names, Rank, Role } from './types.js';
    import { Payload, Repo } from './barrel.js';
    import type lib from 'pkg-common';
    (Reflect as any).metadata = (key: string, value: any) => () =>
      console.log(key, [value].flat().map((type) => type?.name).join());
    const Mark = (..._: unknown[]) => {};
    class Controller {
      @Mark role!: Role;
      @Mark async create(@Mark a: Payload, b: Name, c: Names, d: Rank, e: Repo, f: lib.Id, g: Date): Promise<void> {}
    }`,
};
const metadataOptions = { target: 'es2021', experimentalDecorators: true, emitDecoratorMetadata: true };
const metadataOutput = [
  'types loaded',
  'design:type String',
  'design:returntype Promise',
  'design:paramtypes Object,String,Array,Number,Repo,String,Date',
  'design:type Function',
];

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

export const likeTsc = {
  'a CommonJS project': {
    files: {
      ...packages,
      'package.json': '{}',
      'tsconfig.json': config({
        module: 'commonjs',
        target: 'es2022',
        esModuleInterop: true,
        resolveJsonModule: true,
      }),
      'globals.d.ts': `${nodeGlobals} declare const enum Ambient { Five = 5 }`,
      'data.json': '{ "size": 3 }',
      'lib/index.ts': `export default 'default'; export let count = 0; export const add = () => count++;`,
      'late.ts': `export const late = async () => await 'late';`,
      'plugin.ts': `import { Level } from 'pkg-common'; export = Level.High + 1;`,
      'main.ts': `
        import call = require('pkg-common');
        import { named, Level, Row } from 'pkg-common';
        import first, { add, count } from './lib';
        console.log('between imports');
        import data from './data.json';
        export const row: Row = {};
        add();
        console.log(call(), named, first, count, data.size, Level.High, Ambient.Five, require('./plugin'));
        console.log(typeof __dirname, require.main === module, require.resolve('./lib/index.js') in require.cache);
        import('./late').then(async ({ late }) => console.log(await late()));`,
    },
    output: ['between imports', 'called named default 1 3 7 5 8', 'string true true', 'late'],
  },

  'CommonJS and ES modules that load each other': {
    files: {
      ...packages,
      'package.json': '{ "type": "module" }',
      'tsconfig.json': config({ module: 'nodenext', target: 'es2022' }),
      'globals.d.ts': nodeGlobals,
      'one.cts': `console.log('one', typeof require.cache); export const one = 1; export default 'inner';`,
      'barrel.cts': `export * from './one.cjs'; export const later = () => import('./two.js');`,
      'two.ts': 'export const two = await Promise.resolve(2);',
      'main.ts': `
        import { one, later } from './barrel.cjs';
        import whole from './one.cjs';
        import call = require('pkg-common');
        console.log(one, whole.default, (await later()).two, call());`,
    },
    output: ['one object', '1 inner 2 called'],
  },

  'types that are imported and exported like values': {
    files: {
      'tsconfig.json': config({ module: 'nodenext', target: 'es2022' }),
      'types.ts': `console.log('types loaded'); export interface A {} export interface B {} export const enum C { c = 3 }`,
      'barrel.ts': `import { B } from './types.js'; export { A } from './types.js'; export { B }; export default B;
        export namespace Counter { export let count = 1; export const add = () => count++; }`,
      'main.ts': `import { A, Counter } from './barrel.js'; import { C } from './types.js';
        const a: A = C.c; Counter.add(); console.log(a, Counter.count);`,
    },
    output: ['3 2'],
  },

  'class fields below ES2022': {
    files: {
      'tsconfig.json': '{ "extends": "./base.json" }',
      'base.json': config({ module: 'nodenext', target: 'ES2021', verbatimModuleSyntax: true }),
      'main.ts': `${fields}
        class Repo { url = this.config.url; constructor(private config: { url: string }) {} }
        console.log(new Repo({ url: 'db' }).url);`,
    },
    output: ['setter 1', 'Ann 0', 'db'],
  },

  'class fields, enums and parameter properties from ES2022': {
    files: {
      'tsconfig.json': config({ module: 'nodenext', target: 'es2022', verbatimModuleSyntax: true }),
      'main.ts': `${fields}
        enum Flag { A = 1, B = A << 1, C = 'c'.length } enum Flag { D = 8 }
        class Order { first = 1; declare absent: number; constructor(public second = 2) {} }
        console.log(Object.keys(new Order()).join(), Flag.B, Flag.C, Flag[8]);`,
    },
    output: ['undefined 1', 'second,first 2 1 D'],
  },

  'decorator metadata in CommonJS': {
    files: {
      ...metadata,
      'package.json': '{}',
      'tsconfig.json': config({ ...metadataOptions, module: 'commonjs', esModuleInterop: true }),
    },
    output: metadataOutput,
  },

  'decorator metadata in ES modules': {
    files: { ...metadata, 'tsconfig.json': config({ ...metadataOptions, module: 'nodenext' }) },
    output: metadataOutput,
  },

  'standard decorators': {
    files: {
      'tsconfig.json': config({ module: 'nodenext', target: 'es2022', verbatimModuleSyntax: true }),
      'counter.ts': 'export class Counter { accessor count = 1; }',
      'main.ts': `
        import { Counter } from './counter.js';
        const note = (_: unknown, context: DecoratorContext) => {
          context.addInitializer(() => console.log(context.kind, String(context.name)));
        };
        export @note class Job { @note accessor tries = 1; @note run() {} constructor(readonly counter: Counter) {} }
        console.log(new Job(new Counter()).counter.count);`,
    },
    output: ['class Job', 'method run', 'accessor tries', '1'],
  },

  'JavaScript and JSX under allowJs': {
    files: {
      'package.json': '{}',
      'tsconfig.json': config({
        module: 'commonjs',
        target: 'es2022',
        allowJs: true,
        jsx: 'react',
        jsxFactory: 'h',
      }),
      'name.ts': `export default 'name';`,
      'tag.jsx': 'const h = (tag) => tag; export const tag = <p />;',
      'old.js': `import name from './name'; export { tag } from './tag'; export const old = name + typeof __dirname;`,
      'main.ts': `import { old, tag } from './old'; console.log(old, tag);`,
    },
    output: ['namestring p'],
  },

  'files saved as UTF-16': {
    files: {
      'package.json': '{}',
      'tsconfig.json': utf16(config({ module: 'commonjs', target: 'es2020' })),
      'big.ts': utf16(`export const big = '請求書';\r\n`).swap16(),
      'main.ts': utf16(`import { big } from './big';\r\n${fields}\r\nconsole.log(big, 'żółć 🧾');`),
    },
    output: ['setter 1', 'Ann 0', '請求書 żółć 🧾'],
  },

  'the tsconfig.json that a reference gives the file to': {
    project: 'tsconfig.app.json',
    files: {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': config({ module: 'nodenext', target: 'es2020' }, { include: ['*.ts'] }),
      'main.ts': fields,
    },
    output: ['setter 1', 'Ann 0'],
  },
};
