// node src/main.ts [--root folder] [page ...], with pages relative to the root

import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkPages, findPages } from './check.ts';

const { values, positionals } = parseArgs({
  options: { root: { type: 'string', default: join(import.meta.dirname, '../../..') } },
  allowPositionals: true,
});

const pages = positionals.length ? positionals : findPages(values.root);
const { examples, links, problems } = await checkPages(values.root, pages);

for (const { page, line, message } of problems) console.error(`${page}:${line}: ${message}\n`);
console.log(`${pages.length} pages, ${examples} examples, ${links} links: ${problems.length} problem(s).`);
if (problems.length || !pages.length) process.exitCode = 1;
