import { normalize } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import type { Options } from './options.ts';
import { memo } from './project/memo.ts';
import { type Host, Project } from './project/project.ts';
import type { ModuleFacts } from './read/module.ts';
import { Transformer } from './transform.ts';

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)(?:\?|$)/;

/** The plugin for every bundler. Each one's own hooks fill in `host` before the first transform. */
export function plugin(options: Options = {}): UnpluginOptions {
  checkOptions(options);
  const host: Host = {};
  const parsed = new Map<string, ModuleFacts>();
  const fresh = () => memo((browser: boolean) => new Transformer(new Project({ ...host, browser }, parsed)));
  let transformerFor = fresh();
  const forget = () => {
    transformerFor = fresh();
  };

  return {
    name: 'ioc-autowire',
    enforce: 'pre',
    buildStart: forget,
    watchChange: forget,
    transform: {
      filter: {
        id: { include: options.include ?? TYPESCRIPT, exclude: options.exclude ?? /[\\/]node_modules[\\/]/ },
      },
      handler(source, id) {
        if (id.startsWith('\0') || /[?&](?:raw|url|worker|sharedworker)(?:&|$)/.test(id)) return undefined;
        const file = id.replace(/\?.*/, '');
        const transformer = transformerFor(host.browser ?? isViteClient(this));
        const { output, dependencies } = transformer.transform(normalize(file), source);
        for (const dependency of dependencies) this.addWatchFile(dependency);
        if (!output) return undefined;
        const map = output.generateMap({ source: file, hires: 'boundary', includeContent: true });
        return { code: output.toString(), map };
      },
    },
    vite: {
      configResolved({ command, resolve }) {
        host.server = command === 'serve';
        host.alias = stringAliases(resolve.alias.map(({ find, replacement }) => [find, replacement]));
      },
    },
    esbuild: {
      onLoadFilter: /\.(?:[cm]?ts|tsx)$/,
      config({ platform = 'browser', bundle, alias = {} }) {
        Object.assign(host, { browser: platform === 'browser', unbundled: !bundle, alias });
      },
    },
    webpack(compiler) {
      compiler.hooks.afterEnvironment.tap('ioc-autowire', () => {
        host.browser = !compiler.options.externalsPresets.node;
        host.alias = stringAliases(Object.entries(compiler.options.resolve.alias ?? {}));
      });
    },
  };
}

/** One Vite plugin serves the browser and the server at once. Vitest runs even its client files in Node. */
function isViteClient(context: object): boolean {
  const { environment } = context as { environment?: { config: { consumer: string } } };
  return environment?.config.consumer === 'client' && !process.env.VITEST;
}

function stringAliases(entries: unknown[][]): Record<string, string> {
  return Object.fromEntries(entries.filter((entry) => entry.every((part) => typeof part === 'string')));
}

function checkOptions(options: Options): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError('autowire() takes an object of options.');
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'include' && name !== 'exclude') {
      throw new TypeError(`autowire() has no option "${name}". Its options are include and exclude.`);
    }
    if (![value ?? []].flat().every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) {
      throw new TypeError(`autowire(): ${name} must be a glob, a regular expression, or an array of them.`);
    }
  }
}
