import { globSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkLink } from './links.ts';
import { type Problem, readPage } from './page.ts';
import { runBlocks } from './run.ts';
import { typeCheck } from './type-check.ts';

export interface Report {
  readonly examples: number;
  readonly links: number;
  readonly problems: Problem[];
}

export const findPages = (root: string): string[] =>
  globSync(['*.md', 'docs/**/*.md', '{apps,packages}/*/README.md'], { cwd: root }).sort();

export async function checkPages(root: string, names: readonly string[]): Promise<Report> {
  const pages = names.map((name) => readPage(root, name));
  const blocks = pages.flatMap((page) => page.blocks);
  const links = pages.flatMap((page) => page.links);
  // Inside this package, so that the examples import the built packages as a user's project would.
  const folder = mkdtempSync(join(import.meta.dirname, '..', 'generated-'));
  try {
    const problems = [
      ...links.flatMap((link) => checkLink(root, link)),
      ...typeCheck(blocks, folder),
      ...(await runBlocks(blocks, folder)),
    ];
    return { examples: blocks.length, links: links.length, problems };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
