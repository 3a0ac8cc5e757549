import { type LibraryName, libraries } from '../library.ts';
import { median } from '../measure.ts';
import { runRounds, sampleRounds } from '../rounds.ts';
import { type ScenarioName, scenarios } from '../scenarios.ts';
import { duration, table } from '../table.ts';
import { atLeast, atMost, VERDICT_HEADINGS, verdict } from '../verdict.ts';

const NAMES = Object.keys(libraries) as LibraryName[];
const PEERS = NAMES.filter((name) => name !== '@ioc' && name !== 'by hand');

/** How many times as fast as the fastest peer we mean to be. */
const TARGETS: Record<ScenarioName, number> = {
  singleton: 1,
  transient: 3,
  tree: 4,
  request: 15,
  startup: 1,
};
const TREE_TARGET_OVER_HAND = 1.5;
const NO_CODEGEN_TARGET = 1.5;

/** Each library's time in each round. */
async function timesOf(scenario: ScenarioName, names: LibraryName[], rounds: number, flags: string[] = []) {
  const jobs = names.map((name) => ({ worker: 'compare', args: [scenario, name], flags }));
  const samples = await sampleRounds(jobs, rounds);
  return (name: LibraryName): number[] => samples[names.indexOf(name)]?.flat() ?? [];
}

export async function peers(rounds: number): Promise<string> {
  const times: string[][] = [];
  const targets: string[][] = [];
  for (const scenario of Object.keys(scenarios) as ScenarioName[]) {
    const of = await timesOf(scenario, NAMES, rounds);
    const fastest = PEERS.reduce((best, name) => (median(of(name)) < median(of(best)) ? name : best));
    times.push([scenarios[scenario].title, ...NAMES.map((name) => duration(median(of(name))))]);
    targets.push([
      `${scenario}: speed against ${fastest}`,
      ...verdict(of(fastest), of('@ioc'), atLeast(TARGETS[scenario])),
    ]);
    if (scenario !== 'tree') continue;
    targets.push([
      'tree: time against by hand (at most)',
      ...verdict(of('@ioc'), of('by hand'), atMost(TREE_TARGET_OVER_HAND)),
    ]);
  }
  return `${table(['Scenario', ...NAMES], times)}\n\n${table(['Ratio', ...VERDICT_HEADINGS], targets)}`;
}

/** The start-up scenario once, in a new process, before the JavaScript engine has optimised anything. */
export async function coldStart(rounds: number): Promise<string> {
  const medians = await runRounds(
    NAMES.map((name) => ({ worker: 'cold', args: [name], flags: ['--expose-gc'] })),
    rounds,
  );
  return table(NAMES, [medians.map(([time]) => duration(time))]);
}

export async function noCodegen(rounds: number): Promise<string> {
  const rows: string[][] = [];
  for (const scenario of ['transient', 'tree'] as const) {
    const of = await timesOf(scenario, ['@ioc', 'Inversify'], rounds, [
      '--disallow-code-generation-from-strings',
    ]);
    const [ours, theirs] = [of('@ioc'), of('Inversify')];
    rows.push([
      scenario,
      duration(median(ours)),
      duration(median(theirs)),
      ...verdict(theirs, ours, atLeast(NO_CODEGEN_TARGET)),
    ]);
  }
  return table(['Scenario', '@ioc', 'Inversify', ...VERDICT_HEADINGS], rows);
}
