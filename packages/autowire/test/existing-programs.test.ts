import { beforeAll, describe, expect, test } from 'vitest';
import { byTitle, combine, project, tools } from './tools.ts';

const manifest = (name, fields) => JSON.stringify({ name, version: '1.0.0', ...fields });

const shared = {
  // Prints what each parameter's key is, on a line that the comparison with the plain build leaves out.
  'keys.ts': `
    export function keys(type: any) {
      const found = type[Symbol.for('ioc.signatures')]?.parameters.map((parameter: any) => {
        try { const key = parameter.key?.(); return key ? (key.id ?? 'yes') : 'none'; } catch { return 'none'; }
      });
      if (found) console.log('keys ' + found.join(' '));
    }`,
  'node_modules/pkg-types/package.json': manifest('pkg-types', { types: 'index.d.ts' }),
  'node_modules/pkg-types/index.d.ts': 'export interface Shape {} export declare class Ghost {}',
  'node_modules/pkg-exports/package.json': manifest('pkg-exports', { exports: { types: './index.d.ts' } }),
  'node_modules/pkg-exports/index.d.ts': 'export declare class Phantom {}',
  'node_modules/pkg-loud/package.json': manifest('pkg-loud', { type: 'module', main: 'index.js' }),
  'node_modules/pkg-loud/index.js': `console.log('loud'); export class Loud {}`,
  'node_modules/pkg-quiet/package.json': manifest('pkg-quiet', { type: 'module', main: 'index.js' }),
  'node_modules/pkg-quiet/index.js': `export * from './client.js';`,
  'node_modules/pkg-quiet/client.js': `export class Client { static id = 'Client' }`,
  'node_modules/pkg-quiet/index.d.ts':
    'export class Client {} export class Forgotten {} export interface Settings {}',
  'node_modules/pkg-common/package.json': manifest('pkg-common', { main: 'index.js' }),
  'node_modules/pkg-common/index.js': `const make = () => ({ Pool: class { static id = 'Pool' } }); module.exports = make();`,
  'node_modules/pkg-common/index.d.ts':
    'export = lib; declare namespace lib { class Pool {} interface Row {} }',
};

const main = (before = '', after = '') =>
  `${before}\nimport { keys } from '../keys.ts';\nimport { Subject } from './subject.ts';\n${after}\nkeys(Subject);`;
const subject = (imports, parameters) => `${imports}\nexport class Subject { constructor(${parameters}) {} }`;
const repo = `export class Repo { static id = 'Repo' }`;

