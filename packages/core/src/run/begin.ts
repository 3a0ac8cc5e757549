import { isSameStep, needsPreparing, type Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import type { Entry, Holder } from '../registry/engine.ts';
import type { Params } from '../types.ts';
import { Cell, isLive, read, type Use } from './cell.ts';
import { checkOpen } from './disposal.ts';
import { cycleFailure, depthFailure, MAX_DEPTH, scopeFailure } from './failure.ts';
import { activity, Frame, type Position, singletonAbove } from './frame.ts';
import { Pending } from './pending.ts';
import { resolve } from './resolve.ts';
import type { ScopeStore, Store } from './store.ts';

/** Finds a plan's value without building it. If it has to be built, returns the frame to do that in. */
export function begin(plan: Plan, at: Position, params: Params | undefined, wait: boolean): unknown {
  const override = plan.engine.root.overrides?.find(plan);
  at.sharing?.uses?.push(override === undefined ? plan : { plan, override });
  if (override !== undefined) return plan.features.many ? [override.value] : override.value;

  const { entry, lifetime } = plan;
  const { given } = plan.features;
  const by = plan.binding?.by;
  if (params !== undefined) {
    if (by === undefined) return open(plan, at, params, wait);
  } else if (given !== undefined && !(lifetime === 'scoped' && isLive(at.scope?.cellOf(entry)))) {
    settle(plan);
    return read(given, at, wait);
  }
  if (entry === undefined) return open(plan, at, params, wait);

  if (lifetime === 'singleton') {
    if (entry.cell !== undefined) settle(plan);
    const holder = by === undefined ? entry : holderOf(entry, by(params ?? {}));
    return findOrOpen(builtBy(plan, undefined), entry.engine, holder, at, params, wait);
  }
  const { scope } = at;
  if (scope === undefined) throw scopeFailure(singletonAbove(at));
  checkOpen(scope, at);
  return findOrOpen(builtBy(plan, scope), scope, scope.holderOf(entry), at, params, wait);
}

/** The cell of a singleton that exists, and that no hook needs to hear about. */
export function settledCell(plan: Plan): Cell | undefined {
  if (plan.lifetime === 'scoped' || needsPreparing(plan)) return undefined;
  const cell = plan.features.given ?? plan.entry?.cell;
  return cell?.ready === true ? cell : undefined;
}

export function settle(plan: Plan): void {
  const { engine } = plan;
  if (engine.root.overrides === undefined && engine.disposal === undefined) plan.settled = settledCell(plan);
}

/** All that there is to resolving a settled plan. */
export function reuse(plan: Plan, { value, uses }: Cell, at: Position): unknown {
  const record = at.sharing?.uses;
  record?.push(plan);
  if (uses !== undefined) record?.push(uses);
  return value;
}

/** A shared value is built from the plans of the container that keeps it, whoever asks first. */
export function builtBy(plan: Plan, scope: ScopeStore | undefined): Plan {
  const { entry, key } = plan;
  const engine = scope?.engine ?? entry?.engine;
  if (engine === plan.engine || engine === undefined || key === undefined) return plan;
  const theirs = planOf(engine, key);
  return theirs.entry === entry ? theirs : scope ? builtBy(plan, undefined) : plan;
}

function holderOf(entry: Entry, id: unknown): Holder {
  entry.byId ??= new Map();
  const holder = entry.byId.get(id) ?? { cell: undefined };
  entry.byId.set(id, holder);
  return holder;
}

function findOrOpen(
  plan: Plan,
  store: Store,
  holder: Holder,
  at: Position,
  params: Params | undefined,
  wait: boolean,
): unknown {
  const { overrides } = plan.engine.root;
  const head = holder.cell;
  const found = overrides === undefined ? head : overrides.pick(head);
  if (isLive(found)) {
    const result = read(found, at, wait);
    if (!overrides || !(result instanceof Pending)) return result;
    return overrides.join(found, result, () => resolve(plan, at, params, wait));
  }
  const frame = open(plan, at, params, wait);
  const uses: Use[] = [];
  at.sharing?.uses?.push(uses);
  const cell = share(frame, new Cell(store, plan, uses));
  if (overrides !== undefined) {
    cell.next = head;
    cell.queue = plan.entry?.applied?.slice();
  }
  holder.cell = cell;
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
export function open(plan: Plan, at: Position, params: Params | undefined, wait: boolean): Frame {
  const frame = new Frame(at);
  if (plan.label !== undefined) {
    for (let above = frame.parent; above !== undefined; above = above.parent) {
      if (above.plan !== undefined && isSameStep(above.plan, plan) && sameParams(above.params, params))
        throw cycleFailure();
    }
  }
  frame.depth = (frame.parent?.depth ?? 0) + (at.plan === undefined ? (at.depth ?? 0) : 0) + depthOf(plan);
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
