import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Options } from 'tsup';

const dts = {
  // Users get the dispose symbols without a `lib` setting or @types/node.
  banner: '/// <reference lib="esnext.disposable" />',
  compilerOptions: { ignoreDeprecations: '6.0' },
};

/**
 * How every package is built. Runtimes and bundlers take the ES modules for `require` too (see `exports`), so a
 * program holds one copy. The CommonJS build is for loaders that cannot, such as Jest's.
 */
export function library(entry: string[], options: Options = {}): Options {
  return { entry, format: ['esm', 'cjs'], target: 'es2022', splitting: true, clean: true, dts, ...options };
}

/**
 * A library that is declared once, as CommonJS, and re-exported for ES modules. Two sets of declarations would
 * make two incompatible types of each class and token, and two `Bindings`.
 */
export function libraryWithSharedTypes(entry: string[]): Options[] {
  async function reExportTypes(): Promise<void> {
    for (const name of entry.map((file) => basename(file, '.ts'))) {
      writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
    }
  }
  return [
    library(entry, { dts: false, onSuccess: reExportTypes }),
    library(entry, { format: 'cjs', dts: { ...dts, only: true }, clean: false }),
  ];
}
