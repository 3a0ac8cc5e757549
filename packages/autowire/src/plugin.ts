import { isAbsolute, normalize } from 'node:path';
import picomatch from 'picomatch';
import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import type { Options } from './options.ts';
import { withSlashes } from './paths.ts';
import type { Transformed } from './transform.ts';

export const NAME = 'ioc-autowire';

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)(?:\?|$)/;

const patternsOf = (options: Options | undefined) => ({
  include: [options?.include ?? TYPESCRIPT].flat(),
  exclude: [options?.exclude ?? /[\\/]node_modules[\\/]/].flat(),
});

/** Whether the bundler's filter will let a file through, for one that it has not come to yet. */
export function filterOf(options: Options | undefined): (file: string) => boolean {
  const { include, exclude } = patternsOf(options);
  const [included, excluded] = [include.map(matcherOf), exclude.map(matcherOf)];
  return (file) => {
    const matches = (matcher: (path: string) => boolean) => matcher(withSlashes(file));
    return !excluded.some(matches) && (included.length === 0 || included.some(matches));
  };
}

function matcherOf(pattern: string | RegExp): (path: string) => boolean {
  if (typeof pattern !== 'string') return (path) => path.search(pattern) >= 0;
  const folder = withSlashes(process.cwd()).replace(/[$()*+.?[\]^{|}]/g, '\\$&');
  const isRooted = pattern.startsWith('**') || isAbsolute(pattern);
  const glob = withSlashes(pattern);
  return picomatch(isRooted ? glob : `${folder}/${glob.replace(/^\.\//, '')}`, { dot: true });
}

/** What every bundler's plugin has in common. `meta` is for the bundler to cache with the module. */
export function plugin<Context>(
  options: Options | undefined,
  transform: (context: Context, file: string, source: string) => Promise<Transformed & { meta?: object }>,
): UnpluginOptions {
  return {
    name: NAME,
    enforce: 'pre',
    transform: {
      filter: { id: patternsOf(options) },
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
