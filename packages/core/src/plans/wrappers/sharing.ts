import { appended } from '../../appended.ts';
import { after, awaited, nextTick, Pending, rejoin } from '../../pending.ts';
import type { Extender, Key } from '../../types.ts';
import type { Engine } from '../engine.ts';
import { Plan } from '../plan.ts';
import { Build, waitingFor } from '../state/build.ts';
import { type Cell, isLive, noteUse } from '../state/cell.ts';
import { type Context, current, ScopeStore } from '../state/context.ts';
import { belongingsOf, drainLate, isClosed, markOutOfOrder, type Owner } from '../state/disposal.ts';
import { asyncFailure, cycleFailure, disposedFailure, failure, rethrowCopy } from '../state/failure.ts';
import { adopt, keep } from '../state/ownership.ts';
import { extend } from './extenders.ts';
import { begin, fail, goOn, leave, succeed } from './step.ts';

// The life of a cell: its build begins, others read it or wait for it, and it is stored or abandoned.

/** A build that `beginSharing` has filled in. */
type Sharing = Build & { plan: Plan; cell: Cell; owner: Owner };

/** Past this many, a value's uses are rid of repeats. */
const MANY_USES = 32;

/** Makes a build that of a cell. A singleton is built outside any scope. */
export function beginSharing(build: Build, cell: Cell, owner: Owner): Build {
  (build.plan as Plan).engine.family.recording++;
  cell.build = build;
  build.cell = cell;
  build.sharedPlan = build.plan;
  build.owner = owner;
  build.mayGoOn = true;
  if (!(owner instanceof ScopeStore)) build.scope = build.otherScopes = undefined;
  return build;
}

/** Takes a build off the stack, and stores what it gave: at once, or when that has settled. */
export function finishSharing(build: Build, wait: boolean, created: unknown): unknown {
  let result: unknown;
  try {
    result = created instanceof Pending ? created : applyQueue(build as Sharing, wait, created);
    if (!(result instanceof Pending)) return store(build as Sharing, result);
  } catch (error) {
    throw abandon(build, error);
  } finally {
    leave(build);
  }
  return finishLater(build as Sharing, wait, result);
}

function finishLater(build: Sharing, wait: boolean, result: Pending): Pending {
  const { plan, cell, owner } = build;
  belongingsOf(owner).hold(cell);
  const finish = (value: unknown): unknown => {
    const extended = applyQueue(build, wait, value);
    return extended instanceof Pending ? extended.chain(finish) : store(build, extended);
  };
  const ended = result.chain(finish).chain(undefined, (error) => abandonLater(build, error));
  goOn(build, wait, ended);
  if (!wait) throw asyncFailure([plan]);
  // A singleton settles outside the scope that asked for it.
  return (build.scope ? ended : rejoin(ended)).chain(undefined, rethrowCopy);
}

/** Applies the extenders that were added during the build, until one of them is async. */
function applyQueue(build: Sharing, wait: boolean, created: unknown): unknown {
  const { plan } = build;
  let result = created;
  if (plan.lifetime === 'scoped' && plan.role === 'own' && build.queue === undefined) {
    const added = addedSince(plan);
    if (added) build.queue = added;
  }
  while (build.queue?.length && !(result instanceof Pending))
    result = extend(plan, build, wait, build.queue.shift() as Extender, result);
  return result;
}

/** A container does not know its scopes, so a scoped build looks for itself what it was extended by meanwhile. */
function addedSince(plan: Plan): Extender[] | undefined {
  const latest = plan.engine.planOf(plan.key ?? '');
  const isSameBinding = latest !== plan && latest.entry === plan.entry && latest.concrete === plan.concrete;
  return isSameBinding ? latest.extenders?.filter((it) => !plan.extenders?.includes(it)) : undefined;
}

