import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Library } from './library.ts';
import { REQUEST, type Scenario, type Service } from './scenarios.ts';

export type Constructor = new (...args: unknown[]) => object;

export interface Program extends Scenario {
  classOf(name: string): Constructor;
  /** The same graph, wired with `new`. */
  readonly byHand: Library;
}

/**
 * Writes a scenario out as a module and loads it. Classes made in a loop would share their code, and with
 * it the engine's type feedback, as no real program's do.
 */
export async function load(scenario: Scenario): Promise<Program> {
  const folder = mkdtempSync(join(tmpdir(), 'ioc-benchmark-'));
  try {
    const file = join(folder, 'program.mjs');
    writeFileSync(file, sourceOf(scenario));
    const { classes, byHand } = await import(pathToFileURL(file).href);
    return { ...scenario, classOf: (name) => classes[name], byHand };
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
