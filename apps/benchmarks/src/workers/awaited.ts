import {
  type AwaitedRowName,
  type AwaitingLibraryName,
  awaitedRows,
  awaitingLibraries,
} from '../awaiting/library.ts';
import { measureAsync } from '../measure.ts';
import { handIn } from '../turns.ts';

const [row, library] = process.argv.slice(2) as [AwaitedRowName, AwaitingLibraryName];
const { operation, lanes, verify } = await awaitedRows[row].wire(await awaitingLibraries[library]());

await verify();
const nanoseconds = await measureAsync(operation, lanes);
await verify();
handIn([nanoseconds]);
