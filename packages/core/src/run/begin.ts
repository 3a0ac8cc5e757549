import { isSameStep, type Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import type { Entry } from '../registry/engine.ts';
import type { Params } from '../types.ts';
import { Cell, isLive, read, type Use } from './cell.ts';
import { checkOpen } from './disposal.ts';
import { cycleFailure, depthFailure, MAX_DEPTH, scopeFailure } from './failure.ts';
import { activity, Frame, singletonAbove } from './frame.ts';
import { Pending } from './pending.ts';
import { resolve } from './resolve.ts';
import type { ScopeStore, Store } from './store.ts';

/** Finds a plan's value without building it. If it has to be built, returns the frame to do that in. */
export function begin(plan: Plan, at: Frame, params: Params | undefined, wait: boolean): unknown {
  const override = plan.engine.root.overrides?.find(plan);
  at.sharing?.uses?.push(override ? { plan, override } : plan);
  if (override) return plan.many ? [override.value] : override.value;
  if (plan.settled && !params) return read(plan.settled, at, wait);

  const { entry, given, lifetime } = plan;
  if (params && !plan.binding?.by) return open(plan, at, params, wait);
  if (given && !params && !(lifetime === 'scoped' && isLive(at.scope?.cellOf(entry)))) {
    settle(plan);
    return read(given, at, wait);
  }
  if (!entry) return open(plan, at, params, wait);

  if (lifetime === 'singleton') {
    settle(plan);
    const index = indexOf(entry, plan, params);
    return findOrOpen(
      builtBy(plan, undefined),
      entry.engine,
      entry.cells[index],
      entry.cells,
      index,
      at,
      params,
      wait,
    );
  }
  const { scope } = at;
  if (!scope) throw scopeFailure(singletonAbove(at));
  checkOpen(scope, at);
  return findOrOpen(
    builtBy(plan, scope),
    scope,
    scope.cellOf(entry),
    scope.slots,
    entry.slot,
    at,
    params,
    wait,
  );
}

/** The cell of a singleton that exists, and that no hook needs to hear about. */
export function settledCell({ before, gate, lifetime, given, entry, binding }: Plan): Cell | undefined {
  if (before || gate || lifetime === 'scoped') return undefined;
  const cell = given ?? (binding?.by ? undefined : entry?.cells[0]);
  return cell?.ready ? cell : undefined;
}

function settle(plan: Plan): void {
  const { engine } = plan;
  if (!engine.root.overrides && !engine.disposal) plan.settled = settledCell(plan);
}

/** A shared value is built from the plans of the container that keeps it, whoever asks first. */
export function builtBy(plan: Plan, scope: ScopeStore | undefined): Plan {
  const { entry, key } = plan;
  const engine = scope?.engine ?? entry?.engine;
  if (!engine || engine === plan.engine || key === undefined) return plan;
  const theirs = planOf(engine, key);
  return theirs.entry === entry ? theirs : scope ? builtBy(plan, undefined) : plan;
}

function indexOf(entry: Entry, plan: Plan, params: Params | undefined): number {
  const by = plan.binding?.by;
  if (!by) return 0;
  const id = by(params ?? {});
  entry.ids ??= new Map();
  const index = entry.ids.get(id) ?? entry.ids.size;
  entry.ids.set(id, index);
  return index;
}

function findOrOpen(
  plan: Plan,
  store: Store,
  head: Cell | undefined,
  cells: unknown[],
  index: number,
  at: Frame,
  params: Params | undefined,
  wait: boolean,
): unknown {
  const { overrides } = plan.engine.root;
  const found = overrides ? overrides.pick(head) : head;
  if (isLive(found)) {
    const result = read(found, at, wait);
    if (!overrides || !(result instanceof Pending)) return result;
    return overrides.join(found, result, () => resolve(plan, at, params, wait));
  }
  const frame = open(plan, at, params, wait);
  const uses: Use[] = [];
  at.sharing?.uses?.push(uses);
  const cell = share(frame, new Cell(store, plan, uses));
  if (overrides) {
    cell.next = head;
    cell.queue = plan.entry?.applied?.slice();
  }
  cells[index] = cell;
  return frame;
}

/** Makes a frame the build of a cell. A singleton is built outside any scope. */
export function share(frame: Frame, cell: Cell): Cell {
  activity.builds++;
  frame.sharing = cell.frame = frame;
  frame.cell = cell;
  frame.uses = cell.uses;
  if (cell.store !== frame.scope) frame.scope = frame.otherScopes = undefined;
  return cell;
}

/** Starts a build under `at`, unless that would go round a cycle or too deep. */
export function open(plan: Plan, at: Frame, params: Params | undefined, wait: boolean): Frame {
  const frame = new Frame(at);
  if (plan.label !== undefined) {
    for (let above = frame.parent; above; above = above.parent) {
      if (above.plan && isSameStep(above.plan, plan) && sameParams(above.params, params))
        throw cycleFailure();
    }
  }
  frame.depth = (frame.parent?.depth ?? 0) + (at.plan ? 0 : at.depth) + depthOf(plan);
  if (frame.depth > MAX_DEPTH) throw depthFailure();
  frame.plan = plan;
  frame.params = params;
  frame.wait = wait;
  frame.consumer = at.consumer;
  return frame;
}

export const depthOf = ({ kind }: Plan): number => (kind === 'class' || kind === 'factory' ? 1 : 0);

/** A factory may make its own key with other parameters, as one that builds a tree does. */
function sameParams(a: Params = {}, b: Params = {}): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]));
}
