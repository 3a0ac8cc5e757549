// Small random programs, with barrels, cycles, workspaces, side effects and dynamic imports.

import * as fc from 'fast-check';

const SIZE = 8;
export const WORKSPACES = ['one', 'two'];

const some = (item, maxLength) => fc.array(item, { maxLength });
const rarely = (item) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: item, weight: 1 });
const index = fc.nat(SIZE - 1);
const reference = fc.record({ to: index, barrel: fc.constantFrom(false, false, true) });

/** What a file does while it loads. The first few do not count as effects. */
const LOADING = {
  nothing: () => '',
  constants: (i) => `export const names${i} = new Set(['a']);`,
  'a harmless call': (i) => `export const twice${i} = twice(${i});`,
  statement: (i) => `console.log('load ${i}');`,
  'a call that logs': (i) => `export const noted${i} = note('note ${i}');`,
  'a call that counts': (i) => `export const number${i} = next();`,
  'a copy of a variable': (i) => `export const number${i} = count;`,
  'a look at the environment': (i) => `export const number${i} = process.env.STEP;`,
  'a look at an object': (i) => `export const number${i} = settings.step;`,
  'a change to both': (i) => `process.env.STEP = settings.step = '${i}'; console.log('load ${i}');`,
  'a look at the keys': (i) => `console.log('load ${i}');`,
  'a constructor that logs': (i) => `export const probe${i} = new Probe('probe ${i}');`,
};
const LOOKS = ['a look at the environment', 'a look at an object'];
const hasNumber = ({ loading }) => ['a call that counts', 'a copy of a variable', ...LOOKS].includes(loading);
export const resolves = ({ loading }) => loading === 'a look at the keys';

const file = fc.record({
  folder: fc.constantFrom('app', 'app', ...WORKSPACES),
  inBarrel: fc.boolean(),
  loading: fc.constantFrom(...Array(6).fill('nothing'), ...Object.keys(LOADING)),
  base: rarely(reference),
  parameters: some(fc.tuple(reference, fc.constantFrom('import type', 'import')), 2),
  calls: some(reference, 1),
  constructs: rarely(reference),
  loads: rarely(rarely(reference)),
  loadsLater: rarely(fc.option(index, { nil: undefined, freq: 2 })),
});

const tangled = fc.record({
  files: fc.array(file, { minLength: SIZE, maxLength: SIZE }),
  main: fc.array(fc.tuple(reference, fc.constantFrom('load', 'call', 'construct', 'later')), {
    minLength: 1,
    maxLength: 4,
  }),
  setUpAt: fc.nat(2),
});

/** The first half of the files name and load later ones, and the second half look at what others change. */
function layer(i) {
  const from = (min) => fc.record({ to: fc.integer({ min, max: SIZE - 1 }), barrel: fc.constant(false) });
  const isLast = i === SIZE - 1;
  const upper = [
    'nothing',
    'nothing',
    'nothing',
    'statement',
    'a change to both',
    i % 2 ? 'a look at the keys' : 'nothing',
  ];
  return fc.record({
    folder: fc.constantFrom('app', ...WORKSPACES),
    loading: fc.constantFrom(...(i < SIZE / 2 ? upper : ['nothing', ...LOOKS, ...LOOKS])),
    parameters: isLast
      ? fc.constant([])
      : some(fc.tuple(from(Math.max(i + 1, SIZE / 2)), fc.constant('import')), 2),
    calls: isLast ? fc.constant([]) : some(from(i + 1), 1),
    constructs: isLast ? fc.constant(undefined) : rarely(from(i + 1)),
  });
}

const use = (min, max, how) => fc.tuple(fc.record({ to: fc.integer({ min, max }) }), fc.constant(how));
const layered = fc.record({
  files: fc.tuple(...Array.from({ length: SIZE }, (_, i) => layer(i))),
  main: fc.tuple(use(0, 3, 'construct'), use(0, 3, 'call'), use(4, 7, 'call'), use(4, 7, 'call')),
  setUpAt: fc.integer({ min: 1, max: 3 }),
  isLayered: fc.constant(true),
});

export const programs = fc.oneof({ arbitrary: tangled, weight: 2 }, { arbitrary: layered, weight: 1 });

const HELPERS = `
  export let count = 0;
  export const settings = { step: '0' };
  export const next = () => ++count;
  export const twice = (value: number) => value * 2;
  export function note(text: string) { console.log(text); return text; }
  export class Probe { constructor(text: string) { note(text); } }`;

/**
 * File i has a class Ci and a function fi, each with a mark that shows in a bundle. main.ts exports `run`, and
 * every class that it reaches is passed to a global `seen`. With `keepsClasses` no bundler can drop a class.
 */
