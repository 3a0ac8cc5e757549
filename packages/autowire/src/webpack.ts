import { createUnplugin } from 'unplugin';
import { forWebpack } from './bundlers/webpack.ts';
import { checkOptions, type Options } from './options.ts';

export type { Options };

/**
 * Lets the container inject from constructor types, in webpack.
 *
 * @example
 * export default { entry: './src/main.ts', plugins: [autowire()] };
 */
export default function autowire(options?: Options): { apply(compiler: object): void } {
  checkOptions(options);
  return createUnplugin<undefined, false>(() => forWebpack(options)).webpack();
}
