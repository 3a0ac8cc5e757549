// The program that Node is running, as both of Node's loaders see it.

import { pathToFileURL } from 'node:url';
import { Compiler, type Format } from '../compile/compiler.ts';
import { isInstalled } from '../project/resolver.ts';
import { withInlineMap } from '../source-map.ts';
import { Wiring } from '../wiring.ts';

const wiring: Wiring = new Wiring({ node: true, requires: (file) => formatOf(file) === 'commonjs' });
const compiler = new Compiler(wiring, { caches: true });

export const isCompiled = (file: string): boolean => !isInstalled(file) && compiler.mustCompile(file);

export const formatOf = (file: string): Format => compiler.formatOf(file);

export const startAt = (entry: string): void => wiring.startAt(entry);

export function javaScriptOf(file: string): string {
  const { code, map } = compiler.compile(file, formatOf(file));
  return withInlineMap(code, { ...map, sources: [pathToFileURL(file).href] });
}

/** The source behind a relative specifier. It wins over output that tsc has left beside it. */
export function sourceFor(importer: string | undefined, specifier: string): string | undefined {
  if (importer === undefined || !isCompiled(importer) || !/^\.[^?#]*$/.test(specifier)) return undefined;
  const file = wiring.resolve(importer, specifier);
  return file !== undefined && isCompiled(file) ? file : undefined;
}

/** For a specifier that Node rejects and TypeScript accepts: no extension, `.js` for `.ts`, or `paths`. */
export function fallbackFor(importer: string | undefined, specifier: string): string | undefined {
  if (importer === undefined || isInstalled(importer)) return undefined;
  const file = wiring.resolve(importer, specifier);
  return file === undefined || isInstalled(file) ? undefined : file;
}
