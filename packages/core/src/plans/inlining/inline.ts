import type { Plan } from '../plan.ts';
import { toClosures } from './closures.ts';
import { toCode } from './code.ts';
import type { Inlined } from './inlined.ts';
import { treeOf } from './tree.ts';

/** A faster stand-in for a plan, if it is a plain construction. */
export function inline(root: Plan): Inlined | undefined {
  const { family } = root.engine;
  if (family.overrides?.active || root.engine.isDisposed()) return undefined;
  const { top, paths } = treeOf(root);
  if (!top.args) return undefined;
  const run = (family.compile ? toCode(top) : undefined) ?? toClosures(top);
  return { run, paths, scoped: paths.some((path) => path.at(-1)?.lifetime === 'scoped') };
}
