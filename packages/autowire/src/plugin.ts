import { normalize } from 'node:path';
import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import type { Options } from './options.ts';
import type { Transformed } from './transform.ts';

export const NAME = 'ioc-autowire';

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)(?:\?|$)/;

/** What every bundler's plugin has in common. `meta` is for the bundler to cache with the module. */
export function plugin<Context>(
  options: Options | undefined,
  transform: (context: Context, file: string, source: string) => Promise<Transformed & { meta?: object }>,
): UnpluginOptions {
  return {
    name: NAME,
    enforce: 'pre',
    transform: {
      filter: {
        id: {
          include: options?.include ?? TYPESCRIPT,
          exclude: options?.exclude ?? /[\\/]node_modules[\\/]/,
        },
      },
      async handler(this: UnpluginBuildContext, source, id) {
        if (id.startsWith('\0') || /[?&](?:raw|url|worker|sharedworker)(?:&|$)/.test(id)) return undefined;
        const { output, dependencies, meta } = await transform(this as Context, fileOf(id), source);
        for (const dependency of dependencies) this.addWatchFile(dependency);
        if (!output) return meta && { code: source, map: null, meta };
        const map = output.generateMap({
          source: id.replace(/\?.*/, ''),
          hires: 'boundary',
          includeContent: true,
        });
        return { code: output.toString(), map, meta };
      },
    },
  };
}

export const fileOf = (id: string): string => normalize(id.replace(/\?.*/, ''));
