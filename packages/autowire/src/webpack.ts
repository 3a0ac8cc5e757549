import { createUnplugin } from 'unplugin';
import type { Options } from './options.ts';
import { plugin } from './plugin.ts';

export type { Options };

/**
 * Lets the container inject from constructor types, in webpack.
 *
 * @example
 * export default { entry: './src/main.ts', plugins: [autowire()] };
 */
export default function autowire(options?: Options): { apply(compiler: object): void } {
  return createUnplugin<undefined, false>(() => plugin(options)).webpack();
}
