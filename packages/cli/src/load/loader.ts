import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getTsconfig } from 'get-tsconfig';
import { Failure } from '../failure.ts';

/** What makes Node load a project's TypeScript. */
interface Loader {
  /** For `node --import`. */
  readonly url: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Picks the loader under which classes declare the same dependencies as in the project's own build. */
export function loaderFor(file: string, autowire = usesAutowire(dirname(file))): Loader {
  if (autowire) return { url: autowireFor(file) };
  const tsconfig = getTsconfig(dirname(file));
  // tsx cannot emit decorator metadata, and Oxc cannot compile standard decorators.
  return tsconfig?.config.compilerOptions?.emitDecoratorMetadata
    ? { url: import.meta.resolve('@oxc-node/core/register'), env: { OXC_TSCONFIG_PATH: tsconfig.path } }
    : { url: import.meta.resolve('tsx'), env: { TSX_TSCONFIG_PATH: tsconfig?.path } };
}

/** Being installed is not enough: in a workspace it may be there for another package. */
function usesAutowire(folder: string): boolean {
  const path = join(folder, 'package.json');
  if (existsSync(path)) {
    const { dependencies, devDependencies } = readManifest(path);
    if ('@ioc/autowire' in { ...dependencies, ...devDependencies }) return true;
  }
  return dirname(folder) !== folder && usesAutowire(dirname(folder));
}

function readManifest(path: string): { dependencies?: object; devDependencies?: object } {
  try {
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Failure(`Cannot read ${path}: ${error}`);
  }
}

function autowireFor(file: string): string {
  try {
    return pathToFileURL(createRequire(file).resolve('@ioc/autowire/register')).href;
  } catch {
    throw new Failure('@ioc/autowire is not installed in this project. Install it, or pass --no-autowire.');
  }
}
