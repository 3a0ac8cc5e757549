import { link } from '../plan/link.ts';
import { type Concretes, forwards, is, needsPreparing, type Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import { depthOf, settledCell } from '../run/begin.ts';
import { askedBy, type Position } from '../run/frame.ts';
import { resolve } from '../run/resolve.ts';
import type { ScopeStore } from '../run/store.ts';
import type { Class } from '../types.ts';
import { type Scoped, scopedPart } from './scoped.ts';

/** Makes a value, with no look-ups. It reads `scope`, which is that of `at`, only if its recipe is `scoped`. */
export type Runner = (at: Position, scope: ScopeStore) => unknown;

/** `new target(...parts)`; or, for a link, its one part. */
export interface Construction {
  readonly plan: Plan;
  readonly target: Concretes['class'] | undefined;
  readonly parts: readonly Part[];
}

export type Part = Construction | Scoped | { readonly value: unknown } | { readonly run: Runner };

export type Compiler = (part: Part) => Runner;

/** The plain part of a graph, as one function. */
export interface Recipe {
  readonly run: Runner;
  /** The plans that it was made from. It holds for as long as none of them is stale. */
  readonly plans: readonly Plan[];
  /** It is only constructors and constants, so it needs no frame. */
  readonly standalone: boolean;
  /** It can only run in a scope. */
  readonly scoped: boolean;
  /** It starts nothing that could be async. */
  readonly sync: boolean;
  /** The version of the registry at which it was last known to hold. */
  checkedAt: number;
  /** It is the last that its plan will get, so runs are no longer counted. */
  readonly final: boolean;
}

/** Below this the interpreter takes over again, as it guards the stack. */
const MAX_HEIGHT = 48;

/** The interpreter has built it, and there is nothing to it but a constructor, a link or a value. */
function isPlain(plan: Plan): boolean {
  const { extenders, hooks, given } = plan.features;
  if (!plan.proof || extenders || hooks || given || needsPreparing(plan)) return false;
  if (plan.lifetime === 'singleton' || plan.needs?.at(-1)?.rest) return false;
  if (!forwards(plan)) return plan.kind === 'class' || plan.kind === 'value';
  const [target] = link(plan);
  return !target?.features.hooks && !target?.features.before;
}

/** Whatever is not plain calls back into the interpreter, so every rule is written there only. */
export function recipeOf(root: Plan, compile: Compiler, final: boolean): Recipe | undefined {
  const plans = new Set<Plan>();
  const classes = new Map<Plan, Construction>();
  /** A stored scoped value can hide a cycle from the run that proved a plan. */
  const above = new Set<Plan>();
  let standalone = true;
  let scoped = false;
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
    sync &&= !!construction || (plan.kind === 'supplied' && !needsPreparing(plan) && !plan.features.given);
    const interpret: Runner = (at) =>
      resolve(plan, consumer ? askedBy(at, consumer, depth) : at, undefined, false);
    if (plan.lifetime !== 'scoped' || needsPreparing(plan) || plan.features.given) return { run: interpret };
    scoped = true;
    return scopedPart(plan, construction, interpret);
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
  const run = compile(partOf(root, undefined, 0));
  return { run, plans: [...plans], standalone, scoped, sync, checkedAt: root.engine.version, final };
}
