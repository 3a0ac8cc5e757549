import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { median } from '../measure.ts';
import { workerPath } from '../rounds.ts';
import { handIn } from '../turns.ts';

type Autocannon = (
  options: object,
) => Promise<{ requests: { average: number; total: number }; errors: number; non2xx: number }>;
const autocannon: Autocannon = createRequire(import.meta.url)('autocannon');

const TURNS = 6;

interface Load {
  readonly requestsPerSecond: number;
  /** The server's own. It shows the cost even where the load generator is what limits the rate. */
  readonly cpuNanoseconds: number;
}

async function ask(server: ChildProcess): Promise<{ url: string; cpuMicroseconds: number }> {
  server.send('report');
  return (await once(server, 'message'))[0];
}

async function loadForASecond(server: ChildProcess): Promise<Load> {
  const before = await ask(server);
  const { requests, errors, non2xx } = await autocannon({ url: before.url, duration: 1, connections: 50 });
  assert.equal(errors + non2xx, 0);
  const used = (await ask(server)).cpuMicroseconds - before.cpuMicroseconds;
  return { requestsPerSecond: requests.average, cpuNanoseconds: (1000 * used) / requests.total };
}

const plainServer = fork(workerPath('server'), ['plain']);
const scopedServer = fork(workerPath('server'), ['scoped']);
try {
  // In turn, because a machine's speed can drift by more than the difference. The first turn warms up.
  const turns: [plain: Load, scoped: Load][] = [];
  while (turns.length <= TURNS)
    turns.push([await loadForASecond(plainServer), await loadForASecond(scopedServer)]);
  turns.shift();
  const compare = (figure: keyof Load): number[] => [
    median(turns.map(([plain]) => plain[figure])),
    median(turns.map(([, scoped]) => scoped[figure])),
    median(turns.map(([plain, scoped]) => scoped[figure] / plain[figure] - 1)),
  ];
  handIn([...compare('requestsPerSecond'), ...compare('cpuNanoseconds')]);
} finally {
  plainServer.disconnect();
  scopedServer.disconnect();
}
