// Times the Rollup plugin's transform hook, source map included, on generated projects.

import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import autowire from '../src/rollup.ts';

const LINES = 200;
const ROUNDS = 5;

interface Hooks {
  buildStart(this: object, options: { input: string[] }): void;
  transform: { handler(this: object, source: string, id: string): Promise<{ code: string } | undefined> };
}

const method = (index: number) => `
  async find${index}(id: string, limit = 10): Promise<string[]> {
    const rows = this.cache.get(id) ?? [];
    if (rows.length > limit) {
      throw new RangeError(\`Too many rows for \${id}\`);
    }
    return rows.filter((row) => row !== '').map((row) => row.trim());
  }
`;

/** Each gives a file's imports of the services that it needs. */
const shapes: Record<string, (needs: number[]) => string> = {
  'type imports of each file': (needs) =>
    needs.map((n) => `import type { Service${n} } from './service-${n}.ts';`).join('\n'),
  'one barrel that every file loads': (needs) =>
    `import { limit, ${needs.map((n) => `type Service${n}`).join(', ')} } from './index.ts';`,
  'the same, and every file acts': (needs) =>
    `import { limit, ${needs.map((n) => `type Service${n}`).join(', ')} } from './index.ts'; console.log();`,
  'types only, through one barrel': (needs) =>
    `import type { ${needs.map((n) => `Service${n}`).join(', ')} } from './index.ts';`,
};

/** A class that takes three earlier ones. */
function service(index: number, imports: (needs: number[]) => string): string {
  const needs = index < 8 ? [] : [index >> 1, index >> 2, index >> 3];
  let source = `${imports(needs)}

export class Service${index} {
  private cache = new Map<string, string[]>();

  constructor(
${needs.map((n) => `    private service${n}: Service${n},`).join('\n')}
    private retries = limit,
  ) {}
`;
  for (let count = 0; source.split('\n').length < LINES; count++) source += method(count);
  return `${source}}\n`;
}

/** The median round's CPU time, in milliseconds a file. Each round has a new plugin, so nothing is cached. */
async function measure(folder: string, size: number, imports: (needs: number[]) => string): Promise<string> {
  const files = Array.from({ length: size }, (_, index) => ({
    path: join(folder, `service-${index}.ts`),
    source: service(index, imports),
  }));
  const entry = join(folder, 'index.ts');
  const exports = files.map((_, index) => `export * from './service-${index}.ts';`);
  mkdirSync(folder);
  writeFileSync(entry, `export const limit = 3;\n${exports.join('\n')}`);
  for (const { path, source } of files) writeFileSync(path, source);

  const context = {
    addWatchFile() {},
    resolve: async (specifier: string, importer = entry) => ({ id: resolve(dirname(importer), specifier) }),
  };
  const rounds: number[] = [];
  while (rounds.length < ROUNDS) {
    const hooks = autowire() as unknown as Hooks;
    const start = process.cpuUsage();
    hooks.buildStart.call(context, { input: [entry] });
    for (const { path, source } of files) {
      const result = await hooks.transform.handler.call(context, source, path);
      if (!result?.code.includes('ioc.signatures')) throw new Error(`${path} was not autowired`);
    }
    const { user, system } = process.cpuUsage(start);
    rounds.push((user + system) / 1000 / size);
  }
  return rounds.toSorted((a, b) => a - b)[ROUNDS >> 1]?.toFixed(2) ?? '';
}

const root = realpathSync(mkdtempSync(join(tmpdir(), 'autowire-bench-')));
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  console.log(`CPU time for a file of ${LINES} lines with a class`);
  for (const [index, [shape, imports]] of Object.entries(shapes).entries()) {
    for (const size of [500, 4000]) {
      console.log(
        `${shape}, ${size} files: ${await measure(join(root, `${index}-${size}`), size, imports)} ms`,
      );
    }
  }
} finally {
  rmSync(root, { recursive: true });
}
