import { forwards, is, type Plan, type Runner } from '../plan/plan.ts';
import type { Class } from '../types.ts';
import { Cell } from './cell.ts';
import { generate } from './codegen.ts';
import { adopt, keep } from './disposal.ts';
import { through } from './failure.ts';
import { askedBy } from './frame.ts';
import { resolve } from './resolve.ts';

/** Below this the interpreter takes over again, as it guards the stack. */
const MAX_HEIGHT = 48;

/** The cell of a singleton that exists, and that no hook needs to hear about. */
export function settledCell({ before, gate, lifetime, given, entry, binding }: Plan): Cell | undefined {
  if (before || gate || lifetime === 'scoped') return undefined;
  const cell = given ?? (binding?.by ? undefined : entry?.cells[0]);
  return cell?.ready ? cell : undefined;
}

/** The value that a plan always gives, if it has one. */
export const constantOf = (plan: Plan): { value: unknown } | undefined =>
  plan.kind === 'value' && isPlain(plan) ? { value: plan.concrete } : settledCell(plan);

/** The interpreter has built it once, and there is nothing to it but its constructor or link. */
const isPlain = (plan: Plan): boolean =>
  !!plan.proof && !(plan.extenders || plan.hooks || plan.before || plan.gate || plan.given);

export function isDirect(plan: Plan, height: number): boolean {
  if (!isPlain(plan) || height > MAX_HEIGHT) return false;
  const target = plan.deps?.[0];
  return forwards(plan)
    ? !(target?.hooks || target?.before)
    : plan.kind === 'class' && !plan.needs?.at(-1)?.rest;
}

/** Gives the runner of a dependency. */
export type RunnerOf = (plan: Plan, consumer: Class | undefined, height: number) => Runner;

/**
 * Turns the plain part of a graph into closures, or into generated code. Whatever is not plain calls back
 * into the interpreter, so every rule is written there only.
 */
export function accelerate(root: Plan, compile: boolean): Runner | undefined {
  const scopedBuilders = new Map<Plan, Runner>();

  const builderOf: RunnerOf = (plan, consumer, height) =>
    (compile && generate(plan, consumer, height, runnerOf)) || closure(plan, consumer, height, runnerOf);

  const runnerOf: RunnerOf = (plan, consumer, height) => {
    const constant = constantOf(plan);
    if (constant) return () => constant.value;
    const interpret: Runner = (at) => resolve(plan, consumer ? askedBy(at, consumer) : at, undefined, false);
    const direct = isDirect(plan, height);
    if (plan.lifetime === 'transient') return direct ? builderOf(plan, consumer, height) : interpret;
    if (plan.lifetime === 'singleton' || plan.before || plan.gate) return interpret;
    if (!direct) return scoped(plan, undefined, interpret);
    const build = scopedBuilders.get(plan) ?? builderOf(plan, undefined, height);
    scopedBuilders.set(plan, build);
    return scoped(plan, consumer && forwards(plan) ? (at) => build(askedBy(at, consumer)) : build, interpret);
  };

  return root.lifetime === 'scoped' || isDirect(root, 0) || constantOf(root)
    ? runnerOf(root, undefined, 0)
    : undefined;
}

function scoped(plan: Plan, build: Runner | undefined, interpret: Runner): Runner {
  const slot = plan.entry?.slot ?? -1;
  return (at) => {
    const { scope } = at;
    const found = scope?.cells[slot];
    if (found?.ready) return found.value;
    if (!scope || found || !build) return interpret(at);
    const cell = new Cell(scope, plan, plan.proof);
    cell.value = build(at);
    cell.ready = true;
    adopt(cell, cell.value);
    keep(cell);
    scope.cells[slot] = cell;
    return cell.value;
  };
}

/** One closure for each common number of arguments: spreading an array costs more than most constructors. */
function closure(plan: Plan, consumer: Class | undefined, height: number, runnerOf: RunnerOf): Runner {
  const target = is(plan, 'class') ? plan.concrete : undefined;
  const deps = (plan.deps ?? []).map((dep) => runnerOf(dep, target ?? consumer, height + 1));
  const [a, b, c, d] = deps as [Runner, Runner, Runner, Runner];
  const count = deps.length;
  return (at) => {
    try {
      if (!target) return a(at);
      if (count === 0) return new target();
      if (count === 1) return new target(a(at));
      if (count === 2) return new target(a(at), b(at));
      if (count === 3) return new target(a(at), b(at), c(at));
      if (count === 4) return new target(a(at), b(at), c(at), d(at));
      return new target(...deps.map((dep) => dep(at)));
    } catch (error) {
      throw through(error, plan);
    }
  };
}
