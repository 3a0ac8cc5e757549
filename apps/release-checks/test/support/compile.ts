import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, tool } from './run.ts';

export const oldestCompiler = 5.4;

/** The versions of TypeScript in tools/package.json. */
export const compilers = [oldestCompiler, 5, 6, 7];

const strictest = { strict: true, skipLibCheck: false, declaration: true, noEmit: true, target: 'es2022' };

/** No @types/node, and no library beyond ES2022. */
export const bare = { lib: ['es2022'], types: [] };

/** Rejects with the compiler's messages, if it has any. */
export async function compile(
  project: string,
  version: number,
  files: string[],
  options: object,
): Promise<void> {
  const config = { files, compilerOptions: { ...strictest, ...options } };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  await run(project, process.execPath, tool(`typescript-${version}/bin/tsc`), '--pretty', 'false');
}
