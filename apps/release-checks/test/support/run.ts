import { execFile } from 'node:child_process';
import { join } from 'node:path';

export const toolsFolder = join(import.meta.dirname, '../../tools');

/** A file installed from tools/package.json. */
export const tool = (path: string): string => join(toolsFolder, 'node_modules', path);

export const nodes = { 'Node 20.19': tool('node-20/bin/node'), 'Node 24': process.execPath };

// pnpm's launchers set NODE_PATH, which would lend the workspace's modules to a project that lacks them.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_PATH|NODE_ENV|VITEST.*|npm_(package|lifecycle)_.*)$/.test(name),
);
export const env = {
  ...Object.fromEntries(inherited),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
};

/** Gives the program's standard output, or rejects with all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: Infinity, timeout: 600_000 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout.trim());
    });
  });
}
