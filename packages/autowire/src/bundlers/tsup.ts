// With `emitDecoratorMetadata`, tsup puts a plugin before all of the user's that has SWC read each file from disk.
// esbuild stops at the first plugin that loads a file, and has no way to go before it or to follow it. So a file
// that may need autowiring is resolved to a name that this plugin passes over, and it is then given a wired copy.

import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { OnLoadArgs, PluginBuild } from 'esbuild';
import { isInstalled, Resolver } from '../project/resolver.ts';
import { isTypeScript } from '../read/parse.ts';
import { readSource } from '../read/source.ts';
import { withInlineMap } from '../source-map.ts';

type Load = Parameters<PluginBuild['onLoad']>[1];

const UNRENAMED = Symbol('unrenamed');
const SUFFIX = '?autowire=';

/** The build as our plugin should see it: the same, unless tsup's SWC plugin would take every file from it. */
export async function aheadOfSwc(build: PluginBuild): Promise<PluginBuild> {
  const swc = await loadOfSwc(build);
  if (!swc) return build;
  const resolve: PluginBuild['resolve'] = (path, options) =>
    build.resolve(path, { ...options, pluginData: UNRENAMED });
  rename(build, resolve);

  const onLoad: PluginBuild['onLoad'] = (options, load) => {
    build.onLoad({ filter: /\.(?:mts|typescript)$/, namespace: 'file' }, async (args) => {
      if (!args.suffix.startsWith(SUFFIX)) return undefined;
      const path = args.path.replace(/\w+$/, args.suffix.slice(SUFFIX.length));
      const original = { ...args, path, suffix: '' };
      const wired = await load(original);
      const contents = await compile(swc, original, wired?.contents ?? readSource(path));
      return { ...wired, contents, loader: 'jsx', watchFiles: [path, ...(wired?.watchFiles ?? [])] };
    });
    build.onLoad(options, load);
  };
  return { ...build, resolve, onLoad };
}

/** Setting the plugin up a second time gives its callback, with the options that the user gave tsup for SWC. */
async function loadOfSwc(build: PluginBuild): Promise<Load | undefined> {
  const names = build.initialOptions.plugins?.map(({ name }) => name) ?? [];
  // tsup's plugin sets `keepNames`, unless it has found no SWC and stands aside.
  if (!names.includes('modify-options') || !build.initialOptions.keepNames) return undefined;
  let load: Load | undefined;
  await build.initialOptions.plugins?.[names.indexOf('swc')]?.setup({
    ...build,
    onLoad(_options, callback) {
      load = callback;
    },
  });
  return load;
}

function rename(build: PluginBuild, resolve: PluginBuild['resolve']): void {
  const resolver = new Resolver({});
  build.onResolve({ filter: /./ }, async ({ path, pluginData, ...options }) => {
    if (pluginData === UNRENAMED || isInstalled(options.importer)) return undefined;
    const found = await resolve(path, options);
    const file = found.path;
    const isPlain = found.namespace === 'file' && !found.suffix && !found.external;
    if (!isPlain || !/\.tsx?$/.test(file) || !isTypeScript(file)) return undefined;
    // The name also tells esbuild how a default import of CommonJS works, as package.json would have.
    const extension = resolver.manifestOf(file).type === 'module' ? 'mts' : 'typescript';
    return { ...found, path: file.replace(/\w+$/, extension), suffix: SUFFIX + file.replace(/.*\./, '') };
  });

  // tsup watches the files that the metafile names.
  build.onEnd((result) => {
    const text = JSON.stringify(result.metafile)?.replace(/\.(?:mts|typescript)\?autowire=/g, '.');
    if (text) result.metafile = JSON.parse(text);
  });
}

async function compile(swc: Load, args: OnLoadArgs, wired: string | Uint8Array): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'ioc-autowire-'));
  try {
    const copy = join(folder, basename(args.path));
    await writeFile(copy, wired);
    const output = String((await swc({ ...args, path: copy }))?.contents);
    const [, code = output, map] = /^(.*)\/\/# sourceMappingURL=data:.*;base64,(.*)$/s.exec(output) ?? [];
    if (map === undefined) return code;
    return withInlineMap(code, {
      ...JSON.parse(Buffer.from(map, 'base64').toString()),
      sources: [basename(args.path)],
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}
