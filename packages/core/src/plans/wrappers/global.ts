import { after, boxed, ignore, Pending, pendingOn } from '../../pending.ts';
import type { Key } from '../../types.ts';
import type { Plan, Run } from '../plan.ts';
import { type Build, waitingFor } from '../state/build.ts';
import { Cell } from '../state/cell.ts';
import { enter } from '../state/context.ts';
import { belongingsOf, drainLate, usedBy } from '../state/disposal.ts';
import { cycleFailure, rethrowCopy } from '../state/failure.ts';
import { SharedBuild } from './sharing.ts';

/** One value for the process. Every copy of core reads and writes these, so the shape must stay as it is. */
interface Global {
  /** While it is being built: an opaque mark of the build, and a promise of its end if it is async. */
  build?: Build;
  ended?: Promise<unknown>;
  value?: unknown;
  /** The keys that it was built on. */
  keys: Key[];
  /** How many containers use it. */
  users: number;
  release?: () => unknown;
  /** Disposes what it was built on, if the container that built it has gone first. */
  letGo?: () => unknown;
}

const GLOBALS = Symbol.for('ioc.globals');

function globals(): Map<string, Global> {
  const host = globalThis as { [GLOBALS]?: Map<string, Global> };
  host[GLOBALS] ??= new Map();
  return host[GLOBALS];
}

/** Takes a singleton from the process if another container has built it, and otherwise leaves it there for them. */
export function withGlobal({ engine }: Plan, name: string, create: Run): Run {
  const run: Run = (at, params, wait, asker) => {
    const found = globals().get(name);
    if (!(at instanceof SharedBuild) || found?.keys.some((key) => engine.family.overrides?.find(engine, key)))
      return create(at, params, wait, asker);
    const { cell } = at;
    if (!found) return publish(name, at, () => create(at, params, wait, asker));
    if (found.build) {
      if (!found.ended || waitingFor(at).has(found.build)) throw cycleFailure();
      if (found.build instanceof SharedBuild) found.build.addWaiter(at);
      // It counts from now, or a container that is disposed meanwhile would take the value with it.
      found.users++;
      return pendingOn(found.ended).chain(() => {
        found.users--;
        return enter(at, true, () => run(at, params, wait, asker));
      }, rethrowCopy);
    }
    for (const key of found.keys) cell.uses.push({ engine, key });
    return use(name, found, cell);
  };
  return run;
}

function publish(name: string, build: SharedBuild, create: () => unknown): unknown {
  const [cell, owner] = [build.cell, build.owner()];
  const shared: Global = { build, keys: [], users: 0 };
  const withdraw = (error: unknown): never => {
    globals().delete(name);
    throw error;
  };
  const share = (value: unknown): unknown => {
    const lookups = [...usedBy(cell.uses).keys()].flatMap((it) => (it instanceof Cell ? [] : it));
    if (lookups.some(({ override }) => override)) {
      globals().delete(name);
      return value;
    }
    build.adopt(value);
    const keys = lookups.flatMap(({ key }) => key ?? []);
    Object.assign(shared, {
      build: undefined,
      ended: undefined,
      value,
      keys,
      release: cell.disposal?.release,
    });
    return use(name, shared, cell, () => {
      belongingsOf(owner).hold(cell);
      shared.letGo = () => {
        belongingsOf(owner).letGo(cell);
        return drainLate(owner);
      };
    });
  };
  globals().set(name, shared);
  try {
    const result = after(create(), share);
    if (!(result instanceof Pending)) return result;
    const ended = result.chain(undefined, withdraw);
    shared.ended = boxed(ended);
    shared.ended.catch(ignore);
    return ended.chain(undefined, rethrowCopy);
  } catch (error) {
    return withdraw(error);
  }
}

/** Counts a cell as a user until its container is disposed. The last one to go disposes the value. */
function use(name: string, shared: Global, cell: Cell, onLeavingEarly?: () => void): unknown {
  const release = async (): Promise<void> => {
    if (--shared.users > 0) return onLeavingEarly?.();
    globals().delete(name);
    try {
      await shared.release?.();
    } finally {
      await shared.letGo?.();
    }
  };
  shared.users++;
  cell.disposal = { option: false, release };
  return shared.value;
}
