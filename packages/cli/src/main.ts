#!/usr/bin/env node

import { inspect } from 'node:util';
import { CommanderError } from 'commander';
import { Failure } from './failure.ts';
import { program } from './program.ts';
import { paint, printable } from './terminal.ts';

/** 1 is kept for `check` finding a problem. */
const CANNOT_RUN = 2;

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});

function fail(error: unknown): void {
  const message = error instanceof Failure ? error.message : inspect(error);
  console.error(paint('red', 'error:', process.stderr), message.split('\n').map(printable).join('\n'));
  process.exitCode = CANNOT_RUN;
}

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its help or its complaint already.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : CANNOT_RUN;
  else fail(error);
}
