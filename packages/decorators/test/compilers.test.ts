import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { programs, run } from './compilers.ts';

const legacy = { experimentalDecorators: true };
const settings = {
  standard: {},
  legacy,
  'legacy with metadata': { ...legacy, emitDecoratorMetadata: true },
  'legacy with assigned fields': { ...legacy, useDefineForClassFields: false },
};

const ofClasses = {
  entries: { pool: { region: 'eu' }, limit: 5 },
  singleton: true,
  transient: false,
  scoped: true,
  'scoped, with no scope': 'IOC_SCOPE',
  'a plain subclass': [{ region: 'eu' }, false],
  'a singleton subclass': [{ region: 'eu', calls: 0 }, true],
  'a subclass with a static lifetime': 'IOC_SCOPE',
  'a subclass with other entries': { region: 'localhost:1' },
  'two lifetimes': 'IOC_INVALID_ARGUMENT',
  'two lists': 'IOC_INVALID_ARGUMENT',
};

const withoutTypes = {
  'every kind of entry': ['eu', 'a', 'clock', 1, 2, 80, 7, 'default'],
  'over the type, and beside a default': ['smtp', 'fast clock', 3],
  'a method': 'smtp to ann',
  'a method beside an autowired one': 'eu',
  'an interface with no @inject': 'IOC_UNRESOLVABLE',
  'a plain subclass': ['smtp', 'fast clock', 'smtp to bob'],
  'a decorated subclass': ['smtp', 'fast clock'],
  'a subclass with its own @inject': ['eu', 'clock', 'from eu'],
  'static inject wins': 'eu',
  'by type: a constructor': 'IOC_UNRESOLVABLE',
  'by type: beside a default with no annotation': 'IOC_UNRESOLVABLE',
  'by type: a method': 'IOC_UNRESOLVABLE',
  'by type: a subclass': 'IOC_UNRESOLVABLE',
};

const withTypes = {
  ...withoutTypes,
  'by type: a constructor': ['smtp', 'clock'],
  'by type: beside a default with no annotation': { clock: { name: 'clock' }, retries: 3 },
  'by type: a method': 'clock in eu',
  'by type: a subclass': ['own', 'clock'],
};

describe.each([
  ['tsc', { emitsMetadata: true }],
  ['swc', { emitsMetadata: true }],
  ['esbuild', {}],
  ['esbuild with autowiring', { autowires: true }],
  ['the Node loader', { emitsMetadata: true, autowires: true }],
])('under %s', (compiler, { emitsMetadata, autowires }) => {
  test.each(Object.keys(settings))('class decorators work: %s', async (name) => {
    expect(await run('classes', compiler, settings[name])).toEqual(ofClasses);
  });

  test('@inject works without metadata', async () => {
    expect(await run('parameters', compiler, legacy)).toEqual(autowires ? withTypes : withoutTypes);
  });

  test.runIf(emitsMetadata).each([
    ['no reflect-metadata', {}],
    ['reflect-metadata loaded first', { loadFirst: 'reflect-metadata' }],
    ['reflect-metadata loaded later', { loadLater: 'reflect-metadata' }],
  ])('@inject works with metadata and %s', async (_, loading) => {
    expect(await run('parameters', compiler, settings['legacy with metadata'], loading)).toEqual(withTypes);
  });
});

test.each(['standard', 'legacy'])('the compiler checks entries against the constructor: %s', (name) => {
  const files = ['types', 'classes', ...(name === 'legacy' ? ['parameters'] : [])];
  const program = ts.createProgram(
    files.map((file) => join(programs, `${file}.ts`)),
    { ...settings[name], strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: ['node'] },
  );
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(messages).toEqual([]);
});
