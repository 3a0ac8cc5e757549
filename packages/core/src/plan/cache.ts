import type { Engine } from '../registry/engine.ts';
import type { Key } from '../types.ts';

/**
 * Drops the plan of a key. Nothing points from a plan to those that use it: they see `version` move, and
 * then link again (`link`) or check that what they were made from still stands (`recheck`).
 */
export function dropPlan(engine: Engine, key: Key): void {
  engine.version++;
  const plan = engine.plans.get(key);
  if (!plan) return;
  plan.stale = true;
  engine.plans.delete(key);
}

export function dropAllPlans(engine: Engine): void {
  engine.version++;
  engine.generation++;
  for (const plan of engine.plans.values()) plan.stale = true;
  engine.plans.clear();
}

/** Drops a child's plans if any ancestor has changed since they were made. */
export function catchUp(engine: Engine): void {
  const { parent } = engine;
  if (parent === undefined) return;
  catchUp(parent);
  if (engine.parentVersion === parent.version) return;
  engine.parentVersion = parent.version;
  dropAllPlans(engine);
}
