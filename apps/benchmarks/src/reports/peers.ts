import { type LibraryName, libraries } from '../library.ts';
import { runRounds } from '../rounds.ts';
import { type ScenarioName, scenarios } from '../scenarios.ts';
import { duration, table } from '../table.ts';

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

const verdict = (ratio: number, target: number, met = ratio >= target): string[] => [
  `${ratio.toFixed(2)}×`,
  `${target}×`,
  met ? 'met' : '**missed**',
];

async function timesOf(scenario: ScenarioName, names: LibraryName[], rounds: number, flags: string[] = []) {
  const jobs = names.map((name) => ({ worker: 'compare', args: [scenario, name], flags }));
  const medians = await runRounds(jobs, rounds);
  return (name: LibraryName): number => medians[names.indexOf(name)]?.[0] ?? Number.NaN;
}

export async function peers(rounds: number): Promise<string> {
  const times: string[][] = [];
  const targets: string[][] = [];
  for (const scenario of Object.keys(scenarios) as ScenarioName[]) {
    const timeOf = await timesOf(scenario, NAMES, rounds);
    const fastest = PEERS.reduce((best, name) => (timeOf(name) < timeOf(best) ? name : best));
    times.push([scenarios[scenario].title, ...NAMES.map((name) => duration(timeOf(name)))]);
    targets.push([
      `${scenario}: speed against ${fastest}`,
      ...verdict(timeOf(fastest) / timeOf('@ioc'), TARGETS[scenario]),
    ]);
    if (scenario !== 'tree') continue;
    const overHand = timeOf('@ioc') / timeOf('by hand');
    targets.push([
      'tree: time against by hand (at most)',
      ...verdict(overHand, TREE_TARGET_OVER_HAND, overHand <= TREE_TARGET_OVER_HAND),
    ]);
  }
  return `${table(['Scenario', ...NAMES], times)}\n\n${table(['Ratio', 'Measured', 'Target', ''], targets)}`;
}

export async function noCodegen(rounds: number): Promise<string> {
  const rows: string[][] = [];
  for (const scenario of ['transient', 'tree'] as const) {
    const timeOf = await timesOf(scenario, ['@ioc', 'Inversify'], rounds, [
      '--disallow-code-generation-from-strings',
    ]);
    const [ours, theirs] = [timeOf('@ioc'), timeOf('Inversify')];
    rows.push([scenario, duration(ours), duration(theirs), ...verdict(theirs / ours, NO_CODEGEN_TARGET)]);
  }
  return table(['Scenario', '@ioc', 'Inversify', 'Speed', 'Target', ''], rows);
}
