import { join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { copyFixture, projectWith } from './support/projects.ts';
import { nodes, run, tool } from './support/run.ts';

let project: string;

beforeAll(async () => {
  project = await projectWith(['core', 'facades']);
  copyFixture('one-copy', project);
});

async function expectOneCopy(program: string, ...args: string[]) {
  expect(JSON.parse(await run(project, program, ...args))).toEqual({
    container: true,
    scope: true,
    error: true,
  });
}

describe('a program that both imports and requires core has one copy of it', () => {
  test.each(Object.entries(nodes))('on %s', (_, node) => expectOneCopy(node, 'main.js'));

  test('on Bun', () => expectOneCopy(tool('.bin/bun'), '--no-install', 'main.js'));

  test('on Deno', () => expectOneCopy(tool('.bin/deno'), 'run', '--allow-read=.', 'main.js'));

  test.each([
    ['for Node', { platform: 'node' }],
    ['for browsers', { platform: 'browser' }],
    ['for workerd', { conditions: ['workerd', 'worker', 'browser'] }],
  ] as const)('bundled by esbuild %s', async (_, options) => {
    const files = { absWorkingDir: project, entryPoints: ['main.js'], outfile: 'esbuild.js' };
    await esbuild.build({ ...files, ...options, bundle: true, format: 'esm' });
    await expectOneCopy(process.execPath, 'esbuild.js');
  });

  test('bundled by Vite', async () => {
    const lib = { entry: 'main.js', formats: ['es'], fileName: 'vite' };
    await vite.build({ root: project, configFile: false, logLevel: 'error', build: { lib } });
    await expectOneCopy(process.execPath, 'dist/vite.js');
  });

  test('bundled by webpack', async () => {
    const output = { path: join(project, 'webpack'), filename: 'main.cjs' };
    const stats = await promisify(webpack)({ context: project, entry: './main.js', mode: 'none', output });
    expect(stats.compilation.errors).toEqual([]);
    await expectOneCopy(process.execPath, 'webpack/main.cjs');
  });
});
