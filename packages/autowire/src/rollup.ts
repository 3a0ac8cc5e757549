import { createUnplugin } from 'unplugin';
import { forRollup } from './bundlers/rollup.ts';
import { checkOptions, type Options } from './options.ts';

export type { Options };

/**
 * Lets the container inject from constructor types, in Rollup. List it before the plugin that compiles TypeScript.
 *
 * @example
 * export default { input: 'src/main.ts', plugins: [autowire(), esbuild()] };
 */
export default function autowire(options?: Options): { name: string } {
  checkOptions(options);
  return createUnplugin<undefined, false>(() => forRollup(options)).rollup();
}
