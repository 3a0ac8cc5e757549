// Whether a file is loaded for the sake of a type, by what its declarations do.

import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundlers } from './bundlers.ts';
import { node, project } from './tools.ts';

const shared = `
  export const state = { count: 0, list: [] }, numbers = [2, 1], PATTERN = 'a';
  export enum Size { small }
  export class Base { static all = []; static enrol() { Base.all.push(this); } }
  export const each = (callback) => callback();
  export const later = (callback) => () => callback();
  export function reset(target) { target.count = 0; return target; }
  export function viaAlias() { const { list } = state; list.push(1); }
  export function viaInner() { return inner(); function inner() { state.count++; } }
  export const command = (name) => (type) => { Base.all.push(type); };
  const notes = new WeakMap();
  export const noted = (name) => (type) => { notes.set(type, name); };
  export const tagged = (name) => (type) => { type.tag = name; Reflect.defineMetadata?.('tag', name, type); };`;

const changes = [
  'const a = Object.assign(state, { count: 1 })',
  'const a = Object.freeze(state)',
  `const a = Object.defineProperty(Array.prototype, 'last', { value: 1 })`,
  `const a = Object.assign(process.env, { MODE: 'a' })`,
  'const a = delete state.count',
  'const a = numbers.sort()',
  'const { list } = state, a = list.push(1)',
  'const own = () => state.count++, a = own()',
  'const own = (target) => target.list.push(1), a = own(state)',
  `const own = () => { process.env.MODE = 'a'; }, a = own()`,
  'const own = () => process.env.MODE ?? process.exit(1), a = own()',
  'const own = () => Base.enrol(), a = own()',
  'const a = (() => state.count++)()',
  'const a = [1].map(() => state.count++)',
  `const a = new Promise(() => console.log('a'))`,
  `const a = each(() => console.log('a'))`,
  'const a = reset(state)',
  'const a = viaAlias()',
  `const a = noted('a')(Base)`,
  'const a = viaInner()',
  'class A extends Base { static a = this.enrol() }',
  `@command('a') class A {}`,
  'const own = (type) => { Base.all.push(type); }; @own class A {}',
];

const keepsToItself = [
  'const a = Object.freeze(Object.assign({}, state))',
  'const a = [...numbers].sort()',
  'let count = 0; const own = () => count++, a = own()',
  `const names = new Map(), own = (name) => names.set(name, 1), a = own('a')`,
  'const own = () => { let { count } = state; count++; return count; }, a = own()',
  'const a = each(() => 1)',
  `const a = later(() => console.log('a'))`,
  'const a = reset({})',
  `@tagged('a') class A {}`,
  `@noted('a') class A {}`,
  'const own = () => { const { env } = process; return env.MODE?.trim(); }, a = own()',
  'const own = (n) => { switch (n) { case 1: function inner() {} inner(); } }, a = own(1)',
];

const copies = ['const { count } = state', 'const a = { ...state }', 'const a = new Set(numbers)'];
const constants = [
  'const { small } = Size',
  'const a = Object.values(Size)',
  'const a = new RegExp(PATTERN)',
];

const groups = [
  ['a file that changes something outside itself is waited for', 'import', changes, 'waits'],
  ['one that does not is imported', 'import', keepsToItself, 'imported'],
  ['`import type` waits for a file that copies from an imported object', 'import type', copies, 'waits'],
  ['but not from a constant', 'import type', constants, 'imported'],
];

const packages = {
  'the file that declares the class logs': [
    { 'index.js': `export * from './client.js';`, 'client.js': `console.log('a'); export class Client {}` },
    'waits',
  ],
  'it imports a polyfill': [
    { 'index.js': `import './fill.js'; export class Client {}`, 'fill.js': 'globalThis.filled = true;' },
    'waits',
  ],
  'it imports a file that only completes the class': [
    {
      'index.js': `import './more.js'; export * from './client.js';`,
      'more.js': `import { Client } from './client.js'; Client.prototype.more = 1;`,
      'client.js': 'export class Client {}',
    },
    'imported',
  ],
};

const outcomes = {};

beforeAll(async () => {
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
    'shared.ts': shared,
    'main.ts': '',
  };
  const titles = [];
  function name(title, keyword, specifier) {
    const at = titles.push(title);
    files['main.ts'] += `${keyword} { Client as Client${at} } from '${specifier}';
      class User${at} { constructor(client: Client${at}) {} }
      console.log(User${at}[Symbol.for('ioc.signatures')].parameters[0].key?.() ? 'imported' : 'waits');`;
  }
  const names =
    'Base, command, each, later, noted, numbers, PATTERN, reset, Size, state, tagged, viaAlias, viaInner';
  for (const [, keyword, declarations] of groups) {
    for (const code of declarations) {
      const file = `./file${titles.length}.ts`;
      files[file] = `import { ${names} } from './shared.ts'; ${code}; export class Client {}`;
      name(code, keyword, file);
    }
  }
  for (const [title, [contents]] of Object.entries(packages)) {
    const folder = `pkg-${titles.length}`;
    files[`node_modules/${folder}/package.json`] = `{ "name": "${folder}", "type": "module" }`;
    for (const [file, text] of Object.entries(contents)) files[`node_modules/${folder}/${file}`] = text;
    name(title, 'import type', folder);
  }
  const root = project(files);
  await bundlers.esbuild(root, join(root, 'out'), true);
  const lines = await node(root, 'out/main.mjs');
  expect(lines).toHaveLength(titles.length);
  for (const [at, title] of titles.entries()) outcomes[title] = lines[at];
});

describe.each(groups)('%s', (_, __, declarations, outcome) => {
  test.each(declarations)('%s', (code) => expect(outcomes[code]).toBe(outcome));
});

test.each(Object.keys(packages))('a package where %s', (title) => {
  expect(outcomes[title]).toBe(packages[title][1]);
});
