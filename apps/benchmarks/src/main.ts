import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { awaitingLibraries } from './awaiting/library.ts';
import { libraries } from './library.ts';
import { fastify } from './reports/fastify.ts';
import { featureCosts } from './reports/features.ts';
import { awaited, noCodegen, peers } from './reports/peers.ts';
import { scale } from './reports/scale.ts';
import { size } from './reports/size.ts';
import type { Choice, Section } from './section.ts';
import { table } from './table.ts';
import { VERDICT_HEADINGS } from './verdict.ts';

const sections: Record<string, Section> = {
  peers,
  awaited,
  'no-codegen': noCodegen,
  features: featureCosts,
  scale,
  fastify,
  size,
};
const libraryNames = Object.keys({ ...libraries, ...awaitingLibraries });

const USAGE = `Usage: bench [--rounds N] [--libraries NAME,...] [SECTION | ROW]...

Tables go to standard output, and verdicts on the project's targets to standard error.

Libraries: ${libraryNames.join(', ')}
${Object.entries(sections)
  .map(([name, { rows }]) => `Section ${name}: ${rows.join(', ')}`)
  .join('\n')}`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        rounds: { type: 'string', default: '3' },
        libraries: { type: 'string' },
        help: { type: 'boolean' },
      },
    });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

/** The rows that a name on the command line stands for. */
function rowsOf(name: string): readonly string[] {
  const all = Object.entries(sections);
  if (name === 'cold-start') return ['cold'];
  if (all.some(([, { rows }]) => rows.includes(name))) return [name];
  return (
    all.find(([section]) => section === name)?.[1].rows ?? refuse(`There is no section or row "${name}".`)
  );
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit();
}
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) refuse('--rounds takes a whole number from 1.');
const chosenLibraries = values.libraries?.split(',') ?? libraryNames;
for (const name of chosenLibraries)
  if (!libraryNames.includes(name)) refuse(`There is no library "${name}".`);
const chosenRows = (positionals.length ? positionals : Object.keys(sections)).flatMap(rowsOf);

const choice: Choice = {
  rounds,
  rows: (names) => names.filter((name) => chosenRows.includes(name)),
  libraries: (names) => names.filter((name) => chosenLibraries.includes(name)),
};

console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${rounds} rounds`,
);
const verdicts: string[][] = [];
for (const [name, section] of Object.entries(sections)) {
  if (!choice.rows(section.rows).length) continue;
  const report = await section.run(choice);
  console.log(`\n## ${name}\n\n${report.table}`);
  verdicts.push(...(report.verdicts ?? []));
}
if (verdicts.length) console.error(`\n## targets\n\n${table(VERDICT_HEADINGS, verdicts)}`);
