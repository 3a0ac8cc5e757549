import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './measure.ts';

/** One process: a file of `workers/` that prints its measurements as a JSON array. */
export interface Job {
  readonly worker: string;
  readonly args: readonly string[];
  readonly flags?: readonly string[];
}

export const workerPath = (name: string): string =>
  fileURLToPath(new URL(`./workers/${name}.ts`, import.meta.url));

/** Runs every job once in each round, so that a slow spell of the machine hits all alike. Gives the medians. */
export function runRounds(jobs: readonly Job[], rounds: number): number[][] {
  const results = Array.from({ length: rounds }, () =>
    jobs.map(({ worker, args, flags = [] }): number[] =>
      JSON.parse(
        execFileSync(process.execPath, [...flags, workerPath(worker), ...args], { encoding: 'utf8' }),
      ),
    ),
  );
  return jobs.map((_, job) => {
    const samples = results.map((round) => round[job] ?? []);
    return (samples[0] ?? []).map((_, index) => median(samples.map((sample) => sample[index] ?? Number.NaN)));
  });
}
