import { dirname } from 'node:path';
import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import type { Compilation, Compiler, NormalModule } from 'webpack';
import { breakLinesForTypeCheck } from '../added-imports.ts';
import type { Options } from '../options.ts';
import { fileOf, filterOf, NAME, plugin } from '../plugin.ts';
import type { Answer } from '../project/resolver.ts';
import type { ModuleFacts } from '../read/module.ts';
import { allOf, Build, type Bundler, digestOf } from './build.ts';
import { ignoresTypes, makeClassesDroppable } from './droppable.ts';
import { judgeClassesAsWritten } from './webpack-purity.ts';

interface Run {
  build: Build;
  bundler: Bundler;
}

/** A module's `buildInfo` is cached with it, in memory and on disk. */
const notesOf = (module: NormalModule | undefined) => (module?.buildInfo ?? {}) as Record<string, unknown>;

export function forWebpack(options?: Options): UnpluginOptions {
  const parsed = new Map<string, ModuleFacts>();
  const runs = new WeakMap<object, Run>();

  function start(compiler: Compiler, compilation: Compilation): void {
    const build = new Build(
      {
        browser: !compiler.options.externalsPresets.node,
        includes: filterOf(options),
        skipsUnusedFiles: true,
      },
      parsed,
    );
    const bundler = bundlerOf(compiler, compilation);
    runs.set(compilation, { build, bundler });
    judgeClassesAsWritten(compilation);

    compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild.tapPromise(
      NAME,
      async (module) => {
        const digest = notesOf(module)[NAME];
        const isStale =
          digest !== undefined && (await build.isStale(bundler, fileOf(module.resource), digest));
        return isStale || undefined;
      },
    );
    compilation.hooks.finishModules.tap(NAME, () => {
      compilation.fileDependencies.addAll(build.takeFilesToWatch());
    });
  }

  return {
    ...plugin(options, async (context: UnpluginBuildContext, file, source) => {
      const native = context.getNativeBuildContext?.();
      const run = native?.framework === 'webpack' && native.compilation && runs.get(native.compilation);
      if (!run)
        throw new Error("autowire() cannot run in a loader's thread. Use @ioc/autowire/loader there.");
      const result = await run.build.transform(run.bundler, file, source);
      notesOf(native.loaderContext?._module)[NAME] = digestOf(result);
      const { mode, loaders } = native.loaderContext ?? {};
      const mayDrop = mode === 'production' && ignoresTypes(loaders) && !(await run.build.isFollowed());
      if (result.output && mayDrop) makeClassesDroppable(result.output, file);
      if (result.output && !ignoresTypes(loaders)) breakLinesForTypeCheck(result.output, result.midLine);
      return result;
    }),
    webpack(compiler) {
      compiler.hooks.compilation.tap(NAME, (compilation) => start(compiler, compilation));
    },
  };
}

function bundlerOf({ webpack, context: root }: Compiler, compilation: Compilation): Bundler {
  const requests: (string | undefined)[] = [];
  compilation.hooks.addEntry.tap(NAME, (entry) => {
    requests.push(entry instanceof webpack.dependencies.ModuleDependency ? entry.request : undefined);
  });

  // The factory knows externals and replacements, which the resolver does not. The module is never built.
  const find = (request: string, issuer = '') =>
    new Promise<Answer>((resolve) => {
      const data = {
        context: issuer ? dirname(issuer) : root,
        contextInfo: { issuer, issuerLayer: null, compiler: compilation.compiler.name },
        dependencies: [new webpack.dependencies.HarmonyImportDependency(request, 0)],
      };
      compilation.params.normalModuleFactory.create(data, (error, result) => {
        const module = result?.module;
        if (error) resolve('unresolved');
        else if (module instanceof webpack.NormalModule) resolve({ id: module.resource });
        else resolve(module instanceof webpack.ExternalModule ? 'external' : { id: `\0${request}` });
      });
    });

  return {
    root,
    ask: find,
    async entries() {
      const files = requests.map(async (request) => {
        // A loader in front of an entry, as Next.js has, may turn it into any imports at all.
        const answer = request === undefined || request.includes('!') ? undefined : await find(request);
        return typeof answer === 'object' ? answer.id : undefined;
      });
      return allOf(await Promise.all(files));
    },
  };
}
