import { link } from '../plan/link.ts';
import { type Concretes, forwards, is, type Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import { depthOf, settledCell } from '../run/begin.ts';
import { Cell, readyCell } from '../run/cell.ts';
import { adopt, keep } from '../run/disposal.ts';
import { askedBy, type Frame } from '../run/frame.ts';
import { resolve } from '../run/resolve.ts';
import type { ScopeStore } from '../run/store.ts';
import type { Class } from '../types.ts';

/** Makes a value, with no look-ups. */
export type Runner = (at: Frame) => unknown;

/** Receives a new scoped value, and whether it has a dispose symbol. */
type Keeper = (at: Frame, value: unknown, disposable: unknown) => unknown;

/** `new target(...parts)`; or, for a link, its one part. */
export interface Construction {
  readonly plan: Plan;
  readonly target: Concretes['class'] | undefined;
  readonly parts: readonly Part[];
  /** Its runner, once it has one: a class can be reached by many paths. */
  compiled?: Runner;
}

export type Part = Construction | { readonly value: unknown } | { readonly run: Runner };

export type Compiler = (construction: Construction, keeper?: Keeper) => Runner;

/** The plain part of a graph, as one function. */
export interface Recipe {
  readonly run: Runner;
  /** The plans that it was made from. It holds for as long as none of them is stale. */
  readonly plans: readonly Plan[];
  /** It is only constructors and constants, so it needs no frame. */
  readonly standalone: boolean;
  /** It starts nothing that could be async. */
  readonly sync: boolean;
}

/** Below this the interpreter takes over again, as it guards the stack. */
const MAX_HEIGHT = 48;

/** The interpreter has built it, and there is nothing to it but a constructor, a link or a value. */
function isPlain(plan: Plan): boolean {
  if (!plan.proof || plan.extenders || plan.hooks || plan.before || plan.gate || plan.given) return false;
  if (plan.lifetime === 'singleton' || plan.needs?.at(-1)?.rest) return false;
  if (!forwards(plan)) return plan.kind === 'class' || plan.kind === 'value';
  const [target] = link(plan);
  return !target?.hooks && !target?.before;
}

/** Whatever is not plain calls back into the interpreter, so every rule is written there only. */
export function recipeOf(root: Plan, compile: Compiler): Recipe | undefined {
  const plans = new Set<Plan>();
  const classes = new Map<Plan, Construction>();
  /** A stored scoped value can hide a cycle from the run that proved a plan. */
  const above = new Set<Plan>();
  let standalone = true;
  let sync = true;

  const partOf = (plan: Plan, consumer: Class | undefined, depth: number): Part => {
    // An optional that found nothing, or a rule, stands on the plan of a key that it does not run.
    if (plan.key !== undefined) plans.add(planOf(plan.engine, plan.key));
    const plain = above.size < MAX_HEIGHT && !above.has(plan) && isPlain(plan);
    const constant = plain && plan.kind === 'value' ? { value: plan.concrete } : settledCell(plan);
    if (constant) return { value: constant.value };
    const construction = plain ? constructionOf(plan, consumer, depth) : undefined;
    if (construction && plan.lifetime === 'transient') return construction;

    standalone = false;
    sync &&= !!construction || (plan.kind === 'supplied' && !plan.before && !plan.gate && !plan.given);
    const interpret: Runner = (at) =>
      resolve(plan, consumer ? askedBy(at, consumer, depth) : at, undefined, false);
    if (plan.lifetime !== 'scoped' || plan.before || plan.gate) return { run: interpret };
    if (construction) construction.compiled ??= compile(construction, keeperOf(plan));
    return { run: scoped(plan, construction?.compiled ?? interpret, interpret) };
  };

  const constructionOf = (plan: Plan, consumer: Class | undefined, depth: number): Construction => {
    const known = classes.get(plan);
    if (known) return known;
    const target = is(plan, 'class') ? plan.concrete : undefined;
    above.add(plan);
    const parts = link(plan).map((dep) => partOf(dep, target ?? consumer, depth + depthOf(plan)));
    above.delete(plan);
    const construction = { plan, target, parts };
    if (target) classes.set(plan, construction);
    return construction;
  };

  if (root.lifetime !== 'scoped' && !isPlain(root)) return undefined;
  return { run: runnerOf(partOf(root, undefined, 0), compile), plans: [...plans], standalone, sync };
}

export function runnerOf(part: Part, compile: Compiler): Runner {
  if ('run' in part) return part.run;
  if ('value' in part) return () => part.value;
  part.compiled ??= compile(part);
  return part.compiled;
}

const slotOf = (plan: Plan): number => plan.entry?.slot ?? -1;

function scoped(plan: Plan, build: Runner, interpret: Runner): Runner {
  const slot = slotOf(plan);
  return (at) => {
    const { scope } = at;
    if (scope === undefined) return interpret(at);
    const held = scope.slots[slot];
    if (held === undefined) return build(at);
    return held instanceof Cell ? (held.ready ? held.value : interpret(at)) : held;
  };
}

function keeperOf(plan: Plan): Keeper {
  const slot = slotOf(plan);
  const disposer = plan.binding?.dispose;
  if (plan.entry) plan.entry.recipePlan = plan;
  return ({ scope }, value, disposable) => {
    if (scope)
      scope.slots[slot] =
        disposable || disposer || value === undefined ? ownedCell(scope, plan, value) : value;
    return value;
  };
}

function ownedCell(scope: ScopeStore, plan: Plan, value: unknown): Cell {
  const cell = readyCell(scope, value, plan);
  adopt(cell, value);
  keep(cell);
  return cell;
}
