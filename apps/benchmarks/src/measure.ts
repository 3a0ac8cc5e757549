import { setImmediate } from 'node:timers/promises';
import type { Operation } from './operation.ts';
import { nextTurn } from './turns.ts';

const WARM_UP_MS = 400;
const BATCH_MS = 10;
const BATCHES = 30;

/** Results are stored here so that the optimiser cannot remove the work. */
export const sink: unknown[] = new Array(64).fill(undefined);

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** Nanoseconds for each call: the median of batches, after a warm-up. */
export const measure = (operation: Operation): Promise<number> =>
  timeBatches((count) => {
    for (let index = 0; index < count; index++) sink[index & 63] = operation(index);
  });

/** The same, awaiting each call. */
export const measureAsync = (operation: Operation): Promise<number> =>
  timeBatches(async (count) => {
    for (let index = 0; index < count; index++) sink[index & 63] = await operation(index);
  });

async function timeBatches(batch: (count: number) => unknown): Promise<number> {
  const time = async (count: number): Promise<number> => {
    // Lets a library's own deferred clean-up run, as it would between requests.
    await setImmediate();
    const start = performance.now();
    await batch(count);
    return performance.now() - start;
  };
  let count = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    if ((await time(count)) < BATCH_MS) count *= 2;
  }
  const times: number[] = [];
  while (times.length < BATCHES) {
    await nextTurn();
    times.push(await time(count));
  }
  return (median(times) * 1e6) / count;
}
