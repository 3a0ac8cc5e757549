import { awaited } from '../../pending.ts';
import { ASYNC_DISPOSE, DISPOSE } from '../../runtime.ts';
import { forwards } from '../plan.ts';
import { Cell, NO_USES } from '../state/cell.ts';
import { stack } from '../state/stack.ts';
import { callInjected } from '../wrappers/construct.ts';
import { refusePending } from '../wrappers/step.ts';
import { type Inlined, storeByPlan } from './inlined.ts';
import type { Node } from './tree.ts';

let forbidden = false;
let count = 0;

/** One function for a tree, unless the runtime refuses. The source holds only numbers and fixed text. */
export function toCode(top: Node): Inlined['run'] | undefined {
  if (forbidden) return undefined;
  const references: unknown[] = [];
  const refer = (value: unknown): string => `r${references.push(value) - 1}`;
  const state = refer(stack);

  /** Statements that put a node's value in its variable. */
  function make(node: Node, parent: number): string {
    const { plan, id, args, slot } = node;
    const byPlan = `v${id}=${refer(node.byPlan)}(at);`;
    let inlined = args ? construct(node, args) : byPlan;
    if (plan.settled) inlined = `v${id}=${refer(plan.settled.value)};`;
    if (plan.lifetime === 'scoped' && !plan.prepared && !plan.given) {
      const isKnown = `cell.uses===${refer(NO_USES)}||cell.uses===${refer(node.uses)}`;
      const build = args ? inlined + store(node, parent) : byPlan;
      inlined = `const shelf=at.scope.shelf,cell=shelf[${slot}];if(cell===undefined){${build}}else if(${isKnown})v${id}=cell.value;else ${byPlan}`;
    }
    return `let v${id};if(${state}.disturbed===true)${byPlan}else{${inlined}}`;
  }

  function construct({ plan, id }: Node, args: Node[]): string {
    const before = `${args.map((arg) => make(arg, id)).join('')}${state}.node=${id};v${id}=`;
    const [names, target] = [args.map((arg) => `v${arg.id}`), refer(plan.concrete)];
    if (plan.kind !== 'injected') return before + (forwards(plan) ? `${names};` : `new ${target}(${names});`);
    const refuse = (result: string): string => `${refer(refusePending)}(${result},${refer(plan)})`;
    const call = `at.scope===undefined?${target}(${names}):${refuse(`${refer(callInjected)}(${target},at,[${names}])`)};`;
    return `${before}${call}${find(id, [Symbol.toStringTag])}if(found)${refuse(`${refer(awaited)}(v${id})`)};`;
  }

  /** Here the class of a value is known, so looking for a symbol on it costs nothing. A proxy may throw at that. */
  const find = (id: number, symbols: symbol[]): string =>
    `found=true;try{found=${symbols.map((symbol) => `v${id}[${refer(symbol)}]`).join('??')}}catch{}`;

  function store(node: Node, parent: number): string {
    const { plan, id, slot, uses } = node;
    const byPlan = `{${state}.node=${parent};v${id}=${refer(storeByPlan)}(${refer(node)},v${id})}`;
    if (plan.options?.dispose !== undefined) return byPlan;
    const isSpecial = `found!==undefined||${state}.disturbed===true||shelf[${slot}]!==undefined`;
    const cell = `new ${refer(Cell)}(${refer(plan)},v${id},${refer(uses)},${plan.engine.family.swaps})`;
    return `${find(id, [ASYNC_DISPOSE, DISPOSE])}if(${isSpecial})${byPlan}else shelf[${slot}]=${cell};`;
  }

  const body = make(top, 0);
  const names = references.map((_, index) => `r${index}`);
  // The counter keeps equal sources apart: V8 would share their type feedback, and inline nothing.
  const source = `/*${count++}*/const[${names}]=all;return(at)=>{let found;${body}return v${top.id}}`;
  try {
    return new Function('all', source)(references);
  } catch {
    forbidden = true;
    return undefined;
  }
}
