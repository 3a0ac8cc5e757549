import type { Shelf } from '../../registry/entry.ts';
import type { Class, Params } from '../../types.ts';
import type { EngineEntry } from '../engine.ts';
import type { Plan, Run } from '../plan.ts';
import { Build, sharedPlanIn } from '../state/build.ts';
import { Cell, isLive, noteUse } from '../state/cell.ts';
import { type Context, type ScopeStore, scopeOf } from '../state/context.ts';
import { checkStep } from '../state/cycles.ts';
import { isClosed } from '../state/disposal.ts';
import { disposedFailure, scopeFailure, through } from '../state/failure.ts';
import { read, SharedBuild } from './sharing.ts';
import { beginStep } from './step.ts';

/** Builds a singleton or scoped value once, and gives it to everyone who asks. With parameters it is a transient. */
export const shared = (plan: Plan): Run => Build.wrapper(plan, findOrBegin);

/** The value, or a wait for it; or else the build of a new one. */
function findOrBegin(
  plan: Plan,
  at: Context,
  params: Params | undefined,
  wait: boolean,
  asker?: Class,
): unknown {
  if (params !== undefined && plan.options?.by === undefined) return beginStep(plan, at, params, wait);
  noteUse(at, plan);
  const entry = plan.entry as EngineEntry;
  const { family } = plan.engine;
  const scope = plan.lifetime === 'scoped' ? requireScope(plan, at) : undefined;
  const shelf = scope ? scope.shelf : shelfOf(plan, entry, params);
  const slot = scope ? slotOf(plan) : 0;
  const { overrides } = family;
  const found = overrides ? overrides.pick(shelf, slot) : shelf[slot];
  if (isLive(found))
    return overrides && found.build
      ? overrides.join(plan, found, [at, params, wait, asker])
      : read(plan, found, at, wait);

  const owner = scope ?? entry.home;
  if (owner.belongings?.isLate) throw through(disposedFailure(), plan);
  const builder = builtBy(plan, scope);
  checkStep(builder, at, params);
  const cell = new Cell(builder, undefined, [], family.swaps);
  const build = new SharedBuild(at, builder, params, cell, owner, shelf, slot);
  overrides?.begin(build, shelf[slot]);
  noteUse(at, cell);
  shelf[slot] = cell;
  return build;
}

function requireScope(plan: Plan, at: Context): ScopeStore {
  const scope = scopeOf(plan.engine, at);
  if (scope !== undefined && !isClosed(scope, at)) return scope;
  const above = sharedPlanIn(at);
  throw through(
    scope ? disposedFailure() : scopeFailure(above?.lifetime === 'scoped' ? undefined : above),
    plan,
  );
}

/** Where scopes keep the value of a scoped plan. */
export function slotOf({ entry, engine }: Plan): number {
  if (entry === undefined) return -1;
  entry.slot ??= engine.family.slots++;
  return entry.slot;
}

function shelfOf({ options }: Plan, entry: EngineEntry, params: Params | undefined): Shelf<Cell> {
  if (options?.by === undefined) {
    entry.shelf ??= [undefined];
    return entry.shelf;
  }
  const id = options.by(params ?? {});
  const shelves = entry.byId ?? new Map<unknown, Shelf<Cell>>();
  const shelf = shelves.get(id) ?? Object.assign([undefined], { drop: () => void shelves.delete(id) });
  entry.byId = shelves.set(id, shelf);
  return shelf;
}

/** A shared value is built from the plans of the container that keeps it, whoever asks first. */
export function builtBy(plan: Plan, scope?: ScopeStore): Plan {
  const { entry, key } = plan;
  const engine = scope?.engine ?? entry?.home;
  if (engine === plan.engine || engine === undefined || key === undefined) return plan;
  const theirs = engine.planOf(key, true);
  return theirs.entry === entry ? theirs : scope ? builtBy(plan) : plan;
}

/** Gives what `instance` stored. Parameters still reach the binding, and a scope's own value still wins. */
export const withInstance =
  (plan: Plan, given: Cell, run: Run): Run =>
  (at, params, wait, asker) => {
    const hasOwn = plan.lifetime === 'scoped' && isLive(scopeOf(plan.engine, at)?.shelf[slotOf(plan)]);
    if (params !== undefined || hasOwn) return run(at, params, wait, asker);
    noteUse(at, plan);
    return read(plan, given, at, wait);
  };
