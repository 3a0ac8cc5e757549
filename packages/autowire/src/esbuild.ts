import type { PluginBuild } from 'esbuild';
import { createUnplugin } from 'unplugin';
import { forEsbuild } from './bundlers/esbuild.ts';
import { aheadOfSwc } from './bundlers/tsup.ts';
import { checkOptions, type Options } from './options.ts';
import { NAME } from './plugin.ts';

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
  checkOptions(options);
  return {
    name: NAME,
    // One plugin may serve several builds at once, each with its own entry points and conditions.
    async setup(given: PluginBuild) {
      const build = await aheadOfSwc(given);
      await createUnplugin<undefined, false>(() => forEsbuild(build, options))
        .esbuild()
        .setup(build);
    },
  };
}
