import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Loader, transformSync } from 'esbuild';
import { run } from './run.ts';

/** A whole statement on one line, followed by `// => value`. */
const CLAIM = /^(?!const |let )([\w([].*); \/\/ => (.+)$/gm;

/** Runs the first example of an installed package's README, and asserts the values that it shows. */
export async function runReadmeExample(project: string, name: string, node: string): Promise<void> {
  const readme = readFileSync(join(project, 'node_modules/@ioc', name, 'README.md'), 'utf8');
  const [, loader, example] = /^```(tsx?)\n(.*?)^```/ms.exec(readme) ?? [];
  if (!example?.match(CLAIM)) throw new Error(`The README of ${name} has no example that shows a value.`);

  const asserting = example.replace(CLAIM, '$$equal($1, $2);');
  const source = `import { deepStrictEqual as $equal } from 'node:assert';\n${asserting}`;
  if (name === 'autowire') {
    writeFileSync(join(project, 'example.ts'), source);
    await run(project, node, '--import', '@ioc/autowire/register', 'example.ts');
  } else {
    writeFileSync(
      join(project, 'example.js'),
      transformSync(source, {
        loader: loader as Loader,
        jsx: 'automatic',
        tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
        target: 'node20',
      }).code,
    );
    await run(project, node, 'example.js');
  }
}
