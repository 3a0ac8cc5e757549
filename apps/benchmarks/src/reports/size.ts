import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { table } from '../table.ts';

/** Bytes, minified and gzipped. The tests fail above `limit`, which for core only stops growth: it is over its target. */
export const BUNDLES = [
  { source: "export { Container, token } from '@ioc/core'", external: [], target: 8000, limit: 15_100 },
  { source: "export * from '@ioc/contextual'", external: ['@ioc/core'], target: 1500, limit: 1500 },
  { source: "export * from '@ioc/facades'", external: ['@ioc/core'], target: 1500, limit: 1500 },
];

export function sizeOf({ source, external }: { source: string; external: string[] }): number {
  const stdin = { contents: source, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({
    stdin,
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(''), { level: 9 }).length;
}

export function size(): string {
  const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;
  const rows = BUNDLES.map((bundle) => {
    const bytes = sizeOf(bundle);
    return [
      `\`${bundle.source}\``,
      kilobytes(bytes),
      kilobytes(bundle.target),
      bytes <= bundle.target ? 'met' : '**missed**',
    ];
  });
  return table(['Bundle', 'Size', 'Target', ''], rows);
}