function store(build: Sharing, value: unknown): unknown {
  const { plan, cell, owner } = build;
  adopt(cell, owner, value);
  // The owner was disposed during the build, so nobody gets the value.
  if (isClosed(owner, build)) throw disposedFailure();
  cell.value = value;
  cell.build = undefined;
  if (cell.uses.length > MANY_USES) cell.uses = [...new Set(cell.uses)];
  endSharing(plan, cell, owner);
  if (build.shelf !== undefined && !plan.engine.family.overrides) settle(plan, cell);
  return succeed(build, value);
}

function endSharing({ engine }: Plan, cell: Cell, owner: Owner): void {
  engine.family.recording--;
  owner.belongings?.letGo(cell);
  keep(cell, owner);
}

/** Ends a build that failed, and returns the error to throw. What it had built by then is still disposed. */
export function abandon(build: Build, error: unknown, drain = drainLate): unknown {
  const { plan, cell, owner, shelf, slot } = build as Sharing;
  // With no shelf, a stored value was being extended, and that stays.
  if (!shelf) cell.build = undefined;
  else if (shelf[slot] === cell) {
    shelf[slot] = cell.next;
    if (!cell.next) shelf.drop?.();
  }
  endSharing(plan, cell, owner);
  const thrown = fail(build, error);
  drain(owner);
  return thrown;
}

/** If the owner has been disposed, those who wait hear of the failure when the late value has been too. */
function abandonLater(build: Sharing, error: unknown): unknown {
  const { owner } = build;
  const thrown = abandon(build, error, () => undefined);
  return after(awaited(drainLate(owner)), (errors) => {
    const hasMore = Array.isArray(errors) && errors.length > 0;
    throw hasMore ? new AggregateError([thrown, ...errors], 'A late value failed to dispose.') : thrown;
  });
}

/** A cell's value, or a wait for it. */
export function read(plan: Plan, cell: Cell, at: Context, wait: boolean): unknown {
  noteUse(at, cell);
  if (cell.build !== undefined) return waitFor(plan, cell, cell.build, at, wait);
  settle(plan, cell);
  return cell.value;
}

/** Lets callers skip the plan, if all that it would ever do is return this cell's value. */
function settle(plan: Plan, cell: Cell): void {
  const { engine } = plan;
  const isOnlyOne = plan.lifetime !== 'scoped' && (plan.given ? cell === plan.given : !plan.options?.by);
  if (isOnlyOne && !plan.prepared && !engine.family.overrides?.active && !engine.isDisposed())
    plan.settled = cell;
}

function waitFor(plan: Plan, cell: Cell, build: Build, at: Context, wait: boolean): unknown {
  // Waiting for a build that waits for us would hang, whether it is above us or in another resolution.
  const waitingForUs = waitingFor(at.build);
  if (waitingForUs.has(build) || (!build.pending && !wait)) {
    if (build.early) return cell.value;
    const steps = [plan];
    for (let next = wait && waitingForUs.get(build); next; next = waitingForUs.get(next))
      if (next.plan) steps.push(next.plan);
    throw cycleFailure(steps);
  }
  if (!wait) throw asyncFailure([plan]);
  if (at.build?.open) build.waiters = appended(build.waiters, at.build);
  if (build.pending) return rejoin(build.pending).chain(undefined, rethrowCopy);
  // Detached work has asked while the factory that started it is still on the stack.
  return nextTick().chain(() => {
    if (isLive(cell)) return read(plan, cell, at, wait);
    throw failure('IOC_UNRESOLVABLE', 'The build that started this work has failed.', [plan]);
  });
}

/** Extends a value that is stored already, or queues the extender if it is still being built. */
export function extendStored(engine: Engine, key: Key, cell: Cell, owner: Owner, extender: Extender): void {
  if (cell.build) {
    if (cell.build.open) cell.build.queue = appended(cell.build.queue, extender);
    return;
  }
  const plan = Object.assign(new Plan(engine, 'value', extender, key), {
    lifetime: cell.plan?.lifetime ?? 'singleton',
  });
  const build = beginSharing(new Build(current(), plan), cell, owner);
  cell.uses = [...cell.uses];
  build.early = true;
  build.queue = [extender];
  markOutOfOrder(engine, build.scope);
  begin(build);
  finishSharing(build, true, cell.value);
}
