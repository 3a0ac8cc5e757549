import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Library } from './library.ts';
import { REQUEST, type Scenario, type Service } from './scenarios.ts';

export type Constructor = new (...args: unknown[]) => object;

type Factory = (...args: unknown[]) => object;

/** How a factory asks its argument for a dependency, in each library's words. */
const ASKING = {
  make: (need: string) => `c.make(${need})`,
  get: (need: string) => `c.get(${need})`,
  resolve: (need: string) => `c.resolve(${need})`,
  cradle: (need: string) => `c.${need}`,
};

export interface Program extends Scenario {
  classOf(name: string): Constructor;
  /** A factory that asks its first argument for each of the keys. */
  factoryOf(name: string, asking: keyof typeof ASKING, keys: readonly unknown[]): Factory;
  /** A factory that takes its dependencies as arguments. */
  injectedOf(name: string): Factory;
  /** The same graph, wired with `new`. */
  readonly byHand: Library;
}

/**
 * Writes a scenario out as a module and loads it. Classes and factories made in a loop would share their
 * code, and with it the engine's type feedback, as no real program's do.
 */
export async function load(scenario: Scenario): Promise<Program> {
  const folder = mkdtempSync(join(tmpdir(), 'ioc-benchmark-'));
  try {
    const file = join(folder, 'program.mjs');
    writeFileSync(file, `${sourceOf(scenario)}\n${factoriesOf(scenario)}`);
    const { classes, factories, byHand } = await import(pathToFileURL(file).href);
    return {
      ...scenario,
      classOf: (name) => classes[name],
      factoryOf: (name, asking, keys) => factories[name][asking](...keys),
      injectedOf: (name) => factories[name].injected,
      byHand,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function sourceOf({ services, roots }: Scenario): string {
  const byName = new Map(services.map((service) => [service.name, service]));
  const construct = ({ name, needs }: Service): string => `new ${name}Class(${needs.map(expressionOf)})`;
  const expressionOf = (name: string): string => {
    const service = byName.get(name);
    return service?.lifetime === 'transient' ? construct(service) : name;
  };
  const declare = (lifetime: string): string =>
    services
      .filter((service) => service.lifetime === lifetime)
      .map((service) => `const ${service.name} = ${construct(service)};`)
      .join('\n');
  const classes = services.map(
    ({ name, needs }) =>
      `class ${name}Class { constructor(${needs}) { ${needs.map((need) => `this.${need} = ${need};`).join(' ')} } }`,
  );
  return `${classes.join('\n')}
    export const classes = { ${services.map(({ name }) => `${name}: ${name}Class`)} };
    export const byHand = () => () => {
      ${declare('singleton')}
      const makers = [${roots.map((root) => `() => ${expressionOf(root)}`)}];
      return {
        make: (index) => makers[index](),
        request: (${REQUEST}) => { ${declare('scoped')} return [${roots.map(expressionOf)}]; },
      };
    };`;
}

function factoriesOf({ concretes, services }: Scenario): string {
  if (concretes === 'classes') return '';
  const entries = services.map(({ name, needs }) => {
    const asking = Object.entries(ASKING).map(
      ([words, ask]) => `${words}: (${needs}) => (c) => new ${name}Class(${needs.map(ask)})`,
    );
    return `${name}: { injected: (${needs}) => new ${name}Class(${needs}), ${asking} }`;
  });
  return `export const factories = { ${entries.join(',\n')} };`;
}
