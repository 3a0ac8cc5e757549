import type { Plan } from '../plan/plan.ts';
import { activity, Frame, NOWHERE, switchTo } from '../run/frame.ts';
import { resolve } from '../run/resolve.ts';
import { toClosures } from './closures.ts';
import { toCode } from './codegen.ts';
import { type Recipe, recipeOf, settledCell } from './recipe.ts';
import { HOT, WARM } from './thresholds.ts';

/** Recipes keep no frames, so a constructor that makes its own class would show only as their nesting. */
const MAX_NESTING = 8;

/** Makes a plan's value, synchronously and with no parameters, by the fastest means that it has earned. */
export function run(plan: Plan, at: Frame): unknown {
  if (plan.recipe !== undefined && plan.checkedAt !== plan.engine.version) recheck(plan, plan.recipe);
  const { recipe } = plan;
  if (recipe === undefined || !mayFollowRecipe(plan, at) || (plan.runs < HOT && ++plan.runs === HOT)) {
    return warmUp(plan, resolve(plan, at, undefined, false));
  }
  const outer = switchTo(at.consumer ? new Frame(at) : at);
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

/** Under a shared value the interpreter runs, as it records what that is built on. */
const mayFollowRecipe = ({ engine }: Plan, { scope, sharing, parent }: Frame): boolean =>
  activity.recipes < MAX_NESTING &&
  sharing?.plan === undefined &&
  (parent === undefined || parent.depth < MAX_NESTING) &&
  (scope === undefined || (scope.engine === engine && scope.disposal === undefined));

/** Something was registered. A recipe that it did not touch carries on. */
function recheck(plan: Plan, { plans }: Recipe): void {
  plan.checkedAt = plan.engine.version;
  if (![...plans].some(({ stale }) => stale)) return;
  plan.recipe = plan.alone = undefined;
  plan.runs = 0;
}

function warmUp(plan: Plan, value: unknown): unknown {
  const { engine } = plan;
  if (plan.stale || plan.key === undefined || engine.root.overrides || engine.disposal) return value;
  plan.settled = settledCell(plan);
  if (plan.settled || plan.runs > HOT) return value;
  if (!plan.recipe) plan.runs++;
  const hot = plan.runs === HOT;
  if (!hot && (plan.recipe || plan.runs !== WARM)) return value;
  plan.recipe = recipeOf(plan, hot && engine.compile ? toCode : toClosures);
  plan.checkedAt = engine.version;
  if (!hot) return value;
  plan.runs++;
  plan.alone = plan.recipe?.standalone ? plan.recipe : undefined;
  return value;
}
