import { fork } from 'node:child_process';
import { once } from 'node:events';
import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure } from '../failure.ts';
import { loaderFor } from './loader.ts';
import type { Reply, Wiring } from './wiring.ts';

export interface LoadOptions {
  /** By default, whether the project depends on `@ioc/autowire`. */
  readonly autowire?: boolean;
  /** In seconds. */
  readonly timeout: number;
}

const STANDARD_ERROR = 2;

/**
 * Reads a module's container in a process of its own. So the module's timers cannot keep the command running,
 * its `process.exit` cannot pass a check, and what it prints stays out of the command's output.
 */
export async function load(module: string, { autowire, timeout }: LoadOptions): Promise<Wiring> {
  const file = findFile(module);
  const loader = loaderFor(file, autowire);
  const reader = fork(new URL('reader.js', import.meta.url), [file], {
    execArgv: ['--import', loader.url],
    env: { ...process.env, ...loader.env },
    stdio: ['ignore', STANDARD_ERROR, STANDARD_ERROR, 'ipc'],
    timeout: Math.ceil(timeout * 1000),
    killSignal: 'SIGKILL',
  });
  let reply: Reply['ioc'] | undefined;
  reader.on('message', (message: Partial<Reply> | null) => {
    reply ??= message?.ioc;
  });
  const [code, signal] = await once(reader, 'close');

  if (reply && 'wiring' in reply) return reply.wiring;
  if (reply) throw new Failure(`${module} ${reply.failure}`);
  const fault = reader.killed
    ? `was still loading after ${timeout} s (see --timeout)`
    : `ended the process (${signal ?? `exit code ${code}`}) before it gave a container`;
  throw new Failure(`${module} ${fault}. It should create the container, and not start the application.`);
}

function findFile(module: string): string {
  const path = resolve(module);
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new Failure(`There is no file ${path}.`);
  if (!found.isFile())
    throw new Failure(`${path} is not a file. Name the module that exports the container.`);
  return realpathSync(path);
}
