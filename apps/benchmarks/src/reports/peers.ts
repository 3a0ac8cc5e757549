import { awaitedRows, awaitingLibraries } from '../awaiting/library.ts';
import { canRun, libraries } from '../library.ts';
import { median } from '../measure.ts';
import { type Job, sampleRounds } from '../rounds.ts';
import { scenarios } from '../scenarios.ts';
import { namesOf, type Section } from '../section.ts';
import { duration, table } from '../table.ts';
import { atLeast, atMost, verdict } from '../verdict.ts';

interface Row {
  readonly title: string;
  /** How many times as fast as the fastest peer we mean to be. */
  readonly speed?: number;
  /** The peer that `speed` is about, if not the fastest. */
  readonly rival?: string;
  /** How many times as long as by hand we may take. */
  readonly overHand?: number;
  /** The process that measures a library, unless that cannot do what the row asks. */
  job(library: string): Job | undefined;
}

/** A table of libraries' times, with a verdict for each target whose libraries were run. */
const comparison = (allLibraries: readonly string[], rows: Record<string, Row>): Section => ({
  rows: namesOf(rows),
  async run(choice) {
    const names = choice.libraries(allLibraries);
    const cells: string[][] = [];
    const verdicts: string[][] = [];
    for (const name of choice.rows(namesOf(rows))) {
      const row = rows[name] as Row;
      const able = names.filter(row.job);
      const samples = await sampleRounds(
        able.flatMap((library) => row.job(library) ?? []),
        choice.rounds,
      );
      const times = new Map(able.map((library, index) => [library, samples[index]?.flat() ?? []]));
      const cellOf = (library: string): string =>
        times.has(library) ? duration(median(times.get(library) ?? [])) : '–';
      cells.push([row.title, ...names.map(cellOf)]);
      verdicts.push(...judge(name, row, times));
    }
    return { table: table(['Scenario', ...names], cells), verdicts };
  },
});

function* judge(
  name: string,
  { speed, rival, overHand }: Row,
  times: Map<string, number[]>,
): Generator<string[]> {
  const ours = times.get('@ioc');
  if (!ours) return;
  const [peer] = [...times]
    .filter(([library]) => (rival ? library === rival : library !== '@ioc' && library !== 'by hand'))
    .sort(([, a], [, b]) => median(a) - median(b));
  if (speed && peer) yield [`${name}: speed against ${peer[0]}`, ...verdict(peer[1], ours, atLeast(speed))];
  const byHand = times.get('by hand');
  if (overHand && byHand) yield [`${name}: time against by hand`, ...verdict(ours, byHand, atMost(overHand))];
}

const scenarioRow = (name: keyof typeof scenarios, speed: number, flags: string[] = []): Row => ({
  title: scenarios[name].title,
  speed,
  job: (library) =>
    canRun(library, scenarios[name]) ? { worker: 'compare', args: [name, library], flags } : undefined,
});

const awaitedRow = (name: keyof typeof awaitedRows): Row => ({
  title: awaitedRows[name].title,
  job: (library) => ({ worker: 'awaited', args: [name, library] }),
});

export const peers = comparison(namesOf(libraries), {
  singleton: scenarioRow('singleton', 1),
  transient: scenarioRow('transient', 3),
  factory: scenarioRow('factory', 1),
  injected: scenarioRow('injected', 1.5),
  tree: { ...scenarioRow('tree', 10), overHand: 1.5 },
  request: scenarioRow('request', 13),
  startup: scenarioRow('startup', 1),
  cold: {
    title: 'the same, once, in a new process',
    speed: 1,
    rival: 'tsyringe',
    job: (library) => ({ worker: 'cold', args: [library], flags: ['--expose-gc'] }),
  },
});

export const awaited = comparison(namesOf(awaitingLibraries), {
  'await-singleton': awaitedRow('await-singleton'),
  'await-transient': awaitedRow('await-transient'),
  'async-request': { ...awaitedRow('async-request'), speed: 2, overHand: 5 },
});

const NO_CODEGEN = ['--disallow-code-generation-from-strings'];

export const noCodegen = comparison(['@ioc', 'Inversify'], {
  'no-codegen-transient': scenarioRow('transient', 1.5, NO_CODEGEN),
  'no-codegen-tree': scenarioRow('tree', 1.5, NO_CODEGEN),
});
