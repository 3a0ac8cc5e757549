import type { Plan } from '../plan/plan.ts';
import { accelerate, settledCell } from './closures.ts';
import { Frame, switchTo } from './frame.ts';
import { resolve } from './resolve.ts';
import { HOT, WARM } from './thresholds.ts';

/** Fast runs keep no frames, so a constructor that makes its own class would show only as this growing. */
let nesting = 0;

const MAX_NESTING = 8;

/** Makes a plan's value, synchronously and with no parameters, by the fastest means that it has earned. */
export function run(plan: Plan, at: Frame): unknown {
  if (plan.fast === undefined || !mayRunFast(plan, at))
    return warmUp(plan, resolve(plan, at, undefined, false));
  if (plan.runs < HOT) warmUp(plan, undefined);
  const outer = switchTo(at.consumer ? new Frame(at) : at);
  nesting++;
  try {
    return plan.fast(at);
  } finally {
    nesting--;
    switchTo(outer);
  }
}

/** Under a shared value the interpreter runs, as it records what that is built on. */
const mayRunFast = ({ engine, stale }: Plan, { scope, sharing, parent }: Frame): boolean =>
  nesting < MAX_NESTING &&
  !stale &&
  sharing?.plan === undefined &&
  (parent === undefined || parent.depth < MAX_NESTING) &&
  (scope === undefined || (scope.engine === engine && scope.disposal === undefined));

function warmUp(plan: Plan, value: unknown): unknown {
  if (plan.runs >= HOT || plan.stale || plan.engine.root.overrides) return value;
  const runs = ++plan.runs;
  plan.settled = settledCell(plan);
  if (runs === WARM || runs === HOT) plan.fast = accelerate(plan, runs === HOT && plan.engine.compile);
  return value;
}
