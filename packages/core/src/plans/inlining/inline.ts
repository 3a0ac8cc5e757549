import type { Plan } from '../plan.ts';
import type { Context, Handle } from '../state/context.ts';
import { stack } from '../state/stack.ts';
import { HOT } from '../thresholds.ts';
import { toClosures } from './closures.ts';
import { toCode } from './code.ts';
import type { Inlined } from './inlined.ts';
import { treeOf } from './tree.ts';

/** A key that is often the outermost one to be made earns inlined code, which runs only there. */
export function mayInline(plan: Plan, handle: Handle, here: Context): plan is Plan & { inlined: Inlined } {
  if (stack.size > 0 || stack.inlined !== undefined || here.build?.open === true) return false;
  if (plan.runs < HOT) warmUp(plan);
  if (plan.inlined === undefined) return false;
  const scope = handle.scope ?? here.scope;
  if (scope?.disposal !== undefined || handle.handedOutIn !== undefined) return false;
  return plan.inlined.scoped === false || scope?.engine === plan.engine;
}

function warmUp(plan: Plan): void {
  if (plan.worked && ++plan.runs === HOT) plan.inlined = inline(plan);
}

function inline(root: Plan): Inlined | undefined {
  const { family } = root.engine;
  if (family.overrides?.active || root.engine.isDisposed()) return undefined;
  const { top, paths } = treeOf(root);
  if (!top.args) return undefined;
  const run = (family.compile ? toCode(top) : undefined) ?? toClosures(top);
  return { run, paths, scoped: paths.some((path) => path.at(-1)?.plan.lifetime === 'scoped') };
}
