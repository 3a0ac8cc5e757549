// Builds random programs with and without the plugin, and compares them.
// AUTOWIRE_SEED and AUTOWIRE_PROGRAMS give other programs, or more.

import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundlers, chunksIn } from './bundlers.ts';
import { loadedWith, namedFrom, programs, resolves, sourcesOf, WORKSPACES } from './generated-project.ts';
import { node, project, write } from './tools.ts';

const seed = Number(process.env.AUTOWIRE_SEED ?? 1);
const numRuns = Number(process.env.AUTOWIRE_PROGRAMS ?? 48);
const TIMEOUT = numRuns * 10_000;
const samples = await fc.sample(programs, { seed, numRuns, unbiased: true });

/** Prints, for each folder, what its program logs and the key of each parameter of the classes that it uses. */
const RUNNER = `
  import { pathToFileURL } from 'node:url';
  const print = console.log;
  const markOf = (type) => Number(/\\d+/.exec(type.prototype.mark())[0]);
  for (const folder of process.argv.slice(2)) {
    const log = [], classes = new Set(), keys = [], early = [];
    process.env.STEP = '0';
    console.log = (line) => log.push(line);
    globalThis.seen = (type) => classes.add(type);
    globalThis.resolved = function look(type, { parameters = [] } = type[Symbol.for('ioc.signatures')] ?? {}) {
      for (const parameter of parameters) {
        let key;
        try { key = parameter.key?.(); } catch {}
        early.push(!!key);
        if (key && markOf(key) > markOf(type)) look(key);
      }
    };
    const failure = await import(pathToFileURL(folder + '/main.mjs')).then(({ run }) => run(2)).catch(String);
    for (const type of failure ? [] : classes) {
      const { parameters = [] } = type[Symbol.for('ioc.signatures')] ?? {};
      const found = parameters.map(({ key }) => key?.());
      keys.push([markOf(type), found.map((key) => key && markOf(key)), parameters.map(({ hint }) => !!hint)]);
      for (const key of found) if (key) classes.add(key);
    }
    print(JSON.stringify({ log, keys, early, failure }));
  }`;

const marksOf = (text, kind) =>
  [...text.matchAll(new RegExp(`${kind}_(\\d+)_`, 'g'))].map(([, i]) => Number(i));
const sorted = (numbers) => [...new Set(numbers)].sort();

/** Builds each project into a folder of this name, and runs them all in one process. */
async function buildAndRun(projects, name, build) {
  const folders = projects.map(({ root }) => join(root, 'out', name));
  for (const [at, { root }] of projects.entries()) await build(root, folders[at]);
  const lines = await node(project({ 'run.js': RUNNER }), 'run.js', ...folders);
  return lines.map((line, at) => ({ ...JSON.parse(line), chunks: chunksIn(folders[at]) }));
}

function createProject(program, keepsClasses) {
  const sources = sourcesOf(program, keepsClasses);
  const root = project(sources);
  mkdirSync(join(root, 'node_modules/@work'));
  for (const name of WORKSPACES)
    symlinkSync(join(root, name), join(root, 'node_modules/@work', name), 'junction');
  return { program, root, text: Object.entries(sources).flat().join('\n') };
}

const inOneFile = (root, folder, wired, config) =>
  bundlers.esbuild(root, folder, wired, { splitting: false, ...config });
const builds = { ...bundlers, 'esbuild, in one file': inOneFile };

let projects = [];

beforeAll(async () => {
  const all = samples.map((program) => createProject(program));
  const whole = await buildAndRun(all, 'whole', (root, folder) =>
    inOneFile(root, folder, false, { treeShaking: false }),
  );
  projects = all
    .map((each, at) => ({
      ...each,
      written: whole[at],
      title: `program ${at} of seed ${seed}:\n${each.text}\n`,
    }))
    // The others have a cycle that fails as it is written.
    .filter(({ written }) => !written.failure);
  expect(projects.length).toBeGreaterThan(numRuns * 0.7);
}, TIMEOUT);

