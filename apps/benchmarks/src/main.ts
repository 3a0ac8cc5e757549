import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { fastify, featureCosts, scale } from './reports/costs.ts';
import { coldStart, noCodegen, peers } from './reports/peers.ts';
import { size } from './reports/size.ts';

const reports = new Map(
  Object.entries({
    peers,
    'cold-start': coldStart,
    'no-codegen': noCodegen,
    features: featureCosts,
    scale,
    fastify,
    size,
  }),
);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1 || positionals.some((name) => !reports.has(name))) {
  console.error(`Usage: bench [--rounds N] [${[...reports.keys()].join(' | ')}]...`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${rounds} rounds`,
);
for (const [name, report] of reports) {
  if (!positionals.length || positionals.includes(name))
    console.log(`\n## ${name}\n\n${await report(rounds)}`);
}
