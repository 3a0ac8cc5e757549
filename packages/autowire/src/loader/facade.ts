import { createRequire } from 'node:module';
import { readSource } from '../read/source.ts';
import { fallbackFor, isCompiled, javaScriptOf, sourceFor } from './project.ts';

/**
 * An ES module that stands for a CommonJS file, with the names that Node would find in tsc's output. Given that
 * output itself, Node would run it with a `require` that has no cache and that other tools' hooks do not see.
 */
export function facadeOf(file: string): string {
  const names = [...exportedNames(file)].filter((name) => name !== 'default');
  return [
    `import { createRequire } from 'node:module';`,
    `const exported = createRequire(import.meta.url)(${JSON.stringify(file)});`,
    'export default exported;',
    ...names.map((name, index) => {
      const quoted = JSON.stringify(name);
      return `const $${index} = exported?.[${quoted}]; export { $${index} as ${quoted} };`;
    }),
  ].join('\n');
}

function exportedNames(entry: string): Set<string> {
  const lexer: typeof import('cjs-module-lexer') = createRequire(import.meta.url)('cjs-module-lexer');
  const names = new Set<string>();
  const files = new Set([entry]);
  for (const file of files) {
    const code = isCompiled(file) ? javaScriptOf(file) : readSource(file);
    // As in Node, what cannot be read or found adds no names, and any error is left for `require` to raise.
    const found = attempt(() => lexer.parse(code));
    for (const name of found?.exports ?? []) names.add(name);
    for (const specifier of found?.reexports ?? []) {
      const other =
        sourceFor(file, specifier) ??
        attempt(() => createRequire(file).resolve(specifier)) ??
        fallbackFor(file, specifier);
      if (other !== undefined && /\.[cm]?[jt]sx?$/.test(other)) files.add(other);
    }
  }
  return names;
}

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