describe.each(Object.keys(builds))('%s', (bundler) => {
  let results = [];
  const run = (some, wired) =>
    buildAndRun(some, `${bundler}-${wired}`, (root, folder) => builds[bundler](root, folder, wired));

  beforeAll(async () => {
    const share = bundler === 'webpack' ? projects.slice(0, numRuns / 3) : projects;
    const [plain, wired] = [await run(share, false), await run(share, true)];
    results = share.map((each, at) => ({ ...each, plain: plain[at], wired: wired[at] }));
  }, TIMEOUT);

  test('effects happen in the same order', async () => {
    for (const result of results) {
      const { program, written, plain, wired, title } = result;
      // Splitting has its own faults of order: it may upset the source's, or put a class before its base.
      if (plain.log.join() !== written.log.join()) continue;
      if (wired.failure && (await run([createProject(program, true)], false))[0].failure) continue;
      expect.soft(wired.failure, title).toBe(plain.failure);
      // A file sees other values if it is needed before the program would load it, or if esbuild puts it in a
      // shared chunk, which runs ahead of the entry's own files.
      const loadsSooner = program.files.some(resolves) || (bundler === 'esbuild' && wired.chunks.length > 1);
      const effects = ({ log }) => (loadsSooner ? log.map((line) => line.replace(/_\d+$/, '_')) : log);
      expect.soft(effects(wired), title).toEqual(effects(plain));
    }
  });

  test('the bundle gains only the classes that its constructors name', () => {
    for (const { program, plain, wired, title } of results) {
      const [before, after] = [plain.chunks.join(), wired.chunks.join()];
      const named = namedFrom(program, marksOf(before, 'CLASS'));
      const unnamed = (text) => sorted(marksOf(text, 'CLASS').filter((i) => !named.has(i)));
      expect.soft(unnamed(after), title).toEqual(unnamed(before));
      expect.soft(sorted(marksOf(after, 'FUNCTION')), title).toEqual(sorted(marksOf(before, 'FUNCTION')));
    }
  });

  test('files that no constructor leads to share chunks as before', () => {
    for (const { program, plain, wired, title } of results) {
      const moved = loadedWith(program, namedFrom(program, marksOf(plain.chunks.join(), 'CLASS')));
      const groups = ({ chunks }) =>
        chunks
          .map((text) => sorted(marksOf(text, '(?:CLASS|FUNCTION)').filter((i) => !moved.has(i))).join())
          .filter(Boolean)
          .sort();
      expect.soft(groups(wired), title).toEqual(groups(plain));
      if (moved.size === 0) expect(wired.chunks.length, title).toBe(plain.chunks.length);
    }
  });

  test('a file that only looks at things is there when it is needed', () => {
    const layered = results.filter(({ program }) => program.isLayered);
    for (const { wired, title } of layered) {
      expect.soft(wired.early, title).not.toContain(false);
      expect
        .soft(
          wired.keys.flatMap(([, keys]) => keys),
          title,
        )
        .not.toContain(null);
    }
    expect(layered.some(({ wired }) => wired.keys.some(([, , waits]) => waits.includes(true)))).toBe(true);
  });

  test('a parameter has its class, unless it waits for a file that has not loaded', () => {
    const outcomes = new Set();
    for (const { program, wired, title } of results) {
      const loaded = wired.log.flatMap(
        (line) => /^(?:load |note |probe |FUNCTION_)(\d+)/.exec(line)?.[1] ?? [],
      );
      for (const [owner, keys, waits] of wired.keys) {
        const expected = program.files[owner].parameters.map(([{ to }], at) =>
          keys[at] === null && waits[at] && !loaded.includes(String(to)) ? null : to,
        );
        expect.soft(keys, title).toEqual(expected);
        for (const [at, key] of keys.entries())
          if (key !== null) outcomes.add(waits[at] ? 'awaited' : 'imported');
      }
    }
    expect([...outcomes].sort()).toEqual(['awaited', 'imported']);
  });
});

describe('where unused classes have signatures too, only a class that some constructor names may be gained', () => {
  const classesIn = (folder) => sorted(marksOf(chunksIn(folder).join(), 'CLASS'));

  async function expectNoOtherGain(build) {
    for (const { program, root, title } of projects.slice(0, numRuns / 2)) {
      const [plain, wired] = [await build(root, false), await build(root, true)].map(classesIn);
      const named = namedFrom(program, program.files.keys());
      // Without splitting, esbuild wraps what an `import()` leads to, and keeps all of that or none.
      const wrapped = loadedWith(
        program,
        program.files.flatMap(({ loadsLater }) => loadsLater ?? []),
      );
      const loaded = loadedWith(program, named);
      const isDue = (i) => named.has(i) || (wrapped.has(i) && loaded.has(i));
      const gained = wired.filter((i) => !plain.includes(i) && !isDue(i));
      expect.soft(gained, title).toEqual([]);
    }
  }

  test('by a program whose entry is a pattern', { timeout: TIMEOUT }, () =>
    expectNoOtherGain(async (root, wired) => {
      const folder = join(root, `out/pattern-${wired}`);
      await inOneFile(root, folder, wired, { entryPoints: ['mai*.ts'] });
      return folder;
    }),
  );

  test('by the user of a library', { timeout: TIMEOUT }, () =>
    expectNoOtherGain(async (root, wired) => {
      const [library, folder] = ['library', 'user'].map((name) => join(root, `out/${name}-${wired}`));
      write(root, {
        'library.ts': ['app', ...WORKSPACES].map((name) => `export * from './${name}/index.ts';`).join(''),
        'user.ts': `import './out/library-${wired}/library.mjs';`,
      });
      await inOneFile(root, library, wired, { entryPoints: ['library.ts'] });
      await inOneFile(root, folder, false, { entryPoints: ['user.ts'] });
      return folder;
    }),
  );
});
