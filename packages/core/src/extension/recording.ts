import { Build, sharedPlanIn } from '../plans/state/build.ts';
import type { Cell } from '../plans/state/cell.ts';
import { type Context, enter } from '../plans/state/context.ts';

/** Runs a callback, and records what it uses on a cell as if that were being built. */
export function recordingOn<R>(
  cell: Cell | undefined,
  at: Context,
  callback: (at: Context) => R,
  lasting = false,
): R {
  const build = Object.assign(new Build(at, undefined, undefined, true), { cell });
  const family = sharedPlanIn(build)?.engine.family;
  if (family) family.recording++;
  try {
    return enter(build, lasting, callback, build);
  } finally {
    if (family) family.recording--;
    build.close();
  }
}
