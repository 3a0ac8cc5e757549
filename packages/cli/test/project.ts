import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const bin = join(import.meta.dirname, '../dist/command/main.js');

const { NODE_PATH: _lentByPnpm, NO_COLOR, FORCE_COLOR, CI, ...environment } = process.env;

export const env = environment;

/** A project outside the repository, with these files, core and the other named modules. */
export function project(files: Record<string, string>, modules: string[] = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ioc-cli-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const place = (path: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  for (const [path, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    writeFileSync(place(path), text);
  }
  for (const name of ['@ioc/core', ...modules]) {
    symlinkSync(
      join(import.meta.dirname, '../node_modules', name),
      place(`node_modules/${name}`),
      'junction',
    );
  }
  const run = (program: string, ...args: string[]) =>
    new Promise((resolve) => {
      execFile(program, args, { cwd: folder, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
        resolve({ code: error ? error.code : 0, stdout, stderr }),
      );
    });
  return { folder, run, ioc: (...args: string[]) => run(process.execPath, bin, ...args) };
}

/** A project whose `app.ts` exports the container `app`, after these statements. */
export const wiredWith = (statements: string) =>
  project(
    {
      'app.ts': `import { contextual } from '@ioc/contextual';
        import { Container, deps, lazy, tagged, token } from '@ioc/core';
        const app = new Container();
        export default app;
        ${statements}`,
    },
    ['@ioc/contextual'],
  );

/** Names that mean something to a terminal, HTML, a script, Mermaid, DOT or `String.replace`. */
export const awkwardNames = [
  '</script><img src=x onerror="document.title=1">',
  '<!-- script --><!--<script>',
  "$& $' $`",
  '"]; n9 -> n9 ["',
  '\u001b[31mred\u009b\nNo problems\u202e',
];
