import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { pinned, projectWith } from './support/projects.ts';
import { nodes, run } from './support/run.ts';

let project: string;

const decorated = `import 'reflect-metadata';
  import { Container } from '@ioc/core';
  class Clock {}
  @(() => {}) class Billing { constructor(private clock: Clock) {} }
  const app = new Container();
  app.bind(Billing);
  export default app;`;

const metadata = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } };

beforeAll(async () => {
  project = await projectWith(['core', 'cli', 'autowire'], [pinned('reflect-metadata', 'cli')]);
  const readme = readFileSync(join(project, 'node_modules/@ioc/cli/README.md'), 'utf8');
  writeFileSync(join(project, 'container.ts'), /```ts\n(.*?)```/s.exec(readme)[1]);
  writeFileSync(join(project, 'container.cts'), /```ts\n(.*?)```/s.exec(readme)[1]);
  mkdirSync(join(project, 'metadata'));
  writeFileSync(join(project, 'metadata/app.ts'), decorated);
  writeFileSync(join(project, 'metadata/tsconfig.json'), JSON.stringify(metadata));
  writeFileSync(join(project, 'autowired.ts'), decorated.replace('@(() => {})', ''));
});

describe.each(Object.entries(nodes))('the installed command, on %s,', (_, node) => {
  const ioc = (...args: string[]) => run(project, node, 'node_modules/.bin/ioc', ...args);

  test.each(['container.ts', 'container.cts'])("finds the fault in its README's example, as %s", (file) =>
    expect(ioc('check', '--no-autowire', file)).rejects.toThrow('Signup → Mailer'),
  );

  test('reads autowired classes and decorator metadata', async () => {
    expect(await ioc('check', 'autowired.ts')).toBe('No problems in 2 keys.');
    expect(await ioc('check', '--no-autowire', 'metadata/app.ts')).toBe('No problems in 2 keys.');
  });

  test('prints its page', async () => {
    expect(await ioc('graph', 'container.ts', '--format=html')).toMatch(
      /^<!doctype html>.*"Signup".*cytoscape/s,
    );
  });
});

test('npm exec finds it', async () => {
  expect(await run(project, 'npm', 'exec', '--no', '--', 'ioc', '--help')).toContain('Usage: ioc');
});
