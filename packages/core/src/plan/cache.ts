import { reach } from '../reach.ts';
import type { Engine } from '../registry/engine.ts';
import type { Key } from '../types.ts';

/** Drops the plan of a key, and every plan that was linked to it. */
export function dropPlans(engine: Engine, key: Key): void {
  const { plans } = engine;
  engine.version++;
  if (!plans.has(key)) return;
  for (const affected of reach(key, (read) => plans.get(read)?.readers).keys()) {
    const plan = plans.get(affected);
    if (plan) plan.stale = true;
    plans.delete(affected);
  }
}

export function dropAllPlans(engine: Engine): void {
  engine.version++;
  engine.generation++;
  for (const plan of engine.plans.values()) plan.stale = true;
  engine.plans.clear();
  engine.plannedTags.clear();
}

/** Drops a child's plans if any ancestor has changed since they were made. */
export function catchUp(engine: Engine): void {
  const { parent } = engine;
  if (!parent) return;
  catchUp(parent);
  if (engine.parentVersion === parent.version) return;
  engine.parentVersion = parent.version;
  dropAllPlans(engine);
}
