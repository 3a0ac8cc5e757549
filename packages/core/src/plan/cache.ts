import type { Engine, Entry } from '../registry/engine.ts';
import { ownEntry } from '../registry/lookup.ts';
import type { Key } from '../types.ts';
import type { Plan } from './plan.ts';

/**
 * Drops the plan of a key. Nothing points from a plan to those that use it: they see `version` move, and
 * then link again (`link`) or check that what they were made from still stands (`warmUp`).
 */
export function dropPlan(entry: Entry): void {
  changed(entry.engine);
  if (entry.plan !== undefined) retire(entry.plan);
  entry.plan = entry.value = undefined;
}

export function changed(engine: Engine): void {
  engine.version++;
  if (engine.hot === undefined) return;
  for (const entry of engine.hot) entry.recipe = undefined;
  engine.hot = undefined;
}

export function dropAllPlans(engine: Engine): void {
  changed(engine);
  engine.generation++;
  if (engine.planned) engine.entries.forEach(dropPlan);
  engine.planned = false;
}

/** A plan's `proof` is also the record that its key was resolved, and that has to outlive it. */
export function retire(plan: Plan): void {
  plan.stale = true;
  plan.settled = undefined;
  if (plan.proof && plan.key !== undefined && plan.kind !== 'alias')
    ownEntry(plan.engine, plan.key).made = true;
}

export function wasMade({ entries }: Engine, key: Key): boolean {
  const entry = entries.get(key);
  return !!(entry?.made || entry?.plan?.proof);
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
