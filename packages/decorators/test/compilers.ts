import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import autowire from '@ioc/autowire/esbuild';
import { transformSync } from '@swc/core';
import { build } from 'esbuild';
import ts from 'typescript';
import { onTestFinished } from 'vitest';

export const programs = join(import.meta.dirname, 'programs');

/** Compiles each file by itself, and gives Node's arguments. */
const eachFile = (compile) => (folder, name, options) => {
  for (const file of [name, 'report'].map((it) => join(folder, it)))
    writeFileSync(`${file}.js`, compile(readFileSync(`${file}.ts`, 'utf8'), options));
  return [`${name}.js`];
};

const bundle = (plugins) => async (folder, name) => {
  const options = { bundle: true, packages: 'external', format: 'esm', target: 'es2022', outfile: 'out.js' };
  await build({ ...options, absWorkingDir: folder, entryPoints: [`${name}.ts`], plugins: plugins() });
  return ['out.js'];
};

const compilers = {
  tsc: eachFile((source, compilerOptions) => ts.transpileModule(source, { compilerOptions }).outputText),
  swc: eachFile((source, { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields }) => {
    const transform = experimentalDecorators
      ? { legacyDecorator: true, decoratorMetadata: emitDecoratorMetadata, useDefineForClassFields }
      : { decoratorVersion: '2023-11' };
    const jsc = { parser: { syntax: 'typescript', decorators: true }, target: 'es2022', transform };
    return transformSync(source, { jsc, swcrc: false }).code;
  }),
  esbuild: bundle(() => []),
  'esbuild with autowiring': bundle(() => [autowire()]),
  'the Node loader': (_, name) => ['--import', '@ioc/autowire/register', `${name}.ts`],
};

/** Compiles a program with these options of tsconfig.json, runs it in a new process, and gives its report. */
export async function run(name, compiler, options, { loadFirst, loadLater = '' } = {}) {
  // Inside this package, so that the program imports the built packages.
  const folder = mkdtempSync(join(import.meta.dirname, '../generated-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(programs, folder, { recursive: true });
  const compilerOptions = { target: 'es2022', module: 'esnext', ...options };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

  const args = await compilers[compiler](folder, name, compilerOptions);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    loadFirst ? ['--import', loadFirst, ...args] : args,
    { cwd: folder, env: { ...process.env, LOAD_LATER: loadLater } },
  );
  return JSON.parse(stdout);
}
