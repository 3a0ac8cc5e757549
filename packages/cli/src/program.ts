import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { formatProblems } from './commands/check.ts';
import { graphFormats } from './commands/graph.ts';
import { formatBindings, listBindings } from './commands/list.ts';
import { explain, formatExplanations } from './commands/why.ts';
import { type LoadOptions, load } from './load/load.ts';
import { toJson } from './terminal.ts';

interface Options extends LoadOptions {
  readonly json?: boolean;
  readonly tag?: string;
  readonly format: keyof typeof graphFormats;
}

const ONE_DAY = 86_400;

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= ONE_DAY) return seconds;
  throw new InvalidArgumentError(`Expected a number above 0, up to ${ONE_DAY}.`);
}

const print = (text: string): void => void process.stdout.write(`${text.trimEnd()}\n`);

export const program = new Command('ioc')
  .description('Inspects the container that a module exports. It constructs no service.')
  .version(createRequire(import.meta.url)('@ioc/cli/package.json').version)
  .addHelpText('after', '\nExample:\n  ioc check src/container.ts')
  .showHelpAfterError('Run it with --help for its arguments.')
  .exitOverride();

const command = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument('<module>', 'a file whose default export is a container, or a function that returns one')
    .option('--autowire', "load it with @ioc/autowire (default: if the project's package.json lists that)")
    .option('--no-autowire', 'load it without')
    .option('--timeout <seconds>', 'how long it may take to load', parseSeconds, 60);

command('check', 'report missing bindings, cycles and captive lifetimes')
  .option('--json', 'print JSON')
  .addHelpText('after', '\nExits with 1 if there is a problem, and with 2 if the module cannot be loaded.')
  .action(async (module: string, options: Options) => {
    const wiring = await load(module, options);
    process.exitCode = wiring.problems.length ? 1 : 0;
    print(options.json ? toJson(wiring.problems) : formatProblems(wiring));
  });

command('list', 'list the bindings')
  .option('--tag <tag>', 'only those with this tag')
  .option('--json', 'print JSON')
  .action(async (module: string, options: Options) => {
    const bindings = listBindings(await load(module, options), options.tag);
    print(options.json ? toJson(bindings) : formatBindings(bindings));
  });

command('why', 'show what a key needs and what needs it')
  .argument('<name>', "the key's name")
  .option('--json', 'print JSON')
  .action(async (module: string, name: string, options: Options) => {
    const explanations = explain((await load(module, options)).graph, name);
    print(options.json ? toJson(explanations) : formatExplanations(explanations));
  });

command('graph', 'print the dependency graph')
  .addOption(
    new Option('--format <format>', 'what to print').choices(Object.keys(graphFormats)).default('mermaid'),
  )
  .action(async (module: string, options: Options) => {
    print(graphFormats[options.format]((await load(module, options)).graph));
  });
