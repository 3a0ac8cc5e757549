import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Link, type Problem, readPage } from './page.ts';

/** Follows a relative link to its file and heading. Links to other sites are not fetched. */
export function checkLink(root: string, { page, line, url }: Link): Problem[] {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return [];
  const [path, anchor] = url.split('#').map(decodeURIComponent);
  const target = path ? join(path.startsWith('/') ? '.' : dirname(page), path) : page;
  if (!existsSync(join(root, target))) return [{ page, line, message: `${url} leads to no file.` }];
  if (anchor && target.endsWith('.md') && !readPage(root, target).anchors.has(anchor)) {
    return [{ page, line, message: `${url} leads to no heading.` }];
  }
  return [];
}
