import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root } from '../../src/packages.ts';
import { run, toolsFolder } from './run.ts';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
  }
}

export default async function setup(project: TestProject): Promise<() => void> {
  await run(toolsFolder, 'pnpm', 'install', '--frozen-lockfile');
  await run(root, 'pnpm', 'run', 'tarballs');

  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ioc-release-')));
  project.provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
