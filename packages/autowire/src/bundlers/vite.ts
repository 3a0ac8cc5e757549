import { readFileSync } from 'node:fs';
import { normalize } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import type { DevEnvironment } from 'vite';
import type { Options } from '../options.ts';
import { withSlashes } from '../paths.ts';
import { filterOf, plugin } from '../plugin.ts';
import type { Host } from '../project/host.ts';
import { memo } from '../project/memo.ts';
import { type ModuleFacts, outlineOf } from '../read/module.ts';
import type { Transformed } from '../transform.ts';
import { Build, type Bundler, digestOf } from './build.ts';
import { answerOf, type Context, rollupBuilds } from './rollup.ts';

/** `environment` came with Vite 6. Without it, the server's imports are resolved by our resolver alone. */
type ViteContext = Context & { environment?: DevEnvironment };

export function forVite(options?: Options): UnpluginOptions {
  const host: Host = { includes: filterOf(options) };
  // One plugin serves the browser and the server at once. Vitest runs even its client files in Node.
  const hostOf = (environment?: DevEnvironment) => ({
    ...host,
    browser: environment?.config.consumer === 'client' && !process.env.VITEST,
  });
  const builds = rollupBuilds((context) => hostOf((context as ViteContext).environment));
  const served = new Set<Served>();
  const servedIn = memo((environment: DevEnvironment | undefined) => {
    const files = new Served(hostOf(environment), environment);
    served.add(files);
    return files;
  });

  return {
    ...plugin(options, (context: ViteContext, file, source) =>
      host.server
        ? servedIn(context.environment).transform(file, source)
        : builds.transform(context, file, source),
    ),
    vite: {
      // Up to version 7 Vite builds with Rollup, which awaits a hook that Vite 8 declares as synchronous.
      ...(builds.hooks as object),
      configResolved({ command, resolve }) {
        const aliases = resolve.alias.filter(({ find }) => typeof find === 'string');
        host.server = command === 'serve';
        host.alias = Object.fromEntries(aliases.map(({ find, replacement }) => [find, replacement]));
      },
      async watchChange(id, { event }) {
        for (const files of served) await files.changed(normalize(id), event === 'update');
      },
    },
  };
}

/** The files that one environment of the development server has transformed. */
class Served {
  readonly #parsed = new Map<string, ModuleFacts>();
  readonly #digests = new Map<string, string>();
  readonly #host: Host;
  readonly #environment: DevEnvironment | undefined;
  readonly #bundler: Bundler;
  #build: Build;
  /** Files whose new text came with a request, before the watcher reported it. */
  readonly #overtaken = new Set<string>();

  constructor(host: Host, environment: DevEnvironment | undefined) {
    this.#host = host;
    this.#environment = environment;
    this.#build = new Build(host, this.#parsed);
    // `scan` is how Vite's own scanner resolves. It is not public, but without it a package that only gives a
    // type would be optimised for the browser.
    const asScanner = { scan: true, isEntry: false };
    this.#bundler = {
      root: environment?.config.root ?? process.cwd(),
      ask: async (specifier, importer) =>
        environment?.pluginContainer &&
        answerOf(await environment.pluginContainer.resolveId(specifier, withSlashes(importer), asScanner)),
      entries: async () => undefined,
    };
  }

  async transform(file: string, source: string): Promise<Transformed> {
    const { project } = this.#build;
    if (project.hasRead(file) && project.module(file)?.source !== source) this.#overtaken.add(file);
    const result = await this.#build.transform(this.#bundler, file, source);
    if (result.output) this.#digests.set(file, digestOf(result));
    return result;
  }

  /** Has Vite forget the results that a change to another file has outdated. */
  async changed(file: string, isEdit: boolean): Promise<void> {
    if (isEdit ? !this.#editMatters(file) : !/\.(?:[cm]?[jt]sx?|json)$/.test(file)) return;
    const build = new Build(this.#host, this.#parsed);
    this.#build = build;
    for (const [other, digest] of [...this.#digests]) {
      if (!(await build.isStale(this.#bundler, other, digest))) continue;
      this.#digests.delete(other);
      this.#environment?.moduleGraph?.onFileChange(withSlashes(other));
    }
  }

  /** Most edits are inside a function, and tell other files nothing new. */
  #editMatters(file: string): boolean {
    const { project, effects } = this.#build;
    if (this.#overtaken.delete(file) || effects.hasReadCallsIn(file)) return true;
    if (!project.hasRead(file)) return /(?:package|tsconfig[^/\\]*)\.json$/.test(file);
    try {
      const before = project.module(file);
      return !before || outlineOf(before) !== outlineOf(project.read(file, readFileSync(file, 'utf8')));
    } catch {
      return true;
    }
  }
}
