import type { Plan } from '../plan/plan.ts';
import { through } from '../run/failure.ts';
import { ASYNC_DISPOSE, DISPOSE } from '../runtime.ts';
import { toClosures } from './closures.ts';
import type { Compiler, Part, Runner } from './recipe.ts';
import type { Scoped } from './scoped.ts';

/** V8 does not optimise a function past a certain size. */
const MAX_STATEMENTS = 120;

let forbidden = false;
let generated = 0;

const compiled = new WeakMap<Part, Runner>();

/** A function of its own, for what does not fit. A class can be reached by many paths. */
function separately(part: Part): Runner {
  const runner = compiled.get(part) ?? toCode(part);
  compiled.set(part, runner);
  return runner;
}

/**
 * One function with the transient dependencies inlined, or closures where the runtime forbids that. The
 * source holds only numbers: classes and values are passed in.
 */
export const toCode: Compiler = (root) => {
  if (forbidden || !('parts' in root || 'slot' in root)) return toClosures(root);
  const references: unknown[] = [];
  /** For each statement, the plans that an error in it passes through, innermost first. */
  const trails: Plan[][] = [];
  let body = '';

  const refer = (value: unknown): string => `r${references.push(value) - 1}`;

  const assign = (expression: string, trail: Plan[]): string => {
    const step = trails.push(trail) - 1;
    body += `step=${step};let v${step}=${expression};`;
    return `v${step}`;
  };

  const inline = (part: Part, above: Plan[]): string => {
    if ('value' in part) return refer(part.value);
    if ('run' in part || trails.length >= MAX_STATEMENTS)
      return assign(`${refer(separately(part))}(at,scope)`, above);
    if ('slot' in part) return inlineScoped(part, above);
    const trail = [part.plan, ...above];
    const args = part.parts.map((dep) => inline(dep, trail));
    return part.target ? assign(`new ${refer(part.target)}(${args})`, trail) : `${args}`;
  };

  /** As `scoped` of the closures. Here the class is known, so looking for the dispose symbols costs nothing. */
  const inlineScoped = ({ slot, read, construction, owned, own }: Scoped, above: Plan[]): string => {
    const held = assign(`scope.values[${slot}]`, above);
    body += `if(${held}===undefined)`;
    if (construction) {
      body += `if(scope.holders?.[${slot}]?.cell===undefined){`;
      const built = inline(construction, above);
      body += `${held}=${built};let owned=true;`;
      // A proxy may throw on what it does not know, and is then left to `own`.
      if (!owned) body += `try{owned=${held}[${refer(ASYNC_DISPOSE)}]??${held}[${refer(DISPOSE)}]}catch{}`;
      body += `if(owned)${refer(own)}(scope,${held});else scope.values[${slot}]=${held}}else `;
    }
    body += `${held}=${refer(read)}(at,scope);`;
    return held;
  };

  const result = inline(root, []);
  const unwind = refer((error: unknown, step: number) =>
    trails[step]?.reduce((inner, plan) => through(inner, plan), error),
  );
  const names = references.map((_, index) => `r${index}`);
  // The counter keeps equal sources apart: V8 would share their type feedback, and inline nothing.
  const source = `/*${generated++}*/const[${names}]=all;return(at,scope)=>{let step=0;try{${body}return ${result}}catch(error){throw ${unwind}(error,step)}}`;
  try {
    return new Function('all', source)(references);
  } catch {
    forbidden = true;
    return toClosures(root);
  }
};