export function sourcesOf({ files, main, setUpAt }, keepsClasses = false) {
  function specifier(from, { to, barrel }) {
    const { folder, inBarrel } = files[to];
    const name = barrel && inBarrel ? 'index.ts' : `m${to}.ts`;
    if (folder === from) return `./${name}`;
    return folder === 'app' ? `${from ? '..' : '.'}/app/${name}` : `@work/${folder}/${name}`;
  }

  function source(i) {
    const { folder, loading, base, parameters, calls, constructs, loads, loadsLater } = files[i];
    const lines = [`import { count, next, note, Probe, settings, twice } from '../helpers.ts';`];
    const imported = (keyword, name, target) => {
      const local = `${name}_${lines.length}`;
      lines.push(`${keyword} { ${name} as ${local} } from '${specifier(folder, target)}';`);
      return local;
    };
    if (loads) lines.push(`import '${specifier(folder, loads)}';`);
    const parent = base && base.to < i ? imported('import', `C${base.to}`, base) : undefined;
    const types = parameters.map(([target, keyword]) => imported(keyword, `C${target.to}`, target));
    const steps = [
      `console.log('FUNCTION_${i}_' + ${hasNumber(files[i]) ? `number${i}` : "''"});`,
      ...calls.map((target) => `await ${imported('import', `f${target.to}`, target)}(depth - 1);`),
      constructs ? `seen(${imported('import', `C${constructs.to}`, constructs)});` : '',
      loadsLater === undefined ? '' : later(specifier(folder, { to: loadsLater }), loadsLater, 'depth - 1'),
    ];
    return `${lines.join('\n')}
      ${LOADING[loading](i)}
      export class C${i} ${parent ? `extends ${parent}` : ''} {
        constructor(${types.map((type, at) => `p${at}?: ${type}`)}) { ${parent ? 'super();' : ''} }
        mark() { return 'CLASS_${i}_'; }
      }
      ${resolves(files[i]) ? `resolved(C${i}, C${i}[Symbol.for('ioc.signatures')]);` : ''}
      ${keepsClasses ? `globalThis.kept = C${i};` : ''}
      export async function f${i}(depth: number) { if (depth < 0) return; ${steps.join('\n')} }`;
  }

  const later = (path, to, depth) => `await (await import('${path}')).f${to}(${depth});`;
  const imports = main.map(([target, use], at) => {
    const name = { call: `f${target.to}`, construct: `C${target.to}` }[use];
    if (name) return `import { ${name} as used${at} } from '${specifier('', target)}';`;
    return use === 'load' ? `import '${specifier('', target)}';` : '';
  });
  const steps = main.map(([target, use], at) => {
    if (use === 'later') return later(specifier('', { to: target.to }), target.to, 'depth');
    return { call: `await used${at}(depth);`, construct: `seen(used${at});` }[use];
  });

  const sources = {
    'helpers.ts': HELPERS,
    'set-up.ts': `import { settings } from './helpers.ts'; process.env.STEP = settings.step = '8'; console.log('set-up');`,
    'main.ts': `${imports.toSpliced(setUpAt, 0, "import './set-up.ts';").join('\n')}\nconsole.log('main');\nexport async function run(depth: number) { ${steps.join('\n')} }`,
  };
  for (const folder of ['app', ...WORKSPACES]) sources[`${folder}/index.ts`] = 'export {};';
  for (const name of WORKSPACES)
    sources[`${name}/package.json`] = `{ "name": "@work/${name}", "type": "module" }`;
  files.forEach(({ folder, inBarrel }, i) => {
    sources[`${folder}/m${i}.ts`] = source(i);
    if (inBarrel) sources[`${folder}/index.ts`] += `\nexport * from './m${i}.ts';`;
  });
  return sources;
}

/** The classes that constructors name, starting from the given ones, and the classes that those extend. */
export function namedFrom({ files }, classes) {
  const named = new Set();
  const all = new Set(classes);
  for (const i of all) {
    const { parameters, base } = files[i];
    const needs = parameters.map(([{ to }]) => to);
    if (base && base.to < i && named.has(i)) needs.push(base.to);
    for (const next of needs) {
      if (!named.has(next)) all.delete(next);
      named.add(next);
      all.add(next);
    }
  }
  return named;
}

/** The given files and all that they import as values. */
export function loadedWith({ files }, roots) {
  const loaded = new Set(roots);
  for (const i of loaded) {
    const { base, calls, constructs, loads, loadsLater, parameters } = files[i];
    const references = [base, ...calls, constructs, loads].filter(Boolean);
    for (const [{ to }] of parameters) loaded.add(to);
    if (loadsLater !== undefined) loaded.add(loadsLater);
    for (const { to, barrel } of references) {
      loaded.add(to);
      files.forEach(({ folder, inBarrel }, other) => {
        if (barrel && files[to].inBarrel && inBarrel && folder === files[to].folder) loaded.add(other);
      });
    }
  }
  return loaded;
}
