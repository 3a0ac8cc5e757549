import { features } from '../features.ts';
import { median } from '../measure.ts';
import { sampleRounds } from '../rounds.ts';
import { namesOf, type Section } from '../section.ts';
import { duration, ratio, table } from '../table.ts';
import { atMost, verdict } from '../verdict.ts';

/** Two processes that run the same code differ by about this much. */
const NO_CHANGE = 1.1;

/** How many times as long as the row that it is compared with each may take. */
const TARGETS: Record<string, number> = {
  parameter: 3,
  child: 1.5,
  pending: NO_CHANGE,
  'pending-elsewhere': NO_CHANGE,
  'stored-pending': NO_CHANGE,
  restored: NO_CHANGE,
  facade: 2.5,
};

export const featureCosts: Section = {
  rows: namesOf(features),
  async run({ rows, rounds }) {
    const needed = rows(namesOf(features)).flatMap((name) => [name, features[name]?.against]);
    const chosen = Object.entries(features).filter(([name]) => needed.includes(name));
    const samples = await sampleRounds(
      chosen.map(([name]) => ({ worker: 'feature', args: [name] })),
      rounds,
    );
    const timesOf = (name: string): number[] =>
      samples[chosen.findIndex(([it]) => it === name)]?.flat() ?? [];

    const cells = chosen.map(([name, { title, against }]) => {
      const time = median(timesOf(name));
      return [title, duration(time), against ? ratio(time / median(timesOf(against))) : ''];
    });
    const verdicts = chosen.flatMap(([name, { against }]) => {
      const target = TARGETS[name];
      if (!against || !target) return [];
      return [
        [`${name}: time against ${against}`, ...verdict(timesOf(name), timesOf(against), atMost(target))],
      ];
    });
    return { table: table(['Operation', 'Time', 'Against the first of its group'], cells), verdicts };
  },
};
