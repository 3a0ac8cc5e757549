import { createUnplugin } from 'unplugin';
import type { Options } from './options.ts';
import { plugin } from './plugin.ts';

export type { Options };

/**
 * Lets the container inject from constructor types, in Vite and Vitest.
 *
 * @example
 * export default defineConfig({ plugins: [autowire()] });
 */
export default function autowire(options?: Options): { name: string } {
  return createUnplugin<undefined, false>(() => plugin(options)).vite();
}
