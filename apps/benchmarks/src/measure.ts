import { setImmediate } from 'node:timers/promises';
import type { Operation } from './operation.ts';
import { nextTurn } from './turns.ts';

const WARM_UP_MS = 350;
const BATCH_MS = 8;
const BATCHES = 21;

/** Results are stored here so that the optimiser cannot remove the work. */
export const sink: unknown[] = new Array(64).fill(undefined);

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** This thread's CPU time in milliseconds. Unlike the clock, it stands still while other programs run. */
export function cpuTime(): number {
  // Linux brings a thread's count up to date only on a tick, or when it is asked about the process.
  process.cpuUsage();
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** Nanoseconds for each call: the median of batches, after a warm-up. */
export const measure = (operation: Operation): Promise<number> =>
  timeBatches((count) => {
    for (let index = 0; index < count; index++) sink[index & 63] = operation(index);
  });

/** The same, awaiting each call, with `lanes` of them under way at a time. */
export function measureAsync(operation: Operation, lanes = 1): Promise<number> {
  const lane = async (count: number): Promise<void> => {
    for (let index = 0; index < count; index++) sink[index & 63] = await operation(index);
  };
  return timeBatches((count) => Promise.all(Array.from({ length: lanes }, () => lane(count))), lanes);
}

async function timeBatches(batch: (count: number) => unknown, lanes = 1): Promise<number> {
  const time = async (count: number): Promise<number> => {
    // Lets a library's own deferred clean-up run, as it would between requests.
    await setImmediate();
    const start = cpuTime();
    await batch(count);
    return cpuTime() - start;
  };
  let count = 1;
  for (const end = cpuTime() + WARM_UP_MS; cpuTime() < end; ) {
    const growth = Math.min(2, BATCH_MS / (await time(count)));
    count = Math.ceil(count * growth);
  }
  const times: number[] = [];
  while (times.length < BATCHES) {
    await nextTurn();
    times.push(await time(count));
  }
  return (median(times) * 1e6) / (count * lanes);
}
