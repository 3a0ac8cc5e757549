import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString as textOf } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

interface Place {
  /** Relative to the root of the repository. */
  readonly page: string;
  readonly line: number;
}

export interface Problem extends Place {
  readonly message: string;
}

export interface Block extends Place {
  readonly language: 'ts' | 'tsx' | 'js';
  /** Padded with empty lines, so that a line's number in the code is its number on the page. */
  readonly code: string;
}

export interface Link extends Place {
  readonly url: string;
}

export interface Page {
  readonly blocks: Block[];
  readonly links: Link[];
  readonly anchors: Set<string>;
}

const LANGUAGES = new Map<unknown, Block['language']>([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
  ['js', 'js'],
  ['javascript', 'js'],
]);

export function readPage(root: string, page: string): Page {
  const found: Page = { blocks: [], links: [], anchors: new Set() };
  const slugger = new Slugger();
  visit(fromMarkdown(readFileSync(join(root, page))), (node) => {
    const line = node.position?.start.line ?? 1;
    if (node.type === 'heading') found.anchors.add(slugger.slug(textOf(node)));
    if ('url' in node) found.links.push({ page, line, url: node.url });
    // A `project` example is one file of several, which the release checks build together.
    if (node.type !== 'code' || node.meta === 'project') return;
    const language = LANGUAGES.get(node.lang);
    if (language) found.blocks.push({ page, line, language, code: `${'\n'.repeat(line)}${node.value}\n` });
  });
  return found;
}
