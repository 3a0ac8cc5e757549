// bun --preload @ioc/autowire/bun src/main.ts

import { dirname, resolve } from 'node:path';
import { LiveWiring } from '../live-wiring.ts';
import { NamedTypes } from '../project/named-types.ts';
import { readSource } from '../read/source.ts';

/** The part of Bun's plugin interface that is used here. There is no `config` at run time. */
interface Builder {
  config?: { entrypoints?: string[]; target?: string; conditions?: string | string[] };
  onLoad(
    options: { filter: RegExp },
    load: (args: { path: string }) => { contents: string; loader: string },
  ): void;
}

const OWN_TYPESCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.(?:[cm]?ts|tsx)$/;

function setup(build: Builder): void {
  const { target = build.config ? 'browser' : 'bun', conditions = [] } = build.config ?? {};
  const wiring = new LiveWiring({
    server: !build.config,
    requires: () => !build.config,
    browser: target === 'browser',
    conditions: [target, conditions].flat(),
  });
  const [entry] = build.config?.entrypoints ?? [];
  const named = entry === undefined ? undefined : new NamedTypes(dirname(resolve(entry)));
  build.onLoad({ filter: OWN_TYPESCRIPT }, ({ path }) => {
    const { code, dependencies } = wiring.wire(path, readSource(path), { named, droppable: !!named });
    if (!build.config) for (const file of [path, ...dependencies]) watch(file);
    return { contents: code, loader: path.endsWith('x') ? 'tsx' : 'ts' };
  });
}

/** `--watch` and `--hot` follow only the files that Bun reads itself, so it is made to read this one as text. */
function watch(file: string): void {
  import(`${file}?raw`).catch(() => {
    // A file that has gone is for the program's own import to report.
  });
}

/**
 * Lets the container inject from constructor types, in `Bun.build`.
 * For `bun run` and `bun test` it is enough to preload this module.
 *
 * @example
 * await Bun.build({ entrypoints: ['src/main.ts'], outdir: 'dist', plugins: [autowire()] });
 */
export default function autowire(...options: []): { name: string; setup(build: object): void } {
  if (options.length > 0) throw new TypeError('autowire() for Bun takes no options.');
  return { name: 'ioc-autowire', setup };
}

(globalThis as { Bun?: { plugin(plugin: object): void } }).Bun?.plugin(autowire());
