import { is, type Plan, type Runner } from '../plan/plan.ts';
import type { Class } from '../types.ts';
import { constantOf, isDirect, type RunnerOf } from './closures.ts';
import { through } from './failure.ts';

/** V8 does not optimise a function past a certain size. */
const MAX_STATEMENTS = 120;

let forbidden = false;
let generated = 0;

/**
 * One function that builds a plan with its transient dependencies inlined, or `undefined` where the
 * runtime forbids that. Its source holds only numbers: classes and values are passed in.
 */
export function generate(
  root: Plan,
  consumer: Class | undefined,
  height: number,
  runnerOf: RunnerOf,
): Runner | undefined {
  if (forbidden) return undefined;
  const references: unknown[] = [];
  const statements: string[] = [];
  /** For each statement, the plans that an error in it passes through, innermost first. */
  const trails: Plan[][] = [];

  const refer = (value: unknown): string => `r${references.push(value) - 1}`;

  const assign = (expression: string, trail: Plan[]): string => {
    const step = trails.push(trail) - 1;
    statements.push(`step=${step};const v${step}=${expression};`);
    return `v${step}`;
  };

  const inline = (plan: Plan, asker: Class | undefined, above: Plan[]): string => {
    const trail = [plan, ...above];
    const level = height + trail.length;
    const target = is(plan, 'class') ? plan.concrete : undefined;
    const args = (plan.deps ?? []).map((dep) => {
      const constant = constantOf(dep);
      if (constant) return refer(constant.value);
      return dep.lifetime === 'transient' && isDirect(dep, level) && trails.length < MAX_STATEMENTS
        ? inline(dep, target ?? asker, trail)
        : assign(`${refer(runnerOf(dep, target ?? asker, level))}(at)`, trail);
    });
    return target ? assign(`new ${refer(target)}(${args})`, trail) : `${args}`;
  };

  const result = inline(root, consumer, []);
  const unwind = (error: unknown, step: number): unknown =>
    trails[step]?.reduce((inner, plan) => through(inner, plan), error);
  // The counter keeps equal sources apart: V8 would share their type feedback, and inline nothing.
  const source = `/*${generated++}*/const[${references.map((_, index) => `r${index}`)}]=references;return at=>{let step=0;try{${statements.join('')}return ${result}}catch(error){throw unwind(error,step)}}`;
  try {
    return new Function('references', 'unwind', source)(references, unwind);
  } catch {
    forbidden = true;
    return undefined;
  }
}
