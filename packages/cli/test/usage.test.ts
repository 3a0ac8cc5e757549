import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { bin, project, wiredWith } from './project.ts';

const ESCAPE = '\u001b[';

test('--help names the commands and their options, and --version the version', async () => {
  const { ioc } = project({});
  expect(await ioc('--help')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/check.*list.*why.*graph/s),
  });
  expect((await ioc('graph', '--help')).stdout).toMatch(/"mermaid",\s+"dot",\s+"json",\s+"html"/);
  expect((await ioc('--version')).stdout).toBe(`${manifest.version}\n`);
});

test.each([
  [[], 'Usage: ioc'],
  [['chek', 'app.ts'], 'Did you mean check?'],
  [['check'], "missing required argument 'module'"],
  [['check', 'app.ts', 'other.ts'], 'too many arguments'],
  [['why', 'app.ts'], "missing required argument 'name'"],
  [['list', 'app.ts', '--tags', 'a'], 'Did you mean --tag?'],
  [['graph', 'app.ts', '--format', 'png'], 'mermaid, dot, json, html'],
  [['check', 'app.ts', '--timeout', 'soon'], 'Expected a number'],
])('%j is refused with exit code 2', async (args, message) => {
  expect(await wiredWith('').ioc(...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

// util-linux's `script` gives the command a terminal.
test.runIf(process.platform === 'linux')('there is colour only on a terminal that wants it', async () => {
  const { run, ioc } = wiredWith('');
  const onTerminal = async (variables) =>
    (
      await run(
        'script',
        '-qec',
        `TERM=xterm ${variables} '${process.execPath}' '${bin}' check app.ts`,
        '/dev/null',
      )
    ).stdout;

  expect(await onTerminal('')).toContain(`${ESCAPE}32mNo problems`);
  expect(await onTerminal('NO_COLOR=1')).toBe('No problems in 0 keys.\r\n');
  expect((await ioc('check', 'app.ts')).stdout).toBe('No problems in 0 keys.\n');
});

test('a reader that stops early causes no error', async () => {
  const command = `'${process.execPath}' '${bin}' graph app.ts --format html | head -n 1`;
  expect(await wiredWith('').run('sh', '-c', command)).toEqual({
    code: 0,
    stdout: '<!doctype html>\n',
    stderr: '',
  });
});
