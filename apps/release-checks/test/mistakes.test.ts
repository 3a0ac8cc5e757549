import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { bare, compile, compilers } from './support/compile.ts';
import { copyFixture, projectWith } from './support/projects.ts';

let project: string;

beforeAll(async () => {
  project = await projectWith(['core', 'contextual']);
  copyFixture('types', project);
});

function expectedByLine() {
  const lines = readFileSync(join(project, 'mistakes.mts'), 'utf8').split('\n');
  return Object.fromEntries(
    lines.flatMap((line, index) => {
      const text = line.split(' // says: ')[1];
      return text ? [[index + 1, expect.stringContaining(text)]] : [];
    }),
  );
}

function messagesByLine(output: string) {
  const messages = output.matchAll(/^mistakes\.mts\((\d+),\d+\): (.*(?:\n .*)*)/gm);
  return Object.fromEntries(Array.from(messages, ([, line, message]) => [line, message]));
}

test.each(compilers)('TypeScript %d names each mistake, and finds no other', async (version) => {
  const failure = await compile(project, version, ['mistakes.mts'], { module: 'nodenext', ...bare }).catch(
    String,
  );
  expect(messagesByLine(failure ?? '')).toEqual(expectedByLine());
  expect(failure).not.toContain("not assignable to type 'string'");
});
