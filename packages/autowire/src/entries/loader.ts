import { dirname } from 'node:path';
import remapping from '@jridgewell/remapping';
import type { LoaderContext } from 'webpack';
import { ignoresTypes } from '../bundlers/droppable.ts';
import { LiveWiring } from '../live-wiring.ts';
import { memo } from '../project/memo.ts';
import { NamedTypes } from '../project/named-types.ts';
import type { SourceMap } from '../source-map.ts';
import type { Ask, Result } from '../wiring.ts';

type Context = LoaderContext<object>;

/** Each compiler has its own aliases. Turbopack shows none, and its processes serve one project. */
const wiringsByCompiler = new WeakMap<object, (browser: boolean) => LiveWiring>();
const NO_COMPILER = {};

function wiringOf(context: Context): LiveWiring {
  if (Object.keys(context.getOptions()).length > 0) {
    throw new TypeError("@ioc/autowire/loader takes no options. The tool's rule chooses the files.");
  }
  const compiler = context._compiler ?? NO_COMPILER;
  const wirings = wiringsByCompiler.get(compiler) ?? memo((browser: boolean) => new LiveWiring({ browser }));
  wiringsByCompiler.set(compiler, wirings);
  return wirings(/^web/.test(context.target));
}

function resolverOf(context: Context): Ask {
  const resolve = context.getResolve({ dependencyType: 'esm' });
  return async (specifier, importer) => {
    const id = await resolve(dirname(importer), specifier);
    return id ? { id } : undefined;
  };
}

/** Turbopack shows no compilation, and starts its processes anew for each production build. */
const namedByCompilation = new WeakMap<object, NamedTypes>();

/** Only for production: in development nothing is dropped, and every edit would outdate the answers. */
function namedTypesOf(context: Context): NamedTypes | undefined {
  if ((context.mode ?? process.env.NODE_ENV) !== 'production') return undefined;
  const compilation = context._compilation ?? NO_COMPILER;
  const named = namedByCompilation.get(compilation) ?? new NamedTypes(context.rootContext);
  namedByCompilation.set(compilation, named);
  return named;
}

async function load(context: Context, source: string): Promise<Result> {
  const { resourcePath: file } = context;
  const named = namedTypesOf(context);
  // Rspack and Turbopack drop an unused class as it is.
  const isWebpack = !!context._compiler && !('rspack' in context._compiler);
  const checksTypes = !ignoresTypes(context.loaders);
  const bundling = { named, droppable: !!named && isWebpack && !checksTypes, checksTypes };
  const result = await wiringOf(context).wireAsking(file, source, resolverOf(context), bundling);
  const { files = [], folders = [] } = named?.reliedOnBy(file) ?? {};
  for (const dependency of [...result.dependencies, ...files]) context.addDependency(dependency);
  for (const folder of folders) context.addContextDependency(folder);
  return result;
}

/** Past an earlier loader too, if there was one. */
function chain(map: SourceMap | undefined, incoming: object | string | undefined) {
  if (!incoming) return map;
  const earlier = typeof incoming === 'string' ? incoming : JSON.stringify(incoming);
  return JSON.parse(map ? remapping([JSON.stringify(map), earlier], () => null).toString() : earlier);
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
  const done = context.async();
  load(context, source).then((result) => done(null, result.code, chain(result.map, incomingMap)), done);
}
