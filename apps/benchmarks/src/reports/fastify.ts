import { runRounds } from '../rounds.ts';
import type { Section } from '../section.ts';
import { duration, rounded, table } from '../table.ts';

export const fastify: Section = {
  rows: ['fastify'],
  run: async () => ({ table: await compareServers() }),
};

async function compareServers(): Promise<string> {
  // One round: the worker takes the median of several turns itself.
  const figures = (await runRounds([{ worker: 'throughput', args: [] }], 1)).flat();
  const percent = (change: number): string => `${change > 0 ? '+' : ''}${(100 * change).toFixed(1)}%`;
  const cells = (row: number[], format: (figure: number) => string): string[] => [
    ...row.slice(0, 3).map((figure) => format(figure)),
    ...row.slice(3).map(percent),
  ];
  return table(
    [
      '',
      'Plain',
      'Only an AsyncLocalStorage',
      '`requestScope`',
      'Against plain',
      'Against AsyncLocalStorage',
    ],
    [
      ['Requests a second', ...cells(figures.slice(0, 5), rounded)],
      ["The server's CPU time for each", ...cells(figures.slice(5), duration)],
    ],
  );
}
