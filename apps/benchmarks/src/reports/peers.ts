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

function timesOf(scenario: ScenarioName, names: LibraryName[], rounds: number, flags: string[] = []) {
  const jobs = names.map((name) => ({ worker: 'compare', args: [scenario, name], flags }));
  const medians = runRounds(jobs, rounds);
  return (name: LibraryName): number => medians[names.indexOf(name)]?.[0] ?? Number.NaN;
}

export function peers(rounds: number): string {
  const times: string[][] = [];
  const targets: string[][] = [];
  for (const scenario of Object.keys(scenarios) as ScenarioName[]) {
    const timeOf = timesOf(scenario, NAMES, rounds);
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

export function noCodegen(rounds: number): string {
  const rows = (['transient', 'tree'] as const).map((scenario) => {
    const timeOf = timesOf(scenario, ['@ioc', 'Inversify'], rounds, [
      '--disallow-code-generation-from-strings',
    ]);
    const [ours, theirs] = [timeOf('@ioc'), timeOf('Inversify')];
    return [scenario, duration(ours), duration(theirs), ...verdict(theirs / ours, NO_CODEGEN_TARGET)];
  });
  return table(['Scenario', '@ioc', 'Inversify', 'Speed', 'Target', ''], rows);
}
