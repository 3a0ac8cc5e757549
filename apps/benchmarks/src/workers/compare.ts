import { load } from '../classes.ts';
import { type LibraryName, libraries } from '../library.ts';
import { measure } from '../measure.ts';
import { operationOf, verify } from '../operation.ts';
import { type ScenarioName, scenarios } from '../scenarios.ts';
import { handIn } from '../turns.ts';

const [scenario, library] = process.argv.slice(2) as [ScenarioName, LibraryName];
const program = await load(scenarios[scenario]);
const operation = operationOf(program, await libraries[library]());

await verify(program, operation);
const nanoseconds = await measure(operation);
// Again, because some libraries change how they resolve once they are warm.
await verify(program, operation);
handIn([nanoseconds]);
