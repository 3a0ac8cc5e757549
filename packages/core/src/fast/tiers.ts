import type { Plan } from '../plan/plan.ts';
import { activity, Frame, NOWHERE, switchTo } from '../run/frame.ts';
import { Pending } from '../run/pending.ts';
import { resolve } from '../run/resolve.ts';
import { toClosures } from './closures.ts';
import { toCode } from './codegen.ts';
import { type Recipe, recipeOf } from './recipe.ts';
import { HOT, WARM } from './thresholds.ts';

/** Recipes keep no frames, so a constructor that makes its own class would show only as their nesting. */
const MAX_NESTING = 8;

/** Makes a plan's value, with no parameters, by the fastest means that it has earned. */
export function run(plan: Plan, at: Frame, wait = false): unknown {
  const { recipe } = plan;
  // A recipe cannot wait, not even for a scoped value that someone else is building.
  const usable = recipe !== undefined && (!wait || (recipe.sync && activity.builds === 0));
  return usable && plan.checkedAt === plan.engine.version && mayFollow(plan, at)
    ? follow(recipe, at)
    : warmUp(plan, resolve(plan, at, undefined, wait));
}

function follow(recipe: Recipe, at: Frame): unknown {
  const outer = switchTo(at.consumer === undefined ? at : new Frame(at));
  activity.recipes++;
  try {
    return recipe.run(at);
  } finally {
    activity.recipes--;
    switchTo(outer);
  }
}

/** `run` for a standalone recipe when nothing else is being made, which is most calls of `make`. */
export function runAlone({ run }: Recipe): unknown {
  activity.recipes++;
  try {
    return run(NOWHERE);
  } finally {
    activity.recipes--;
  }
}

/** Under a shared value the interpreter runs, as it records what that is built on. So does the run that turns hot. */
const mayFollow = (plan: Plan, { scope, sharing, parent }: Frame): boolean =>
  activity.recipes < MAX_NESTING &&
  (sharing === undefined || sharing.plan === undefined) &&
  (parent === undefined || parent.depth < MAX_NESTING) &&
  (scope === undefined || (scope.engine === plan.engine && scope.disposal === undefined)) &&
  (plan.runs > HOT || ++plan.runs < HOT);

/** After an interpreted run has worked: keeps the plan's recipe if it still holds, or makes the one that is due. */
function warmUp(plan: Plan, value: unknown): unknown {
  const { engine } = plan;
  if (plan.settled || plan.stale || plan.key === undefined || value instanceof Pending) return value;
  if (engine.root.overrides || engine.disposal) return value;
  if (plan.checkedAt !== engine.version && plan.recipe?.plans.some(({ stale }) => stale)) {
    plan.recipe = plan.alone = undefined;
    plan.runs = 0;
  }
  plan.checkedAt = engine.version;
  if (!plan.recipe && plan.runs < HOT) plan.runs++;
  if (plan.runs === HOT) {
    plan.runs++;
    plan.recipe = recipeOf(plan, engine.compile ? toCode : toClosures);
    plan.alone = plan.recipe?.standalone ? plan.recipe : undefined;
  } else if (plan.runs === WARM) plan.recipe ??= recipeOf(plan, toClosures);
  return value;
}
