import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Section } from '../section.ts';
import { table } from '../table.ts';

/** The tests fail above `limit`, which is in bytes, minified and gzipped. */
export const BUNDLES = [
  { source: "export { Container, token } from '@ioc/core'", external: [], limit: 21_300 },
  { source: "export { token } from '@ioc/core'", external: [], limit: 999 },
  { source: "export * from '@ioc/contextual'", external: ['@ioc/core'], limit: 1500 },
  { source: "export * from '@ioc/facades'", external: ['@ioc/core'], limit: 2000 },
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

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

export const size: Section = {
  rows: ['size'],
  async run() {
    const bundles = BUNDLES.map((bundle) => ({ ...bundle, bytes: sizeOf(bundle) }));
    return {
      table: table(
        ['Bundle', 'Size'],
        bundles.map(({ source, bytes }) => [`\`${source}\``, kilobytes(bytes)]),
      ),
      verdicts: bundles.map(({ source, bytes, limit }) => [
        source,
        kilobytes(bytes),
        '',
        kilobytes(limit),
        bytes <= limit ? 'met' : '**missed**',
      ]),
    };
  },
};
