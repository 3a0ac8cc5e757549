import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyFixture, pinned, projectWith } from './support/projects.ts';
import { run } from './support/run.ts';

const PASSED = 'passed';
const REFUSED = expect.stringContaining('A concurrent test needs Vitest 4.1');

test.each([
  ['vitest@1.0.0', REFUSED],
  ['vitest@3.2.4', REFUSED],
  ['vitest@4.1.0', PASSED],
  [pinned('vitest', 'testing'), PASSED],
])('@ioc/testing installs beside %s and works under it', async (vitest, concurrent) => {
  const project = await projectWith(['core', 'testing'], [vitest]);
  copyFixture('vitest', project);
  const bin = join(project, 'node_modules/.bin/vitest');
  // It exits with 1 where tests are refused. The report says which.
  await run(project, bin, 'run', '--reporter=json', '--outputFile=report.json').catch(() => {});
  const [file] = JSON.parse(readFileSync(join(project, 'report.json'), 'utf8')).testResults;
  const outcomes = file.assertionResults.map(({ status, failureMessages }) => failureMessages?.[0] ?? status);
  expect(outcomes).toEqual([PASSED, PASSED, PASSED, PASSED, concurrent, concurrent]);
});
