import { cpSync, readFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { library } from '../../tsup.base.ts';

const licences = ['cytoscape', '@dagrejs/dagre'].map(
  (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
);

const command: Options = {
  entry: { main: 'src/main.ts', reader: 'src/load/reader.ts' },
  outDir: 'dist/command',
  clean: true,
  format: 'esm',
  target: 'es2022',
  removeNodeProtocol: false,
};

const page: Options = {
  entry: ['page/main.ts'],
  outDir: 'dist/page',
  clean: true,
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  banner: { js: `/*! This script includes:\n\n${licences.join('\n')}*/` },
  onSuccess: async () => cpSync('page/public', 'dist/page', { recursive: true }),
};

// The three builds run side by side, so each cleans only what is its own.
export default [library(['src/index.ts'], { clean: ['!command/**', '!page/**'] }), command, page];
