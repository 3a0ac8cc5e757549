import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './measure.ts';

/** One process: a file of `workers/`, which uses `turns.ts`. */
export interface Job {
  readonly worker: string;
  readonly args: readonly string[];
  readonly flags?: readonly string[];
}

export const workerPath = (name: string): string =>
  fileURLToPath(new URL(`./workers/${name}.ts`, import.meta.url));

/** Runs every job in a new process in each round. Gives, for each job, what it handed in each time. */
export async function sampleRounds(jobs: readonly Job[], rounds: number): Promise<number[][][]> {
  const results: number[][][] = [];
  while (results.length < rounds) results.push(await runRound(jobs));
  return jobs.map((_, job) => results.map((round) => round[job] ?? []));
}

/** Each job's medians over the rounds. */
export async function runRounds(jobs: readonly Job[], rounds: number): Promise<number[][]> {
  return (await sampleRounds(jobs, rounds)).map((samples) =>
    (samples[0] ?? []).map((_, index) => median(samples.map((sample) => sample[index] ?? Number.NaN))),
  );
}

/** The processes take short turns, one at a time, so that a slow spell of the machine hits all alike. */
async function runRound(jobs: readonly Job[]): Promise<number[][]> {
  const children: ChildProcess[] = [];
  const replies: unknown[] = [];
  try {
    for (const { worker, args, flags = [] } of jobs) {
      const child = fork(workerPath(worker), args, { execArgv: [...flags] });
      children.push(child);
      replies.push(await replyOf(child));
    }
    while (!replies.every(Array.isArray)) {
      for (const [index, child] of children.entries()) {
        if (Array.isArray(replies[index])) continue;
        child.send('go');
        replies[index] = await replyOf(child);
      }
    }
    return replies;
  } catch (error) {
    for (const child of children) child.kill();
    throw error;
  }
}

function replyOf(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`A worker ended early: ${child.spawnargs.join(' ')}`));
    child.once('disconnect', fail).once('message', (reply) => {
      child.off('disconnect', fail);
      resolve(reply);
    });
  });
}
