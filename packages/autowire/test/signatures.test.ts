import { beforeAll, expect, test } from 'vitest';
import { byTitle, combine, project, tools } from './tools.ts';

const key = (name, type, rest = {}) => ({ name, type, key: type, ...rest });

// Each source declares `Subject`; beside it stands the metadata that it must get.
const cases = {
  'no constructor': ['class Subject {}', null],
  'an empty constructor': ['class Subject { constructor() {} }', { parameters: [] }],
  abstract: ['abstract class Subject {}', { abstract: true }],
  'a class declared later': [
    'class Subject { constructor(a: Later) {} } class Later {}',
    { parameters: [key('a', 'Later')] },
  ],
  'unions with undefined and null': [
    'class A {} class B {} class Subject { constructor(a: A | undefined, b: (A | null), c: A | B) {} }',
    { parameters: [key('a', 'A', { optional: true }), key('b', 'A'), { name: 'c' }] },
  ],
  lists: [
    `class A {} type Many = A[];
     class Subject { constructor(a: Array<A>, b: ReadonlyArray<A>, c: Many, d: A[][], e: A[] = [], ...f: A[]) {} }`,
    {
      parameters: [
        ...['a', 'b', 'c'].map((name) => key(name, 'A', { list: true })),
        { name: 'd', list: true },
        key('e', 'A', { list: true, optional: true }),
        key('f', 'A', { rest: true }),
      ],
    },
  ],
  patterns: [
    'class A {} class Subject { constructor({ x }: A, [y]: number[], { z } = {}) {} }',
    { parameters: [{ type: 'A', key: 'A' }, { list: true }, { optional: true }] },
  ],
  'built-ins, enums and type parameters': [
    `enum Level { low } class T {}
     class Subject<T> { constructor(a: URL, b: Promise<T>, c: Partial<T>, d: Level, e: T, f: typeof T) {} }`,
    { parameters: ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => ({ name })) },
  ],
  'a class with the name of a built-in': [
    'class Request {} class Subject { constructor(a: Request) {} }',
    { parameters: [key('a', 'Request')] },
  ],
  'aliases that loop': [
    'type A = B; type B = A; class Subject { constructor(a: A) {} }',
    { parameters: [{ name: 'a', type: 'A' }] },
  ],
  'a namespace': [
    'namespace Shop { export class Cart {} } class Subject { constructor(a: Shop.Cart) {} }',
    { parameters: [{ name: 'a', type: 'Shop.Cart', key: 'Cart' }] },
  ],
  'an inner type hides an outer class': [
    'class A {} const Subject = (() => { interface A {} class B {} return class { constructor(a: A, b: B) {} } })();',
    { parameters: [{ name: 'a', type: 'A' }, key('b', 'B')] },
  ],
  'an inner value does not replace the type': [
    'class A {} class B {} const Subject = ((A) => class { constructor(a: A) {} })(B);',
    { parameters: [{ name: 'a', type: 'A' }] },
  ],
  'a mixin that passes its arguments on': [
    'class Subject extends Object { constructor(...args: any[]) { super(...args); } }',
    null,
  ],
  'static inject, as a getter': [
    'class A {} class Subject { static get inject() { return []; } constructor(a: A) {} }',
    null,
  ],
  'marked methods': [
    `class A {}
     class Subject {
       /** Sends it.
        * @inject
        */
       async plain(this: Subject, a: A) {}
       unmarked(a: A) { /** @inject */ }
       next(a: A) {}
       /** @injectable */ similar(a: A) {}
       // @inject
       line(a: A) {}
       /** @inject */ overloaded(a: A): void;
       overloaded(a: A, b?: number) {}
       /** @inject */ arrow = (a: A) => {};
       /** @inject */ 'it"s\\n'<A>(a: A) {}
       /** @inject */ __proto__() {}
     }`,
    {
      methods: [
        ['plain', [key('a', 'A')]],
        ['overloaded', [key('a', 'A'), { name: 'b', optional: true }]],
        ['arrow', [key('a', 'A')]],
        ['it"s\n', [{ name: 'a' }]],
        ['__proto__', []],
      ],
    },
  ],
  'in place before static initialisers': [
    `class Subject { static early = Object.hasOwn(this, Symbol.for('ioc.signatures')); constructor() {} }
     if (!Subject.early || Object.getOwnPropertySymbols({ ...Subject }).length) throw new Error('wrong property');`,
    { parameters: [] },
  ],
};

const print = `console.log(JSON.stringify(Subject[Symbol.for('ioc.signatures')] ?? null,
  (name, value) => (name === 'key' ? value().name : value)));`;

let output: object;

beforeAll(async () => {
  const programs = Object.entries(cases).map(([title, [source]]) => [
    title,
    { files: { 'main.ts': `${source}\n${print}\nexport {};` } },
  ]);
  output = byTitle(await tools.loader(project(combine(Object.fromEntries(programs)))));
});

test.each(Object.keys(cases))('%s', (title) => {
  expect(JSON.parse(output[title][0])).toEqual(cases[title][1]);
});
