import { createUnplugin } from 'unplugin';
import type { Options } from './options.ts';
import { plugin } from './plugin.ts';

export type { Options };

/**
 * Lets the container inject from constructor types, in esbuild and tsup.
 *
 * @example
 * await build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [autowire()] });
 */
export default function autowire(options?: Options): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return createUnplugin<undefined, false>(() => plugin(options)).esbuild();
}
