import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Options } from 'tsup';

const dts = {
  // Users get the dispose symbols without a `lib` setting or @types/node.
  banner: '/// <reference lib="esnext.disposable" />',
  compilerOptions: { ignoreDeprecations: '6.0' },
};

/**
 * esbuild renames a class that refers to itself to `_Name`, which would show in errors and graphs. Its own cure,
 * `keepNames`, adds a call to every closure that is created.
 */
const restoreClassNames: NonNullable<Options['plugins']>[number] = {
  name: 'restore-class-names',
  renderChunk(code) {
    const renamed = new Set(Array.from(code.matchAll(/var (\w+) = class _\1\b/g), ([, name]) => name));
    return { code: code.replace(/\b_(\w+)/g, (word, name) => (renamed.has(name) ? name : word)) };
  },
};

/** esbuild turns each top-level `const` and class into a `var`, which V8 then has to read and check on every use. */
const restoreConstants: NonNullable<Options['plugins']>[number] = {
  name: 'restore-constants',
  renderChunk(code) {
    const writes = code.match(/(?<![.\w])\w+(?= [^\s\w=!<>]*= |\+\+|--)|(?<=\+\+|--)\w+/g) ?? [];
    const restore = (declaration: string, name: string): string =>
      writes.filter((written) => written === name).length === 1 ? `const ${name} =` : declaration;
    return { code: code.replace(/^var (\w+) =/gm, restore) };
  },
};

/**
 * How every package is built. Runtimes and bundlers take the ES modules for `require` too (see `exports`), so a
 * program holds one copy. The CommonJS build is for loaders that cannot, such as Jest's.
 */
export function library(entry: string[], options: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    splitting: true,
    clean: true,
    dts,
    plugins: [restoreClassNames],
    ...options,
  };
}

/**
 * The declaration bundler forgets that a class was exported as a type only, if it comes from a shared chunk. An
 * import of it would then compile, and fail to load.
 */
async function markTypeOnlyExports(name: string): Promise<void> {
  const values = await import(pathToFileURL(`dist/${name}.js`).href);
  const mark = (specifier: string): string =>
    specifier.startsWith('type ') || specifier.replace(/.* as /, '') in values
      ? specifier
      : `type ${specifier}`;
  const file = `dist/${name}.d.cts`;
  const declarations = readFileSync(file, 'utf8');
  writeFileSync(
    file,
    declarations.replace(/(?<=^export \{ ).+?(?= \})/gm, (list) => list.split(', ').map(mark).join(', ')),
  );
}

/**
 * A library that is declared once, as CommonJS, and re-exported for ES modules. Two sets of declarations would
 * make two incompatible types of each class and token, and two `Bindings`.
 */
export function libraryWithSharedTypes(entry: string[], options: Options = {}): Options {
  async function declare(): Promise<void> {
    await build({ entry, config: false, format: 'cjs', dts: { ...dts, only: true } });
    for (const name of entry.map((file) => basename(file, '.ts'))) {
      await markTypeOnlyExports(name);
      writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
    }
  }
  return library(entry, {
    plugins: [restoreClassNames, restoreConstants],
    dts: false,
    onSuccess: declare,
    ...options,
  });
}
