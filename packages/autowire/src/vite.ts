import { createUnplugin } from 'unplugin';
import { forVite } from './bundlers/vite.ts';
import { checkOptions, type Options } from './options.ts';

export type { Options };

/**
 * Lets the container inject from constructor types, in Vite and Vitest.
 *
 * @example
 * export default defineConfig({ plugins: [autowire()] });
 */
export default function autowire(options?: Options): { name: string } {
  checkOptions(options);
  return createUnplugin<undefined, false>(() => forVite(options)).vite();
}