const programs = {
  'types-only and missing packages': {
    files: {
      'subject.ts': subject(
        `import type { Shape } from 'pkg-types'; import { Ghost } from 'pkg-types';
         import { Phantom } from 'pkg-exports'; import type { Gone } from 'pkg-absent';`,
        'a: Shape, b: Ghost, c: Phantom, d: Gone',
      ),
      'main.ts': main(),
    },
    output: ['keys none none none none'],
  },
  'declaration files and ambient types': {
    files: {
      'shapes.d.ts': 'export declare class Shape {}',
      'subject.ts': subject(
        `import type { Shape } from './shapes'; import { Shape as Again } from './shapes.js';
         import type { Shape as Third } from './shapes.d.ts'; declare class Local {}`,
        'a: Shape, b: Again, c: Third, d: Local, e: SomeGlobal, f: NodeJS.Timeout, g: Date, h: Map<string, 1>',
      ),
      'main.ts': main(),
    },
    output: ['keys none none none none none none none none'],
  },
  'a file that gives only types is not loaded': {
    files: {
      'types.ts': `throw new Error('loaded'); export interface A {} export type B = {}; export declare class C {}
        export enum D { x } export default interface E {}`,
      'subject.ts': subject(
        `import E, { A, B, C, D, Missing } from './types.ts'; import * as all from './types.ts';`,
        'a: A, b: B, c: C, d: D, e: E, f: Missing, g: all.A',
      ),
      'main.ts': main(),
    },
    output: ['keys none none none none none none none'],
  },
  'an interface in a namespace that is also used as a value': {
    files: {
      'mixed.ts': `export interface Shape {} export const size = 1; ${repo}`,
      'barrel.ts': `export * as again from './mixed.ts';`,
      'subject.ts': subject(
        `import * as mixed from './mixed.ts'; import { again } from './barrel.ts'; console.log(mixed.size * again.size);`,
        'a: mixed.Shape, b: mixed.Repo, c: again.Shape, d: again.Repo',
      ),
      'main.ts': main(),
    },
    output: ['1', 'keys none Repo none Repo'],
  },
  'a file with side effects is not loaded for a type': {
    files: {
      'server.ts': `console.log('listening'); export class Server {}`,
      'indirect.ts': `import './server.ts'; export class Indirect {}`,
      'hidden.ts': `function start() { console.log('started'); } export const state = start(); export class Hidden {}`,
      'eager.ts': `const boot = () => start(); function start() { console.log('eager'); } export const state = [1].map(boot); export class Eager {}`,
      'block.ts': `export class Block { static { console.log('block'); } }`,
      'subject.ts': subject(
        `import { Server } from './server.ts'; import type { Indirect } from './indirect.ts';
         import type { Hidden } from './hidden.ts'; import { Block } from './block.ts'; import { Eager } from './eager.ts';`,
        'a: Server, b: Indirect, c: Hidden, private d: Block, e: Eager',
      ),
      'main.ts': main(),
    },
    output: ['keys none none none none none'],
  },
  'a file that the program loads later keeps its place': {
    files: {
      'setup.ts': `(globalThis as any).address = 'ready'; console.log('setup');`,
      'repo.ts': `export const address = (globalThis as any).address; ${repo}`,
      'anonymous.ts': `console.log('anonymous'); export default class { static id = 'Anonymous' }`,
      'tokens.ts': `const token = (id: string) => ({ id }); console.log('tokens');
        export interface Mailer {} export const Mailer = token('Mailer');`,
      'subject.ts': subject(
        `import type { Repo } from './repo.ts'; import type Anonymous from './anonymous.ts';
         import type { Mailer } from './tokens.ts';`,
        'a: Repo, b: Anonymous, c: Mailer',
      ),
      'main.ts': main(
        '',
        `import './setup.ts'; import { address } from './repo.ts'; import './anonymous.ts'; import './tokens.ts';
         console.log(address);`,
      ),
    },
    output: ['setup', 'anonymous', 'tokens', 'ready', 'keys Repo Anonymous Mailer'],
  },
  'a plain import that the compiler drops keeps its place too': {
    files: {
      'setup.ts': `(globalThis as any).region = 'north';`,
      'repo.ts': `export const region = (globalThis as any).region; ${repo}`,
      'subject.ts': subject(`import { Repo } from './repo.ts';`, 'private a: Repo'),
      'main.ts': main('', `import './setup.ts'; import { region } from './repo.ts'; console.log(region);`),
    },
    output: ['north', 'keys Repo'],
  },
  'declarations that compute something': {
    files: {
      'repo.ts': `const names = ['a'].map((name) => name.trim()); const Named = (base: any) => class extends base {};
        export class Repo extends Named(Map) { static id = 'Repo'; static names = new Set(names); log() { console.log(1); } }`,
      'plain.ts': `export class Plain { static id = process.env.UNSET_NAME ?? 'Plain' }`,
      'typed.ts': `export class Typed { static id = process.env.UNSET_NAME ?? 'Typed' }`,
      'subject.ts': subject(
        `import type { Repo } from './repo.ts'; import { Plain } from './plain.ts'; import type { Typed } from './typed.ts';`,
        'private a: Repo, b: Plain, c: Typed',
      ),
      'main.ts': main(),
    },
    output: ['keys Repo Plain none'],
  },
  'a file that copies shared state keeps its place': {
    files: {
      'state.ts': `export const state = { url: 'unset' }; export let port = 0; export function open() { port = 80; }`,
      'setup.ts': `import { state, open } from './state.ts'; state.url = 'set'; open();`,
      'repo.ts': `import { state } from './state.ts'; export const url = state.url; ${repo}`,
      'other.ts': `import { port } from './state.ts'; export class Other { static port = port }`,
      'subject.ts': subject(
        `import type { Repo } from './repo.ts'; import type { Other } from './other.ts';`,
        'a: Repo, b: Other',
      ),
      'main.ts': main(
        '',
        `import './setup.ts'; import { url } from './repo.ts'; import { Other } from './other.ts'; console.log(url + Other.port);`,
      ),
    },
    output: ['set80', 'keys Repo yes'],
  },
  'a call that does something in another file keeps its place': {
    files: {
      'tools.ts': `const names: string[] = []; let count = 0;
        const say = (text: string) => console.log(text);
        export function connect() { return say('connected'); }
        export const next = () => ++count;
        export const registry = { add: (name: string) => names.push(name), enrol(name: string) { names.push(name); } };
        export class Pool { opened = say('opened'); }
        export function logger(name: string) { const parts = []; parts.push(name); return { info() { say(name); } }; }`,
      ...Object.fromEntries(
        ['connect()', 'next()', `registry.enrol('a')`, 'new Pool()', `logger('a')`].map((call, index) => [
          `f${index}.ts`,
          `import { connect, logger, next, Pool, registry } from './tools.ts';
           export const value = ${call}; export class F${index} {}`,
        ]),
      ),
      'subject.ts': subject(
        [0, 1, 2, 3, 4].map((index) => `import { F${index} } from './f${index}.ts';`).join(''),
        'private a: F0, b: F1, c: F2, d: F3, e: F4',
      ),
      'main.ts': main(),
    },
    output: ['keys none none none none yes'],
  },
  'a file that the barrel has yet to load keeps its place': {
    files: {
      'index.ts': `export * from './subject.ts'; export * from './server.ts'; export const size = () => 1;`,
      'server.ts': `console.log('server'); export class Server { static id = 'Server' }`,
      'subject.ts': subject(
        `import { size } from './index.ts'; import type { Server } from './server.ts';
         console.log('subject'); export const area = () => size();`,
        'a: Server',
      ),
      'main.ts': main(`import './index.ts';`),
    },
    output: ['subject', 'server', 'keys Server'],
  },
  'a class in a namespace with a dotted name': {
    files: {
      'main.ts': `import { keys } from '../keys.ts'; import type { Repo } from './repo.ts';
        namespace Shop.Orders { export class Subject { constructor(a: Repo) {} } } keys(Shop.Orders.Subject);`,
      'repo.ts': repo,
    },
    output: ['keys Repo'],
  },
  'a class that is exported only as a type': {
    files: {
      'repo.ts': `${repo} export type Store = Repo; class Hidden { static id = 'Hidden' } export type { Hidden };`,
      'subject.ts': subject(`import type { Hidden, Store } from './repo.ts';`, 'a: Store, b: Hidden'),
      'main.ts': main(),
    },
    output: ['keys Repo Hidden'],
  },
  'a base class that names its subclass': {
    files: {
      'subject.ts': subject(
        `import type { Child } from './child.ts'; import { Twin } from './twin.ts';`,
        'a?: Child, b?: Twin',
      ),
      'child.ts': `import { Subject } from './subject.ts'; export class Child extends Subject { static id = 'Child' }`,
      'twin.ts': `import { Child } from './child.ts'; export class Twin extends Child { static id = 'Twin' }`,
      'main.ts': main('', `import { Twin } from './twin.ts'; console.log(Twin.id);`),
    },
    output: ['Twin', 'keys Child Twin'],
  },
  'a cycle made of several type imports': {
    files: {
      'subject.ts': subject(`import type { Repo } from './repo.ts';`, 'a: Repo'),
      'repo.ts': `import type { Child } from './child.ts'; export class Repo { static id = 'Repo'; constructor(a?: Child) {} }`,
      'child.ts': `import { Subject } from './subject.ts'; export class Child extends Subject { static id = 'Child' }`,
      'main.ts': main(
        '',
        `import { Child } from './child.ts'; import { Repo } from './repo.ts'; console.log(Child.id); keys(Repo);`,
      ),
    },
    output: ['Child', 'keys Child', 'keys Repo'],
  },
  'a cycle that works from one side only': {
    files: {
      'base.ts': `import { Leaf } from './leaf.ts'; export class Base { static id = 'Base'; leaf() { return new Leaf(); } }`,
      'leaf.ts': `import { Base } from './base.ts'; export class Leaf extends Base { static id = 'Leaf' }`,
      'subject.ts': subject(`import type { Base } from './base.ts';`, 'a: Base'),
      'main.ts': main('', `import { Leaf } from './leaf.ts'; console.log(Leaf.id);`),
    },
    output: ['Leaf', 'keys Base'],
  },
  'a class in the entry file': {
    files: {
      'subject.ts': subject(`import type { Repo } from './main.ts';`, 'a: Repo'),
      'main.ts': main('', repo),
    },
    output: ['keys Repo'],
  },
  'a barrel is passed by': {
    files: {
      'index.ts': `console.log('barrel'); export * from './subject.ts'; export * from './index.ts'; export * from './repo.ts';`,
      'repo.ts': repo,
      'subject.ts': subject(`import type { Repo, Absent } from './index.ts';`, 'a: Repo, b: Absent'),
      'main.ts': main(),
    },
    output: ['keys Repo none'],
  },
  'a file whose effects have already run does not stand in the way': {
    files: {
      'log.ts': `console.log('log'); export const log = () => {};`,
      'repo.ts': `import { log } from './log.ts'; export class Repo { static id = 'Repo'; save() { log(); } }`,
      'subject.ts': subject(`import type { Repo } from './repo.ts'; import './log.ts';`, 'a: Repo'),
      'main.ts': main(),
    },
    output: ['log', 'keys Repo'],
  },
  'a file that cannot load is left alone': {
    files: {
      'needy.ts': `import { x } from 'pkg-absent'; export class Needy { x = x }`,
      'broken.ts': 'export class Broken { (((',
      'subject.ts': subject(
        `import type { Needy } from './needy.ts'; import type { Broken } from './broken.ts';`,
        'a: Needy, b: Broken',
      ),
      'main.ts': main(),
    },
    output: ['keys none none'],
  },
  packages: {
    files: {
      'subject.ts': subject(
        `import type { Loud } from 'pkg-loud'; import type { Client, Forgotten, Settings } from 'pkg-quiet';
         import type { Pool, Row } from 'pkg-common'; import type { EventEmitter } from 'node:events';`,
        'a: Loud, b: Client, c: Forgotten, d: Settings, e: Pool, f: Row, g: EventEmitter',
      ),
      'main.ts': main(),
    },
    output: ['keys none Client none none Pool none yes'],
  },
  'names that the added code could collide with': {
    files: {
      'repo.ts': repo,
      'subject.ts': `'use strict'
        import type { Repo } from './repo.ts' // no semicolon
        const __ioc0 = 1, Symbol = 2
        export class Subject { constructor(a: Repo) {} }
        console.log(__ioc0 + Symbol, Object.keys(Subject).length, Subject.length)`,
      'main.ts': main(),
    },
    output: ['3 0 1', 'keys Repo'],
  },
};

const isOwnOutput = (line) => !line.startsWith('keys ');

describe.each(Object.keys(tools))('%s', (tool) => {
  let wired: object;
  let plain: object;

  beforeAll(async () => {
    const root = project(combine(programs, shared));
    wired = byTitle(await tools[tool](root));
    // Node alone cannot run these programs, so the loader is compared with esbuild.
    plain = byTitle(await tools[tool === 'loader' ? 'esbuild' : tool](root, false));
  });

  test.each(Object.keys(programs))('%s', (title) => {
    expect(wired[title]).toEqual(programs[title].output);
    expect(wired[title].filter(isOwnOutput)).toEqual(plain[title]);
  });
});
