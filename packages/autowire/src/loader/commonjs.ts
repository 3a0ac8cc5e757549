// Teaches `require` to load TypeScript. Node 20 has no public hook for that, and the later ones do not reach
// `require.resolve`, so this uses the two members that ts-node and tsx also rely on.

import Module, { createRequire } from 'node:module';
import { fallbackFor, formatOf, isCompiled, javaScriptOf, sourceFor } from './project.ts';

interface Loading extends NodeJS.Module {
  _compile(code: string, file: string, format?: string): unknown;
}

type Handler = (module: Loading, file: string) => unknown;

const internals = Module as unknown as {
  _resolveFilename(
    specifier: string,
    parent?: NodeJS.Module,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
};

/** `withHooks` runs the `require` of an ES module so that its own imports are compiled too. */
export function hookRequire(withHooks: (load: () => void) => void): void {
  const resolve = internals._resolveFilename;
  internals._resolveFilename = function (specifier, parent, isMain, options) {
    const importer = options?.paths ? undefined : (parent?.filename ?? undefined);
    try {
      return resolve.call(this, sourceFor(importer, specifier) ?? specifier, parent, isMain, options);
    } catch (error) {
      const file = fallbackFor(importer, specifier);
      if (file === undefined) throw error;
      return file;
    }
  };

  const handlers = createRequire(import.meta.url).extensions;
  for (const extension of ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx']) {
    const previous = handlers[extension];
    const load: Handler = (module, file) => {
      if (!isCompiled(file)) return (previous ?? handlers['.js'])(module, file);
      if (previous) showTo(previous, file);
      if (formatOf(file) === 'commonjs') return module._compile(javaScriptOf(file), file, 'commonjs');
      return withHooks(() => module._compile(javaScriptOf(file), file, 'module'));
    };
    // A new one is not enumerable, or `require('./name')` in a package would find a name.ts before its name/index.js.
    Object.defineProperty(handlers, extension, { value: load, writable: true, configurable: true });
  }
}

/** Lets an earlier hook see the file, which is how `tsx watch` learns of it, but not run it. */
function showTo(handler: Handler, file: string): void {
  try {
    handler(Object.assign(new Module(file), { _compile() {} }), file);
  } catch {
    // Its output is not used, so neither is its opinion of the syntax.
  }
}
