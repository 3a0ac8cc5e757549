import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { workerPath } from '../rounds.ts';

type Autocannon = (
  options: object,
) => Promise<{ requests: { average: number }; errors: number; non2xx: number }>;
const autocannon: Autocannon = createRequire(import.meta.url)('autocannon');

const server = fork(workerPath('server'), process.argv.slice(2));
try {
  const [url] = await once(server, 'message');
  const load = (duration: number) => autocannon({ url, duration, connections: 50 });
  await load(2);
  const { requests, errors, non2xx } = await load(4);
  assert.equal(errors + non2xx, 0);
  console.log(JSON.stringify([requests.average]));
} finally {
  server.disconnect();
}
