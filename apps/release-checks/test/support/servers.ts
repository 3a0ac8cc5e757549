import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { env } from './run.ts';

export interface Server {
  readonly url: string;
  /** All that it has printed so far. */
  output(): string;
  stop(): Promise<void>;
}

/** Starts a program that listens on a port of its choice, and prints that as JSON or in a loopback URL. */
export async function startServer(cwd: string, program: string, ...args: string[]): Promise<Server> {
  // In a group of its own, so that its children stop with it.
  const child = spawn(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  let output = '';
  const port = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      output += chunk;
      const found = /(?:"port":|127\.0\.0\.1:)([1-9]\d*)\D/.exec(output)?.[1];
      if (found) resolve(found);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    exited.then(() => reject(new Error(`${program} ended before it listened.\n${output}`)), reject);
  });
  return {
    url: `http://127.0.0.1:${port}`,
    output: () => output,
    async stop() {
      if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid, 'SIGKILL');
      await exited;
    },
  };
}
