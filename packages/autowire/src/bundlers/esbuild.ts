import { dirname, join, resolve } from 'node:path';
import type { BuildOptions, ImportKind, PluginBuild } from 'esbuild';
import type { UnpluginOptions } from 'unplugin';
import type { Options } from '../options.ts';
import { filterOf, plugin } from '../plugin.ts';
import type { Answer } from '../project/resolver.ts';
import type { ModuleFacts } from '../read/module.ts';
import { allOf, Build, type Bundler } from './build.ts';
import {
  type AskWithGuess,
  type Guess,
  letOtherPluginsAnswer,
  sparingCrowdedFolders,
} from './crowded-folders.ts';
import { makeClassesDroppable } from './droppable.ts';

export function forEsbuild(esbuild: PluginBuild, options?: Options): UnpluginOptions {
  const hasOtherPlugins = letOtherPluginsAnswer(esbuild);
  const parsed = new Map<string, ModuleFacts>();
  let run: { build: Build; bundler: Bundler } | undefined;

  function start() {
    const { platform = 'browser', bundle, conditions, alias = {} } = esbuild.initialOptions;
    const host = {
      browser: platform === 'browser',
      unbundled: !bundle,
      conditions,
      includes: filterOf(options),
    };
    const build = new Build(host, parsed);
    const bundler = bundlerOf(esbuild);
    const ask = sparingCrowdedFolders(bundler.ask, build.project.resolver, alias, hasOtherPlugins);
    return { build, bundler: { ...bundler, ask } };
  }

  return {
    ...plugin(options, async (_context, file, source) => {
      run ??= start();
      const { build, bundler } = run;
      const { output } = await build.transform(bundler, file, source);
      if (output && (build.mayBeLibrary || !(await build.isFollowed()))) makeClassesDroppable(output, file);
      // esbuild transforms every file on every rebuild, so it does not matter which file watches which.
      return { output, dependencies: build.takeFilesToWatch() };
    }),
    buildStart() {
      run = undefined;
    },
    esbuild: { onLoadFilter: /\.(?:[cm]?ts|tsx)$/ },
  };
}

function bundlerOf(esbuild: PluginBuild): Omit<Bundler, 'ask'> & { ask: AskWithGuess } {
  const { initialOptions } = esbuild;
  const { absWorkingDir: root = process.cwd() } = initialOptions;

  async function find(
    specifier: string,
    kind: ImportKind,
    resolveDir: string,
    importer?: string,
    pluginData?: Guess,
  ): Promise<Answer> {
    const namespace = importer && 'file';
    const found = await esbuild.resolve(specifier, { kind, resolveDir, importer, namespace, pluginData });
    if (found.errors.length > 0) return 'unresolved';
    if (found.external) return 'external';
    return { id: found.namespace === 'file' ? found.path + found.suffix : `\0${found.namespace}` };
  }

  return {
    root,
    ask: async (specifier: string, importer: string, guess?: Guess) =>
      initialOptions.bundle
        ? find(specifier, 'import-statement', dirname(importer), importer, guess)
        : undefined,

    async entries(project) {
      const { bundle, stdin } = initialOptions;
      if (!bundle) return undefined;
      const files = await Promise.all(
        entryPointsOf(initialOptions).map(async (path) => {
          const answer = await find(resolve(root, path), 'entry-point', root);
          return typeof answer === 'object' ? answer.id : undefined;
        }),
      );
      if (!stdin) return allOf(files);
      const file = join(resolve(root, stdin.resolveDir ?? ''), `<stdin>.${stdin.loader ?? 'js'}`);
      try {
        project.read(file, Buffer.from(stdin.contents).toString());
        return allOf([...files, file]);
      } catch {
        return undefined;
      }
    },
  };
}

/** tsup injects its shims from `node_modules`, and they import nothing of the project's. */
function entryPointsOf({ entryPoints = [], inject = [] }: BuildOptions): string[] {
  const paths = Object.values(entryPoints).map((entry) => (typeof entry === 'string' ? entry : entry.in));
  return [...paths, ...inject.filter((path) => !path.includes('node_modules'))];
}
