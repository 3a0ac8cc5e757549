import type { Engine } from '../registry/engine.ts';
import type { Key } from '../types.ts';
import type { Plan } from './plan.ts';

/**
 * Drops the plan of a key. Nothing points from a plan to those that use it: they see `version` move, and
 * then link again (`link`) or check that what they were made from still stands (`recheck`).
 */
export function dropPlan(engine: Engine, key: Key): void {
  engine.version++;
  const plan = engine.plans.get(key);
  if (!plan) return;
  retire(plan);
  engine.plans.delete(key);
}

export function dropAllPlans(engine: Engine): void {
  engine.version++;
  engine.generation++;
  for (const plan of engine.plans.values()) retire(plan);
  engine.plans.clear();
}

/** A plan's `proof` is also the record that its key was resolved, and that has to outlive it. */
export function retire(plan: Plan): void {
  plan.stale = true;
  plan.settled = undefined;
  if (plan.proof && plan.key !== undefined && plan.kind !== 'alias') plan.engine.resolved.add(plan.key);
}

export const wasMade = ({ plans, resolved }: Engine, key: Key): boolean =>
  !!plans.get(key)?.proof || resolved.has(key);

/** Drops a child's plans if any ancestor has changed since they were made. */
export function catchUp(engine: Engine): void {
  const { parent } = engine;
  if (parent === undefined) return;
  catchUp(parent);
  if (engine.parentVersion === parent.version) return;
  engine.parentVersion = parent.version;
  dropAllPlans(engine);
}
