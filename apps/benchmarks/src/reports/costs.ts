import { features } from '../features.ts';
import { runRounds } from '../rounds.ts';
import { duration, rounded, table } from '../table.ts';

export async function featureCosts(rounds: number): Promise<string> {
  const names = Object.keys(features);
  const medians = await runRounds(
    names.map((name) => ({ worker: 'feature', args: [name] })),
    rounds,
  );
  return table(
    ['Operation', 'Time'],
    names.map((name, index) => [name, duration(medians[index]?.[0])]),
  );
}

export async function scale(rounds: number): Promise<string> {
  const sizes = [1000, 10_000, 100_000];
  const jobs = sizes.flatMap((size) =>
    ['batch', 'interleaved', 'map'].map((order) => ({
      worker: 'scale',
      args: [`${size}`, order],
      flags: ['--expose-gc'],
    })),
  );
  const medians = await runRounds(jobs, rounds);
  const rows = sizes.map((size, index) => {
    const [batch, interleaved, map] = medians.slice(3 * index);
    return [
      rounded(size),
      duration(batch?.[0]),
      duration(interleaved?.[0]),
      duration(map?.[0]),
      `${rounded(batch?.[1])} B`,
    ];
  });
  return table(['Bindings', 'Register all, then make', 'Interleaved', 'A `Map` and `new`', 'Memory'], rows);
}

export async function fastify(rounds: number): Promise<string> {
  const [plainRate, scopedRate, rateChange, plainCpu, scopedCpu, cpuChange] = (
    await runRounds([{ worker: 'throughput', args: [] }], rounds)
  ).flat();
  const percent = (change = Number.NaN): string => `${change > 0 ? '+' : ''}${(100 * change).toFixed(1)}%`;
  return table(
    ['', 'Without', 'With `requestScope`', 'Change'],
    [
      ['Requests a second', rounded(plainRate), rounded(scopedRate), percent(rateChange)],
      ["The server's CPU time for each", duration(plainCpu), duration(scopedCpu), percent(cpuChange)],
    ],
  );
}
