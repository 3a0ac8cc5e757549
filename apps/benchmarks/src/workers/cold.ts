import { load } from '../classes.ts';
import { type LibraryName, libraries } from '../library.ts';
import { cpuTime, sink } from '../measure.ts';
import { operationOf, verify } from '../operation.ts';
import { scenarios } from '../scenarios.ts';
import { handIn, nextTurn } from '../turns.ts';

const program = await load(scenarios.startup);
const operation = operationOf(program, await libraries[process.argv[2] as LibraryName]());

// Otherwise the garbage of loading is collected on the time of whichever library happens to fill the heap.
globalThis.gc?.();
await nextTurn();
const start = cpuTime();
sink[0] = operation(0);
const nanoseconds = (cpuTime() - start) * 1e6;
await verify(program, operation);
handIn([nanoseconds]);
