import { dirname } from 'node:path';
import remapping from '@jridgewell/remapping';
import type { LoaderContext } from 'webpack';
import { LiveWiring } from '../live-wiring.ts';
import { memo } from '../project/memo.ts';
import type { SourceMap } from '../source-map.ts';
import type { Ask } from '../wiring.ts';

export interface LoaderOptions {
  /** Whether the bundle is for a browser, which cannot load Node's modules. Defaults to the tool's target. */
  browser?: boolean;
}

type Context = LoaderContext<LoaderOptions>;

/** Each compiler has its own aliases. Turbopack shows none, and its processes serve one project. */
const wiringsByCompiler = new WeakMap<object, (browser: boolean) => LiveWiring>();
const NO_COMPILER = {};

function wiringOf(context: Context): LiveWiring {
  const { browser = /^web/.test(context.target), ...others } = context.getOptions();
  if (Object.keys(others).length > 0 || typeof browser !== 'boolean') {
    throw new TypeError(
      "@ioc/autowire/loader has one option, browser, which is true or false. The tool's rule chooses the files.",
    );
  }
  const compiler = context._compiler ?? NO_COMPILER;
  const wirings = wiringsByCompiler.get(compiler) ?? memo((browser: boolean) => new LiveWiring({ browser }));
  wiringsByCompiler.set(compiler, wirings);
  return wirings(browser);
}

function resolverOf(context: Context): Ask {
  const resolve = context.getResolve({ dependencyType: 'esm' });
  return async (specifier, importer) => {
    const id = await resolve(dirname(importer), specifier);
    return id ? { id } : undefined;
  };
}

/** Past an earlier loader too, if there was one. */
function chain(map: SourceMap | undefined, incoming: object | string | undefined): SourceMap | undefined {
  const maps = [map, incoming]
    .filter(Boolean)
    .map((it) => (typeof it === 'string' ? it : JSON.stringify(it)));
  return incoming ? JSON.parse(remapping(maps, () => null).toString()) : map;
}

/**
 * Lets the container inject from constructor types, as a loader for Turbopack, Rspack and webpack.
 * It has to run before the one that compiles TypeScript.
 *
 * @example
 * export default { turbopack: { rules: { '*.{ts,tsx}': { loaders: ['@ioc/autowire/loader'] } } } };
 */
export default function autowire(this: object, source: string, incomingMap?: object | string): void {
  const context = this as Context;
  const wiring = wiringOf(context);
  const file = context.resourcePath;
  const done = context.async();
  wiring
    .wireAsking(file, source, resolverOf(context))
    .then(({ code, map, dependencies }) => {
      for (const dependency of dependencies) context.addDependency(dependency);
      return { code, map: chain(map, incomingMap) };
    })
    .then(({ code, map }) => done(null, code, map && { ...map, file }), done);
}
