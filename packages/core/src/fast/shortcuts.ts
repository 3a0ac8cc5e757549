import type { Plan } from '../plan/plan.ts';
import { addPlan } from '../plan/planner.ts';
import type { Entry } from '../registry/engine.ts';
import { activity, isIdle, NOWHERE, storage, switchTo } from '../run/frame.ts';
import { type Handle, planFor } from '../run/handle.ts';
import type { ScopeStore } from '../run/store.ts';
import type { Key } from '../types.ts';
import type { Recipe } from './recipe.ts';

/**
 * The plan for a `make` that found no shortcut. If the plan has earned one since, it goes on the entry, where
 * `dropPlan` and `changed` take it off again.
 */
export function planToMake(handle: Handle, key: Key, entry: Entry | undefined): Plan {
  if (entry === undefined) return planFor(handle, key);
  if (entry.plan === undefined) return addPlan(entry.engine, key, entry, false);
  const { plan, engine } = entry;
  const { recipe } = plan;
  entry.value = plan.settled?.value;
  if (entry.recipe === undefined && recipe?.final && recipe.checkedAt === engine.version) {
    entry.recipe = recipe;
    engine.hot ??= [];
    engine.hot.push(entry);
  }
  return plan;
}

/** Whether nothing else is being made, and the recipe needs nothing but the scope that it is asked in, if any. */
export const mayRunAlone = (recipe: Recipe, scope: ScopeStore | undefined): boolean =>
  isIdle() &&
  (scope === undefined
    ? recipe.standalone === true && activity.builds + activity.recipes === 0
    : (storage?.getStore() ?? scope) === scope);

/** Either way, a `make` in a constructor sees that something is running. */
export const runAlone = (recipe: Recipe, scope: ScopeStore | undefined): unknown =>
  scope === undefined ? runOutside(recipe) : runInside(recipe, scope);

function runOutside({ run }: Recipe): unknown {
  activity.recipes++;
  try {
    return run(NOWHERE, undefined as never);
  } finally {
    activity.recipes--;
  }
}

function runInside({ run }: Recipe, scope: ScopeStore): unknown {
  switchTo(scope);
  try {
    return run(scope, scope);
  } finally {
    switchTo(undefined);
  }
}
