// Times the Rollup plugin's transform hook, source map included, on a generated project.

import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import autowire from '../src/rollup.ts';

const FILES = 1000;
const LINES = 200;
const ROUNDS = 5;

interface Hooks {
  transform: { handler(this: object, source: string, id: string): { code: string } | undefined };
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

/** A class that takes three earlier ones, by `import type`. */
function service(index: number): string {
  const needs = index < 8 ? [] : [index >> 1, index >> 2, index >> 3];
  let source = `${needs.map((n) => `import type { Service${n} } from './service-${n}.ts';`).join('\n')}

export class Service${index} {
  private cache = new Map<string, string[]>();

  constructor(
${needs.map((n) => `    private service${n}: Service${n},`).join('\n')}
    private retries = 3,
  ) {}
`;
  for (let count = 0; source.split('\n').length < LINES; count++) source += method(count);
  return `${source}}\n`;
}

/** The median round's mean, in milliseconds a file. Each round has a new plugin, so nothing is cached. */
function measure(files: [string, string][], changes: boolean): string {
  const context = { addWatchFile() {} };
  const rounds = Array.from({ length: ROUNDS }, () => {
    const { handler } = (autowire() as unknown as Hooks).transform;
    const start = performance.now();
    for (const [file, source] of files) {
      if (!!handler.call(context, source, file) !== changes) throw new Error(`Wrong result for ${file}`);
    }
    return (performance.now() - start) / files.length;
  });
  return rounds.toSorted((a, b) => a - b)[ROUNDS >> 1]?.toFixed(3) ?? '';
}

const root = realpathSync(mkdtempSync(join(tmpdir(), 'autowire-bench-')));
try {
  const services = Array.from({ length: FILES }, (_, index): [string, string] => [
    join(root, `service-${index}.ts`),
    service(index),
  ]).reverse();
  for (const [file, source] of services) writeFileSync(file, source);
  const classless = services.map(([file, source]): [string, string] => [file, source.replace('class', '')]);

  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  console.log(`${LINES} lines with a class: ${measure(services, true)} ms a file`);
  console.log(`${LINES} lines with no class: ${measure(classless, false)} ms a file`);
} finally {
  rmSync(root, { recursive: true });
}
