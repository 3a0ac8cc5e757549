import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../src/packages.ts';

/** Copies into a project each example of a page whose first line is a comment with a file's name. */
export function copyExamples(page: string, project: string): void {
  const text = readFileSync(join(root, 'docs', page), 'utf8');
  for (const [, name = '', code = ''] of text.matchAll(
    /^```tsx?(?: project)?\n\/\/ (\S+\.tsx?)\n(.*?)^```/gms,
  )) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), code);
  }
}
