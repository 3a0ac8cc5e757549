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

const start = (kind: string): ChildProcess => fork(workerPath('server'), [kind]);
const servers = { plain: start('plain'), context: start('context'), scoped: start('scoped') };
type Kind = keyof typeof servers;

try {
  // In turn, because a machine's speed can drift by more than the difference. The first turn warms up.
  const turns: Record<Kind, Load>[] = [];
  while (turns.length <= TURNS) {
    turns.push({
      plain: await loadForASecond(servers.plain),
      context: await loadForASecond(servers.context),
      scoped: await loadForASecond(servers.scoped),
    });
  }
  turns.shift();
  const compare = (figure: keyof Load): number[] => {
    const of = (kind: Kind): number => median(turns.map((turn) => turn[kind][figure]));
    const changeFrom = (kind: Kind): number =>
      median(turns.map((turn) => turn.scoped[figure] / turn[kind][figure] - 1));
    return [of('plain'), of('context'), of('scoped'), changeFrom('plain'), changeFrom('context')];
  };
  handIn([...compare('requestsPerSecond'), ...compare('cpuNanoseconds')]);
} finally {
  for (const server of Object.values(servers)) server.disconnect();
}
