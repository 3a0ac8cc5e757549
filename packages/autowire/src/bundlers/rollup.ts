import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import MagicString from 'magic-string';
import type { NormalizedInputOptions } from 'rollup';
import type { UnpluginOptions } from 'unplugin';
import type { Options } from '../options.ts';
import { fileOf, filterOf, NAME, plugin } from '../plugin.ts';
import type { Host } from '../project/host.ts';
import { type Answer, isInstalled } from '../project/resolver.ts';
import type { ModuleFacts } from '../read/module.ts';
import { isTypeScript } from '../read/parse.ts';
import { allOf, Build, type Bundler, digestOf } from './build.ts';
import { makeClassesDroppable } from './droppable.ts';
import { unlessStalled } from './stall.ts';

/** What Rollup and Rolldown both give a hook. Vite adds `environment`, and other tools may give less. */
export interface Context {
  addWatchFile(file: string): void;
  resolve?(
    specifier: string,
    importer?: string,
    options?: { custom: Record<string, object> },
  ): Promise<Resolved | null>;
  getModuleInfo?(id: string): { isEntry: boolean } | null;
  meta?: object;
  environment?: { config: { root: string } };
}

type Input = Partial<Pick<NormalizedInputOptions, 'input' | 'plugins'>>;

interface Resolved {
  id: string;
  external?: unknown;
}

export function forRollup(options?: Options): UnpluginOptions {
  const { transform, hooks } = rollupBuilds(() => ({ includes: filterOf(options) }));
  return { ...plugin(options, transform), rollup: hooks };
}

/** The hooks of Rollup's interface, which Vite shares when it builds. */
export function rollupBuilds(hostOf: (context: Context) => Host) {
  const parsed = new Map<string, ModuleFacts>();
  const start = (context: Context, { input = [], plugins = [] }: Input) => ({
    build: new Build(hostOf(context), parsed),
    input: Object.values(input),
    hasCommonJs: plugins.some(({ name }) => name === 'commonjs'),
    guard: unlessStalled(),
  });
  type Run = ReturnType<typeof start>;

  // One plugin may serve several builds at once. Rolldown has no object that lasts for a build.
  const runs = new WeakMap<object, Run>();
  const keyOf = (context: Context) => context.environment ?? context.meta ?? context;
  let latest: Run | undefined;

  function runOf(context: Context): { build: Build; bundler: Bundler } {
    latest ??= start(context, {});
    const { build, input, hasCommonJs, guard } = runs.get(keyOf(context)) ?? latest;
    const find = (specifier: string, importer?: string) =>
      guard(async () => {
        const installed = hasCommonJs ? await findInstalled(context, specifier, importer) : undefined;
        return installed ?? (context.resolve && answerOf(await context.resolve(specifier, importer)));
      });
    const root =
      context.environment?.config.root ?? dirname(input.find(isAbsolute) ?? resolve('package.json'));
    return { build, bundler: { root, ask: find, entries: () => entriesOf(input, find) } };
  }

  const isEntry = (context: Context, id: string) => context.getModuleInfo?.(id)?.isEntry;

  return {
    async transform(context: Context, file: string, source: string) {
      const { build, bundler } = runOf(context);
      const result = await build.transform(bundler, file, source, isEntry(context, file));
      return isTypeScript(file) ? { ...result, meta: { [NAME]: digestOf(result) } } : result;
    },
    hooks: {
      buildStart(this: Context, options: Input = {}) {
        latest = start(this, options);
        runs.set(keyOf(this), latest);
      },
      async shouldTransformCachedModule(
        this: Context,
        { id, meta }: { id: string; meta: Record<string, unknown> },
      ) {
        if (!(NAME in meta)) return undefined;
        const { build, bundler } = runOf(this);
        return (await build.isStale(bundler, fileOf(id), meta[NAME], isEntry(this, id))) || undefined;
      },
      renderChunk: forLaterBundlers,
      // Not in `buildEnd`, where early versions of Rollup 4 refuse it.
      moduleParsed(this: Context) {
        for (const file of runOf(this).build.takeFilesToWatch()) this.addWatchFile(file);
      },
    },
  };
}

/** Rollup drops unused classes as they are, but a library that it writes may be bundled by esbuild. */
function forLaterBundlers(
  code: string,
  _chunk: object,
  { format }: { format: string },
  meta?: { chunks: Record<string, { isEntry: boolean; exports: string[] }> },
) {
  if (format !== 'es' || !code.includes('ioc.signatures')) return null;
  if (!Object.values(meta?.chunks ?? {}).some(({ isEntry, exports }) => isEntry && exports.length > 0))
    return null;
  const output = new MagicString(code);
  makeClassesDroppable(output, 'chunk.jsx');
  return output.hasChanged()
    ? { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) }
    : null;
}

export function answerOf(found: Resolved | null): Answer {
  if (!found) return 'unresolved';
  // The CommonJS plugin stands a module of its own in for a file that it has converted.
  return found.external ? 'external' : { id: found.id.replace(/^\0(.*)\?commonjs-[\w-]+$/, '$1') };
}

/**
 * The CommonJS plugin loads what an `import` resolves to, with all that it requires, which may fail for a package
 * that only gives a type. It does not do so for a `require`.
 */
async function findInstalled(
  context: Context,
  specifier: string,
  importer?: string,
): Promise<Answer | undefined> {
  const found = await context.resolve?.(specifier, importer, {
    custom: { 'node-resolve': { isRequire: true } },
  });
  return found && !found.external && isInstalled(found.id) ? { id: found.id, required: true } : undefined;
}

async function entriesOf(
  input: string[],
  find: (specifier: string, importer?: string) => Promise<Answer | undefined>,
): Promise<string[] | undefined> {
  async function filesOf(specifier: string, importer?: string): Promise<string[] | undefined> {
    const answer = await find(specifier, importer).catch(() => undefined);
    if (typeof answer !== 'object') return undefined;
    if (!answer.id.endsWith('.html')) return [answer.id.startsWith('\0') ? answer.id : resolve(answer.id)];
    const scripts = moduleScriptsOf(answer.id);
    return scripts && allOf(await Promise.all(scripts.map((src) => filesOf(src, answer.id))))?.flat();
  }
  return allOf(await Promise.all(input.map((specifier) => filesOf(specifier))))?.flat();
}

/** The sources of a page's module scripts. Undefined if one is written in the page, or there is no such file. */
function moduleScriptsOf(page: string): string[] | undefined {
  try {
    const tags = readFileSync(page, 'utf8').match(/<script\b[^>]*\btype=["']?module\b[^>]*>/gi) ?? [];
    const sources = allOf(tags.map((tag) => /\ssrc=["']?([^\s"'>]+)/i.exec(tag)?.[1]));
    return sources?.map((src) => (src.startsWith('/') ? src : resolve(dirname(page), src)));
  } catch {
    return undefined;
  }
}
