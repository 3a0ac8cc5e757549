import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

// These run the built packages, as users do.
const cwd = fileURLToPath(new URL('..', import.meta.url));
const node = async (...args) => (await promisify(execFile)(process.execPath, args, { cwd })).stdout;

test('it works under Jest, in CommonJS', { timeout: 180_000 }, async () => {
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const config = { testMatch: ['**/runners/jest.cjs'], roots: ['test'], transform: {}, watchman: false };
  const report = await node(jest, '--json', '--runInBand', '--config', JSON.stringify(config));
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 8, numFailedTests: 0 });
});

test('it works under node:test', async () => {
  const report = await node('--test', '--test-reporter=tap', 'test/runners/node.mjs');
  expect(report).toMatch(/^# pass 7\n# fail 0$/m);
});
