import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type * as Core from '@ioc/core';
import type * as Inspect from '@ioc/core/inspect';
import { Failure } from '../failure.ts';
import type { Wiring } from './wiring.ts';

type Exports = Record<string, unknown>;

const EXPECTED = 'Its default export must be a container, or a function that returns one.';

export async function readWiring(file: string): Promise<Wiring> {
  const exported = defaultExport(await loadModule(file));
  const isFactory = typeof exported === 'function' && !isClass(exported);
  const value = await (isFactory ? exported() : exported);

  for (const load of copiesOfCore(file)) {
    const core = await load<typeof Core>('@ioc/core').catch(() => undefined);
    if (core && value instanceof core.Container) return inspect(value, await load('@ioc/core/inspect'));
  }
  throw new Failure(`exports ${isFactory ? 'a function that returns ' : ''}${describe(value)}. ${EXPECTED}`);
}

/** On Node 20, a `.cts` file that is imported through a loader cannot `require` an ES module, such as core. */
const loadModule = async (file: string): Promise<Exports> =>
  file.endsWith('.cts') ? { default: createRequire(file)(file) } : import(pathToFileURL(file).href);

const isClass = (value: object): boolean => /^class\b/.test(`${value}`);

function defaultExport(module: Exports): unknown {
  // What was compiled to CommonJS arrives one level down.
  const inner = module.default as Exports | undefined;
  const exports = inner?.__esModule ? inner : module;
  if ('default' in exports) return exports.default;
  const names = Object.keys(exports).filter((name) => name !== '__esModule');
  throw new Failure(`has no default export${names.length ? `, only ${names.join(', ')}` : ''}. ${EXPECTED}`);
}

/**
 * Only the copy of core that made a container can read it. That is the project's, which need not be this
 * package's, and which a loader may load twice: once for `import` and once for `require`.
 */
function copiesOfCore(file: string): (<Module>(specifier: string) => Promise<Module>)[] {
  const require = createRequire(file);
  return [
    async (specifier) => import(pathToFileURL(require.resolve(specifier)).href),
    async (specifier) => require(specifier),
    (specifier) => import(specifier),
  ];
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === 'function') return isClass(value) ? `the class ${value.name}` : 'a function';
  if (typeof value !== 'object') return `a ${typeof value}`;
  return 'makeAsync' in value
    ? 'a container from another copy of @ioc/core'
    : 'an object that is no container';
}

function inspect(container: Core.Container, { graph, validate }: typeof Inspect): Wiring {
  const wiring = { problems: validate(container), graph: graph(container) };

  // A node does not say whether its key is bound. But `graph` puts the keys that are bound and then those that
  // are tagged before those that it only reaches, so a key that is tagged last marks where they end.
  const marker = `end-${crypto.randomUUID()}`;
  container.tag(marker, marker);
  const end = graph(container).nodes.findIndex(({ name }) => name === marker);
  const registered = wiring.graph.nodes.filter(
    ({ kind, tags }, index) => index < end || kind === 'deferred' || tags.length > 0,
  );
  return { ...wiring, registered: registered.map(({ id }) => id) };
}
