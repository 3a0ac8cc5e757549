import { runRounds } from '../rounds.ts';
import type { Section } from '../section.ts';
import { duration, rounded, table } from '../table.ts';

export const fastify: Section = {
  rows: ['fastify'],
  run: async () => ({ table: await compareServers() }),
};

async function compareServers(): Promise<string> {
  // One round: the worker takes the median of several turns itself.
  const [plainRate, scopedRate, rateChange, plainCpu, scopedCpu, cpuChange] = (
    await runRounds([{ worker: 'throughput', args: [] }], 1)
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
