// The process that `load` starts. It imports the user's module, replies once, and ends.

import { inspect } from 'node:util';
import { Failure } from '../failure.ts';
import { readWiring } from './read-wiring.ts';
import type { Reply } from './wiring.ts';

/** A stack's frames in Node, in a loader or in this package would only bury those in the user's code. */
function describe(error: unknown): string {
  const foreign = ['node:', 'node_modules', new URL('.', import.meta.url).pathname];
  return inspect(error)
    .split('\n')
    .filter((line) => !(/^\s+at .*[^{]$/.test(line) && foreign.some((place) => line.includes(place))))
    .join('\n');
}

// If the command is killed, the module's timers must not keep this process alive.
process.on('disconnect', () => process.exit());
process.channel?.unref();

// The module sees no arguments.
const [file = ''] = process.argv.splice(2);

const ioc: Reply['ioc'] = await readWiring(file).then(
  (wiring) => ({ wiring }),
  (error) => ({
    failure: error instanceof Failure ? error.message : `could not be loaded.\n${describe(error)}`,
  }),
);
process.send?.({ ioc } satisfies Reply, () => process.exit());
