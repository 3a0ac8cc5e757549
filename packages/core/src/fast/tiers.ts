import type { Plan } from '../plan/plan.ts';
import { activity, Frame, type Position, switchTo } from '../run/frame.ts';
import { Pending } from '../run/pending.ts';
import { resolve } from '../run/resolve.ts';
import type { ScopeStore } from '../run/store.ts';
import type { Params } from '../types.ts';
import { toClosures } from './closures.ts';
import { toCode } from './codegen.ts';
import { type Recipe, recipeOf } from './recipe.ts';
import { HOT, WARM } from './thresholds.ts';

/** Recipes keep no frames, so a constructor that makes its own class would show only as their nesting. */
const MAX_NESTING = 8;

/** Makes a plan's value by the fastest means that it has earned. */
export function run(plan: Plan, at: Position, params: Params | undefined, wait: boolean): unknown {
  // Under a shared value the interpreter runs, as it records what that is built on.
  if (params !== undefined || at.sharing?.plan !== undefined) return resolve(plan, at, params, wait);
  if (plan.settled !== undefined) return plan.settled.value;
  const { recipe } = plan;
  // A recipe cannot wait, not even for a scoped value that someone else is building.
  const usable = recipe !== undefined && (!wait || (recipe.sync && activity.builds === 0));
  return usable &&
    recipe.checkedAt === plan.engine.version &&
    (at.scope !== undefined || !recipe.scoped) &&
    mayFollow(plan, at)
    ? follow(recipe, at)
    : warmUp(plan, resolve(plan, at, undefined, wait));
}

function follow(recipe: Recipe, at: Position): unknown {
  const outer = switchTo(at.consumer === undefined ? at : new Frame(at));
  activity.recipes++;
  try {
    return recipe.run(at, at.scope as ScopeStore);
  } finally {
    activity.recipes--;
    switchTo(outer);
  }
}

/** It also counts the run, and leaves the one that turns hot to the interpreter. */
const mayFollow = (plan: Plan, { scope, parent }: Position): boolean =>
  activity.recipes < MAX_NESTING &&
  (parent === undefined || parent.depth < MAX_NESTING) &&
  (scope === undefined || (scope.engine === plan.engine && scope.disposal === undefined)) &&
  (plan.runs > HOT || ++plan.runs < HOT);

/** After an interpreted run has worked: keeps the plan's recipe if it still holds, or makes the one that is due. */
function warmUp(plan: Plan, value: unknown): unknown {
  const { engine } = plan;
  if (plan.settled !== undefined || plan.stale || plan.key === undefined || value instanceof Pending)
    return value;
  if (engine.root.overrides || engine.disposal) return value;
  const { recipe } = plan;
  if (recipe && recipe.checkedAt !== engine.version) {
    recipe.checkedAt = engine.version;
    if (recipe.plans.some(({ stale }) => stale)) {
      plan.recipe = undefined;
      plan.runs = 0;
    }
  }
  if (!plan.recipe && plan.runs < HOT) plan.runs++;
  if (plan.runs === HOT) {
    plan.runs++;
    plan.recipe = recipeOf(plan, engine.compile ? toCode : toClosures, true);
  } else if (plan.runs === WARM) plan.recipe ??= recipeOf(plan, toClosures, false);
  return value;
}
