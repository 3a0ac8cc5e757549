import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { cpuTime, median, sink } from '../measure.ts';
import { cases, LIMIT_SECONDS, SIZE } from '../scale/cases.ts';
import { times } from '../scenarios.ts';

const WARM_UPS = 3;
const MAX_PAIRS = 7;
const ENOUGH_MS = 1000;

const found = cases[process.argv[2] ?? ''];
if (!found) throw new Error(`There is no case called ${process.argv[2]}.`);
const { prepare } = found;

// On another thread, because a case that is too slow never gives this one back.
const watchdog = `setInterval(() => {
  const { user, system } = process.cpuUsage();
  if (user + system > ${LIMIT_SECONDS}e6) process.kill(process.pid, 'SIGKILL');
}, 250)`;
new Worker(watchdog, { eval: true, execArgv: [] }).unref();

async function heapAfterCollecting(): Promise<number> {
  // A WeakRef holds its target until the task ends.
  await setImmediate();
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** Nanoseconds for each item. What the copies build is held together, so both sizes fill the same memory. */
async function time(size: number, copies: number): Promise<number> {
  sink.fill(undefined);
  const works = times(copies, () => prepare(size));
  // Otherwise what was prepared is moved to the old generation on the work's time.
  globalThis.gc?.();
  const start = cpuTime();
  for (const [index, work] of works.entries()) sink[index] = await work();
  return ((cpuTime() - start) * 1e6) / (size * copies);
}

/** Bytes for each item that the work adds to the heap and keeps there. */
async function retained(size: number): Promise<number> {
  // Caches hold on to the latest run, and freeing a large one would hide what this one keeps.
  for (let run = 0; run < 2; run++) await time(SIZE / 10, 1);
  sink.fill(undefined);
  const work = prepare(size);
  sink[1] = work;
  const before = await heapAfterCollecting();
  sink[0] = await work();
  return Math.max(0, (await heapAfterCollecting()) - before) / size;
}

for (let run = 0; run < WARM_UPS; run++) await time(SIZE, 5);
const small: number[] = [];
const large: number[] = [];
for (const end = cpuTime() + ENOUGH_MS; small.length < 3 || (small.length < MAX_PAIRS && cpuTime() < end); ) {
  small.push(await time(SIZE, 10));
  large.push(await time(10 * SIZE, 1));
}
// Something old that happens to be freed meanwhile can only make a reading too low.
const bytes = Math.max(await retained(10 * SIZE), await retained(10 * SIZE));
console.log(JSON.stringify([median(small), median(large), bytes]));
