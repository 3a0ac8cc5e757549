import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { likeTsc } from './like-tsc.ts';
import { node, project, tools } from './tools.ts';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

test.each(Object.keys(likeTsc))('the loader runs what tsc runs: %s', async (title) => {
  const { files, output, project: tsconfig = '.' } = likeTsc[title];
  const root = project(files);
  const loaded = await tools.loader(root);

  await promisify(execFile)(process.execPath, [tsc, '-p', tsconfig], { cwd: root }).catch(({ stdout }) => {
    throw new Error(stdout);
  });
  expect(await node(root, 'out/main.js')).toEqual(output);
  expect(loaded).toEqual(output);
});
