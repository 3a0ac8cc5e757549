import { cpSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf } from '../../src/packages.ts';

export function write(folder: string, files: Record<string, string | Buffer>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A project inside one that has the packages installed. `modules` are linked into it under their keys. */
export function projectIn(
  parent: string,
  files: Record<string, string | Buffer>,
  modules: Record<string, string> = {},
): string {
  const project = mkdtempSync(join(parent, 'app-'));
  write(project, { 'package.json': '{ "type": "module" }', 'tsconfig.json': '{}', ...files });
  for (const [name, path] of Object.entries(modules)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(path), link, 'junction');
  }
  return project;
}

/** Adds the program that autowire's own tests run under every bundler, in src/. */
export function withFixture(project: string): string {
  cpSync(join(folderOf('autowire'), 'test/fixture'), join(project, 'src'), { recursive: true });
  write(project, {
    // For tools whose own output would be mixed with the program's.
    'src/lines.ts': `export async function lines(): Promise<string> {
      const printed: string[] = [];
      const { log } = console;
      console.log = (line: string) => printed.push(line);
      await import('./main.ts').finally(() => { console.log = log; });
      return printed.join('\\n');
    }`,
  });
  return project;
}
