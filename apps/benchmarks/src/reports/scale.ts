import { spawnSync } from 'node:child_process';
import { workerPath } from '../rounds.ts';
import { cases, LIMIT_SECONDS, SIZE } from '../scale/cases.ts';
import { namesOf, type Section } from '../section.ts';
import { duration, ratio, rounded, table } from '../table.ts';
import { atMost, verdict } from '../verdict.ts';

/** A cost that grows with the square of the size shows as up to ten times the `Map`'s growth. */
const GROWTH_OVER_MAP = 1.5;

/** Nanoseconds for each item at both sizes, and bytes; or nothing, if the time ran out. */
function measureCase(name: string): [small: number, large: number, bytes: number] | undefined {
  const { error, signal, status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--expose-gc', workerPath('scale'), name],
    {
      encoding: 'utf8',
    },
  );
  if (signal === 'SIGKILL') return undefined;
  if (status !== 0) throw new Error(`The case ${name} failed.\n${stderr}`, { cause: error });
  return JSON.parse(stdout);
}

export const scale: Section = {
  rows: namesOf(cases),
  async run({ rows }) {
    const cells: string[][] = [];
    const verdicts: string[][] = [];
    let mapGrowth = 10;
    for (const name of new Set(['map', ...rows(namesOf(cases))])) {
      const title = cases[name]?.title ?? name;
      const figures = measureCase(name);
      if (!figures) {
        cells.push([title, '', `stopped after ${LIMIT_SECONDS} s`, '', '']);
        verdicts.push([`${name}: ends in time`, '', '', `${LIMIT_SECONDS} s`, '**missed**']);
        continue;
      }
      const [small, large, bytes] = figures;
      const growth = (10 * large) / small;
      cells.push([title, duration(small), duration(large), ratio(growth), `${rounded(Math.round(bytes))} B`]);
      if (name === 'map') mapGrowth = Math.max(mapGrowth, growth);
      else
        verdicts.push([
          `${name}: growth against a Map's`,
          ...verdict([growth], [mapGrowth], atMost(GROWTH_OVER_MAP)),
        ]);
    }
    const head = [
      'Items',
      `Each of ${rounded(SIZE)}`,
      `Each of ${rounded(10 * SIZE)}`,
      'Growth',
      'Memory for each',
    ];
    return { table: table(head, cells), verdicts };
  },
};
