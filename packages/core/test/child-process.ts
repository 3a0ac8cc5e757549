import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const source = (name) => fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url));

const alias = {
  '@ioc/core': source('index'),
  '@ioc/core/inspect': source('inspect'),
  '@ioc/core/extension': source('extension'),
};

/** Bundles a program that imports core, as a user's build would. */
export const bundle = (contents, options = {}) =>
  buildSync({
    stdin: { contents, loader: 'ts', resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    alias,
    ...options,
  }).outputFiles[0].text;

/** Runs a program in a new Node process, with `before` ahead of core, and parses the JSON that it prints. */
export function runProgram(program, { before = '', flags = [] } = {}) {
  const input = `${before}\n${bundle(program)}`;
  const options = { input, encoding: 'utf8', timeout: 50_000 };
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module'], options));
}
