import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import pMap from 'p-map';
import { compile, needsBuildStep } from './compile.ts';
import { instrument, usesVitest } from './instrument.ts';
import type { Block, Problem } from './page.ts';

const AUTOWIRED_PAGES = ['packages/autowire/README.md', 'docs/autowiring.md'].map(normalize);
const VITEST = fileURLToPath(new URL('vitest.mjs', import.meta.resolve('vitest/package.json')));
const TIMEOUT_MS = 120_000;

/** Gives each block a process of its own, because the process-wide container would link them otherwise. */
export async function runBlocks(blocks: readonly Block[], folder: string): Promise<Problem[]> {
  writeFileSync(join(folder, 'vitest.config.js'), `export default { test: { testTimeout: ${TIMEOUT_MS} } };`);
  const run = async (block: Block, index: number): Promise<Problem[]> => {
    const isCompiled = needsBuildStep(block);
    const file = `block-${index}-${usesVitest(block) ? 'run.test' : 'run'}.${isCompiled ? 'js' : block.language}`;
    writeFileSync(join(folder, file), isCompiled ? compile(block, instrument(block)) : instrument(block));
    const failure = await failureOf([...runnerOf(block), file], folder);
    if (failure === undefined) return [];
    const message = failure.replaceAll(new RegExp(`[^\\s(]*${file}`, 'g'), () => block.page);
    return [{ page: block.page, line: block.line, message }];
  };
  return (await pMap(blocks, run, { concurrency: Math.min(availableParallelism(), 8) })).flat();
}

/** Node only strips types, so the other pages' examples are shown to need no build step. */
function runnerOf(block: Block): string[] {
  if (usesVitest(block)) return [VITEST, 'run'];
  return AUTOWIRED_PAGES.includes(normalize(block.page)) ? ['--import', '@ioc/autowire/register'] : [];
}

const failureOf = (args: string[], cwd: string): Promise<string | undefined> =>
  new Promise((resolve) => {
    const options = { cwd, timeout: TIMEOUT_MS, killSignal: 'SIGKILL' } as const;
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      if (!error) resolve(undefined);
      else resolve(`The example ${error.killed ? 'did not end by itself' : 'failed'}.\n${stdout}${stderr}`);
    });
  });
