import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { clientOf, draft, startService, temporaryFolder } from './support/service.ts';

function run(variables) {
  const storage = temporaryFolder();
  const child = spawn(process.execPath, ['--import', '@ioc/autowire/register', 'src/main.ts'], {
    cwd: join(import.meta.dirname, '..'),
    env: { STORAGE_PATH: storage, ...variables },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]).then(([[code], errors]) => ({
    code,
    errors,
  }));
  return { child, storage, ended };
}

test.each(['SIGINT', 'SIGTERM'])(
  'prints its address, and %s stops it despite a stalled client',
  async (signal) => {
    const { child, storage, ended } = run({ PORT: '0' });
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(await once(child.stdout, 'data'));
    connect(Number(port), '127.0.0.1')
      .on('error', () => {})
      .write('POST /api/invoices HTTP/1.1\r\n');
    expect((await clientOf(url).post(draft())).status).toBe(201);

    child.kill(signal);
    child.kill(signal);

    expect(await ended).toEqual({ code: 0, errors: '' });
    // SQLite removes its -wal and -shm files when the last connection closes.
    expect(readdirSync(storage)).toEqual(['invoices.sqlite', 'outbox']);
  },
);

test('says so if PORT is taken', async () => {
  const { port } = new URL((await startService()).url);
  expect(await run({ PORT: port }).ended).toEqual({
    code: 1,
    errors: expect.stringContaining(`address already in use 127.0.0.1:${port}`),
  });
});

test('says so if PORT is not a port', async () => {
  expect(await run({ PORT: 'http' }).ended).toEqual({ code: 1, errors: expect.stringContaining('at PORT') });
});
