import { createUnplugin } from 'unplugin';
import type { Options } from './options.ts';
import { plugin } from './plugin.ts';

export type { Options };

/**
 * Lets the container inject from constructor types, in Rollup. List it before the plugin that compiles TypeScript.
 *
 * @example
 * export default { input: 'src/main.ts', plugins: [autowire(), esbuild()] };
 */
export default function autowire(options?: Options): { name: string } {
  return createUnplugin<undefined, false>(() => plugin(options)).rollup();
}
