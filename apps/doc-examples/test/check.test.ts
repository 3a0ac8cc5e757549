import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, '```', ''].join('\n');
const ts = (...lines) => block('ts', ...lines);

const autowired = ts(
  "import { Container } from '@ioc/core';",
  'class Repo { size = 1 }',
  'class Report { repo: Repo; constructor(repo: Repo) { this.repo = repo } }',
  'new Container().make(Report).repo.size; // => 1',
);

const sound = {
  'docs/claims.md': ts(
    'const list = [1, 2]; // => [1, 2]',
    'await Promise.resolve({',
    '  list,',
    '}); // => { list: [1, 2] }',
    'list.forEach((item) => {',
    '  item > 0; // => true',
    '}); // => undefined',
  ),
  'docs/autowiring.md': autowired,
  'docs/augments.md': ts(
    "import { Container } from '@ioc/core';",
    "declare module '@ioc/core' { interface Bindings { port: number } }",
    "new Container().instance('port', 80).toFixed(); // => '80'",
  ),
  'docs/other-languages.md': block('sh', 'not code // => 1'),
  'docs/links.md':
    '# Use `make`, twice\n[a](#use-make-twice) [b](../README.md#title) [c](https://example.com/none) [d](../docs)',
};

const faulty = [
  ['README.md', `# Title\n${ts('1 + 1; // => 3')}`, /2 !== 3[\s\S]*README\.md:3/],
  ['packages/one/README.md', block('js', "1; // => '1'"), /1 !== '1'/],
  ['docs/jsx.md', block('tsx', "(<p>a</p>).type; // => 'b'"), /'p' !== 'b'/],
  ['docs/deep.md', ts('[{ a: 1 }]; // => [{ a: 2 }]'), /AssertionError/],
  ['docs/unreached.md', ts('function unused() {', '  1; // => 1', '}'), /Never seen to hold: line 3/],
  ['docs/caught.md', ts('try {', '  1; // => 2', '} catch {}'), /Never seen to hold: line 3/],
  ['docs/stray.md', ts('1;', '// => 1'), /Never seen to hold: line 3/],
  ['docs/throws.md', ts("throw new Error('broken');"), /Error: broken/],
  ['docs/types.md', ts('', "const count: number = 'one';"), /^3: TS2322/],
  ['docs/strict.md', ts('function echo(value) { return value }'), /TS7006/],
  ['docs/not-autowired.md', autowired, /IOC_UNRESOLVABLE/],
  [
    'docs/not-augmented.md',
    ts("import type { Container } from '@ioc/core';", "(app: Container): number => app.make('port');"),
    /TS2322/,
  ],
  [
    'docs/vitest.md',
    ts("import { test } from 'vitest';", "test('sum', () => {", '  1 + 1; // => 3', '});'),
    /FAIL.*sum[\s\S]*2 !== 3/,
  ],
  ['docs/no-file.md', '| a |\n| - |\n| [b](none.md) |', /^3: none\.md leads to no file/],
  ['docs/no-heading.md', '[a](links.md#none)', /links\.md#none leads to no heading/],
];

const root = mkdtempSync(join(tmpdir(), 'doc-examples-'));
const check = (...pages) =>
  spawnSync(process.execPath, [join(import.meta.dirname, '../src/main.ts'), '--root', root, ...pages], {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });

let whole: SpawnSyncReturns<string>;
const problemsOf = (page) =>
  whole.stderr
    .split(/^(?=[\w/-]+\.md:\d+: )/m)
    .filter((problem) => problem.startsWith(`${page}:`))
    .map((problem) => problem.slice(page.length + 1));

beforeAll(() => {
  for (const [page, text] of [...Object.entries(sound), ...faulty]) {
    mkdirSync(dirname(join(root, page)), { recursive: true });
    writeFileSync(join(root, page), text);
  }
  whole = check();
});

afterAll(() => rmSync(root, { recursive: true }));

test('faulty pages fail the run', () => {
  expect(whole.status).toBe(1);
  expect(whole.stdout).toContain(`${Object.keys(sound).length + faulty.length} pages`);
});

test('a sound page passes by itself', { timeout: 120_000 }, () => {
  expect(check('docs/links.md')).toMatchObject({ status: 0, stdout: expect.stringContaining('4 links') });
});

test.for(Object.keys(sound))('%s has no problem', (page) => {
  expect(problemsOf(page)).toEqual([]);
});

test.for(faulty)('%s has its one problem', ([page, , message]) => {
  expect(problemsOf(page)).toEqual([expect.stringMatching(message)]);
});
