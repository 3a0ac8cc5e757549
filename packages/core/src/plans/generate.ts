import { awaited } from '../pending.ts';
import { reach } from '../reach.ts';
import { ASYNC_DISPOSE, DISPOSE } from '../runtime.ts';
import type { Class } from '../types.ts';
import { type Generated, storeByPlan, unfolded } from './generated.ts';
import { forwards, type Plan } from './plan.ts';
import { Cell, NO_USES, type Use } from './state/cell.ts';
import type { Context } from './state/context.ts';
import { stack } from './state/stack.ts';
import { callInjected } from './wrappers/construct.ts';
import { slotOf } from './wrappers/lifetime.ts';
import { refusePending } from './wrappers/step.ts';

/** V8 does not optimise a function past a certain size. */
const MAX_NODES = 100;

let forbidden = false;
let count = 0;

/** What each value that generated code builds for a scoped plan is built on. It also marks such a value. */
const declaredUses = new WeakMap<Plan, Use[]>();

function usesOf(plan: Plan): Use[] {
  const below = (): Plan[] => [...reach(plan, (it) => (it.settled ? [] : it.deps)).keys()].slice(1);
  const uses =
    declaredUses.get(plan) ?? below().flatMap((it): Use[] => (it.settled ? [it, it.settled] : [it]));
  declaredUses.set(plan, uses);
  return uses;
}

/** Whether making it is nothing but a construction, as the last of `path`. */
function isPlain(plan: Plan, path: Plan[]): boolean {
  if (!plan.worked || plan.linkedAt !== plan.engine.version() || path.indexOf(plan) < path.length - 1)
    return false;
  if (plan.decorated || plan.needs?.at(-1)?.rest) return false;
  // A factory may turn out async, and under a shared value its build would then go on.
  if (plan.kind === 'injected') return path.every(({ lifetime }) => lifetime === 'transient');
  return plan.kind === 'class' || forwards(plan);
}

/** Writes the code for a plan, if it is worth it. The source holds only numbers and fixed text: all else is passed in. */
export function generate(root: Plan): Generated | undefined {
  const { family } = root.engine;
  if (forbidden || !family.compile || family.overrides?.active || root.engine.isDisposed()) return undefined;
  const references: unknown[] = [];
  const refer = (value: unknown): string => `r${references.push(value) - 1}`;
  const state = refer(stack);
  const paths: Plan[][] = [[]];
  let scoped = false;

  /** Statements that put a plan's value in a variable. `find` gives the plan as the registry stands by then. */
  function make(name: string, find: () => Plan, parent: number, asker?: Class): string {
    const plan = find();
    const path = [...(paths[parent] ?? []), plan];
    const run = (at: Context): unknown => find().run(at, undefined, false, asker);
    const leave = (at: Context): unknown => {
      stack.node = parent;
      return unfolded(run, at);
    };
    const byPlan = `${name}=${refer(leave)}(at);`;
    const mayInline = paths.length < MAX_NODES && isPlain(plan, path);
    let inlined: string;
    if (plan.settled) inlined = `${name}=${refer(plan.settled.value)};`;
    else if (plan.prepared || plan.given || plan.lifetime === 'singleton') return byPlan;
    else if (plan.lifetime === 'scoped') {
      scoped = true;
      const place = `scope.shelf[${slotOf(plan)}]`;
      const isKnown = `cell.uses===${refer(NO_USES)}||cell.uses===${refer(usesOf(plan))}`;
      const build = mayInline
        ? `const ${name}Shelf=scope.shelf;${construct(name, plan, path, asker)}${store(name, plan, parent)}`
        : byPlan;
      inlined = `cell=${place};if(cell===undefined){${build}}else if(${isKnown})${name}=cell.value;else ${byPlan}`;
    } else if (mayInline) inlined = construct(name, plan, path, asker);
    else return byPlan;
    return `if(${state}.disturbed)${byPlan}else{${inlined}}`;
  }

  function construct(name: string, plan: Plan, path: Plan[], outerAsker?: Class): string {
    const node = paths.push(path) - 1;
    const asker = forwards(plan) ? outerAsker : plan.asker;
    const args = (plan.deps ?? []).map((_, index) => `v${node}_${index}`);
    const find = (index: number) => (): Plan => plan.engine.dependenciesOf(plan)[index] as Plan;
    const before = args.map((arg, index) => `let ${arg};${make(arg, find(index), node, asker)}`).join('');
    if (forwards(plan)) return `${before}${name}=${args};`;
    const target = refer(plan.concrete);
    const call = plan.kind === 'class' ? `${name}=new ${target}(${args});` : callFactory(name, target, args);
    return `${before}${state}.node=${node};${call}`;
  }

  // Here the class of a value is known, so looking for a symbol on it costs nothing. A proxy may throw at that.

  const hasAny = (name: string, symbols: symbol[]): string =>
    `found=true;try{found=${symbols.map((symbol) => `${name}[${refer(symbol)}]`).join('??')}}catch{}`;

  const callFactory = (name: string, target: string, args: string[]): string =>
    `${name}=at.scope===undefined?${target}(${args}):${refer(refusePending)}(${refer(callInjected)}(${target},at,[${args}]));` +
    `${hasAny(name, [Symbol.toStringTag])}if(found)${refer(refusePending)}(${refer(awaited)}(${name}));`;

  /** On the shelf that the scope had before the constructor ran, which may have made it forget that. */
  function store(name: string, plan: Plan, parent: number): string {
    const place = `${name}Shelf[${slotOf(plan)}]`;
    const [own, uses] = [refer(plan), refer(usesOf(plan))];
    const byPlan = `{${state}.node=${parent};${name}=${refer(storeByPlan)}(${own},${name},${uses},at,scope,${name}Shelf)}`;
    if (plan.options?.dispose !== undefined) return byPlan;
    const isSpecial = `found||${state}.disturbed||${place}!==undefined`;
    return `${hasAny(name, [ASYNC_DISPOSE, DISPOSE])}if(${isSpecial})${byPlan}else ${place}=new ${refer(Cell)}(${own},${name},${uses},${family.swaps});`;
  }

  const body = make('value', () => root, 0);
  if (paths.length === 1) return undefined;
  // The counter keeps equal sources apart: V8 would share their type feedback, and inline nothing.
  const names = references.map((_, index) => `r${index}`);
  const source = `/*${count++}*/const[${names}]=all;return(at,scope)=>{let value,cell,found;${body}return value}`;
  try {
    return { run: new Function('all', source)(references), scoped, paths };
  } catch {
    forbidden = true;
    return undefined;
  }
}
