import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { median } from '../measure.ts';
import { workerPath } from '../rounds.ts';
import { handIn } from '../turns.ts';

type Autocannon = (
  options: object,
) => Promise<{ requests: { average: number }; errors: number; non2xx: number }>;
const autocannon: Autocannon = createRequire(import.meta.url)('autocannon');

const TURNS = 6;

async function requestsPerSecond(url: string): Promise<number> {
  const { requests, errors, non2xx } = await autocannon({ url, duration: 1, connections: 50 });
  assert.equal(errors + non2xx, 0);
  return requests.average;
}

const servers = ['plain', 'scoped'].map((mode) => fork(workerPath('server'), [mode]));
try {
  const [[plainUrl], [scopedUrl]] = (await Promise.all(servers.map((server) => once(server, 'message')))) as [
    [string],
    [string],
  ];
  // A second each, in turn, because a machine's speed can drift by more than the difference. The first turn warms up.
  const turns: [number, number][] = [];
  while (turns.length <= TURNS)
    turns.push([await requestsPerSecond(plainUrl), await requestsPerSecond(scopedUrl)]);
  turns.shift();
  const over = (read: (turn: [number, number]) => number): number => median(turns.map(read));
  handIn([
    over(([plain]) => plain),
    over(([, scoped]) => scoped),
    over(([plain, scoped]) => 1 - scoped / plain),
  ]);
} finally {
  for (const server of servers) server.disconnect();
}
