import type { Plan } from '../plan/plan.ts';
import { through } from '../run/failure.ts';
import { ASYNC_DISPOSE, DISPOSE } from '../runtime.ts';
import { toClosures } from './closures.ts';
import { type Compiler, type Construction, runnerOf } from './recipe.ts';

/** V8 does not optimise a function past a certain size. */
const MAX_STATEMENTS = 120;

let forbidden = false;
let generated = 0;

/**
 * One function with the transient dependencies inlined, or closures where the runtime forbids that. The
 * source holds only numbers: classes and values are passed in.
 */
export const toCode: Compiler = (root, keeper) => {
  if (forbidden) return toClosures(root, keeper);
  const references: unknown[] = [];
  /** For each statement, the plans that an error in it passes through, innermost first. */
  const trails: Plan[][] = [];
  let body = '';

  const refer = (value: unknown): string => `r${references.push(value) - 1}`;

  const assign = (expression: string, trail: Plan[]): string => {
    const step = trails.push(trail) - 1;
    body += `step=${step};const v${step}=${expression};`;
    return `v${step}`;
  };

  const inline = ({ plan, target, parts }: Construction, above: Plan[]): string => {
    const trail = [plan, ...above];
    const args = parts.map((part) => {
      if ('value' in part) return refer(part.value);
      if ('parts' in part && trails.length < MAX_STATEMENTS) return inline(part, trail);
      return assign(`${refer(runnerOf(part, toCode))}(at)`, trail);
    });
    return target ? assign(`new ${refer(target)}(${args})`, trail) : `${args}`;
  };

  const value = inline(root, []);
  // Here the class is known, so looking for the symbols costs nothing.
  const has = (symbol: symbol): string => (root.target ? `${refer(symbol)} in ${value}` : 'true');
  const result = keeper ? `${refer(keeper)}(at,${value},${has(ASYNC_DISPOSE)}||${has(DISPOSE)})` : value;
  const unwind = refer((error: unknown, step: number) =>
    trails[step]?.reduce((inner, plan) => through(inner, plan), error),
  );
  const names = references.map((_, index) => `r${index}`);
  // The counter keeps equal sources apart: V8 would share their type feedback, and inline nothing.
  const source = `/*${generated++}*/const[${names}]=all;return at=>{let step=0;try{${body}return ${result}}catch(error){throw ${unwind}(error,step)}}`;
  try {
    return new Function('all', source)(references);
  } catch {
    forbidden = true;
    return toClosures(root, keeper);
  }
};
