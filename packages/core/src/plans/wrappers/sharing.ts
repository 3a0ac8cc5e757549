import { appended } from '../../appended.ts';
import { after, awaited, nextTick, Pending, rejoin } from '../../pending.ts';
import type { Shelf } from '../../registry/entry.ts';
import type { Extender, Key, Params } from '../../types.ts';
import type { Engine } from '../engine.ts';
import { Plan, type Run } from '../plan.ts';
import { Build, waitingFor } from '../state/build.ts';
import { type Cell, isLive, noteUse } from '../state/cell.ts';
import { type Context, current, ScopeStore, storage, tryToEnter } from '../state/context.ts';
import { belongingsOf, drainLate, isClosed, markOutOfOrder, type Owner } from '../state/disposal.ts';
import { asyncFailure, cycleFailure, disposedFailure, failure, rethrowCopy } from '../state/failure.ts';
import { adopt, keep } from '../state/ownership.ts';
import { type Mark, stack } from '../state/stack.ts';
import { extend } from './extenders.ts';

/** Past this many, a value's uses are rid of repeats. */
const MANY_USES = 32;

/** The build of a cell's value. Others wait for it, and it ends by storing the value or giving the cell up. */
export class SharedBuild extends Build {
  declare plan: Plan;
  declare cell: Cell;
  #owner: Owner | undefined;
  /** Where the cell lies. With none, a stored value is being extended. */
  #shelf: Shelf<Cell> | undefined;
  readonly #slot: number;
  /** Other resolutions that wait for the value. */
  #waiters: Build[] | undefined;
  /** Extenders that were added during the build. */
  #queue: Extender[] | undefined;
  /** The value exists but its hooks are running. Only they may see it. */
  #early = false;
  /** What `stack` had before, to put back. */
  #entered: Context | undefined;
  #enteredIn: Mark;

  constructor(
    at: Context,
    plan: Plan,
    params: Params | undefined,
    cell: Cell,
    owner: Owner,
    shelf?: Shelf<Cell>,
    slot = 0,
  ) {
    super(at, plan, params, true, cell);
    this.#owner = owner;
    this.#shelf = shelf;
    this.#slot = slot;
    // A singleton is built outside any scope.
    if (!(owner instanceof ScopeStore)) this.scope = this.otherScopes = undefined;
    cell.build = this;
    plan.engine.family.recording++;
  }

  /** Takes the value through one more extender before it is stored. */
  enqueue(extender: Extender): void {
    if (this.open) this.#queue = appended(this.#queue, extender);
  }

  /** Gives the value to the code that this build runs from now on, for which asking would be a cycle. */
  expose(value: unknown): void {
    this.cell.value = value;
    this.#early = true;
  }

  /** Runs it with a value that has been created already. */
  finishWith(value: unknown, wait: boolean): unknown {
    return Build.wrapper(
      this.plan,
      () => this,
      () => value,
    )(this, undefined, wait, undefined);
  }

  /** Waits for the value, as another caller. */
  join(plan: Plan, cell: Cell, at: Context, wait: boolean): unknown {
    // Waiting for a build that waits for us would hang, whether it is above us or in another resolution.
    const waitingForUs = waitingFor(at.build);
    if (waitingForUs.has(this) || (!this.pending && !wait)) {
      if (this.#early) return cell.value;
      const steps = [plan];
      // One that has not gone on is above us, and the error passes the rest of the lap as it unwinds.
      for (let next = wait && this.pending && waitingForUs.get(this); next; next = waitingForUs.get(next))
        if (next.plan) steps.push(next.plan);
      throw cycleFailure(steps);
    }
    if (!wait) throw asyncFailure([plan]);
    this.addWaiter(at.build);
    if (this.pending) return rejoin(this.pending).chain(undefined, rethrowCopy);
    // Detached work has asked while the factory that started it is still on the stack.
    return nextTick().chain(() => {
      if (isLive(cell)) return read(plan, cell, at, wait);
      throw failure('IOC_UNRESOLVABLE', 'The build that started this work has failed.', [plan]);
    });
  }

  addWaiter(build: Build | undefined): void {
    if (build?.open) this.#waiters = appended(this.#waiters, build);
  }

  override dependants(): (Build | undefined)[] {
    return [this.parent, ...(this.#waiters ?? [])];
  }

  override adopt(value: unknown): void {
    adopt(this.cell, this.owner(), value);
  }

  override close(): void {
    super.close();
    this.#owner = this.#shelf = this.#waiters = undefined;
  }

  override owner(): Owner {
    return this.#owner as Owner;
  }

  protected override enter(create: Run): Run {
    this.#entered = stack.entered;
    this.#enteredIn = stack.enteredIn;
    super.enter(create);
    const isEntered = tryToEnter(this, this.plan.kind === 'factory');
    return isEntered || !storage ? create : storage.run.bind(storage, this, create as () => unknown);
  }

  protected override leave(): void {
    stack.entered = this.#entered;
    stack.enteredIn = this.#enteredIn;
    this.#entered = this.#enteredIn = undefined;
    super.leave();
  }

  protected override complete(created: unknown, wait: boolean): unknown {
    const { plan, cell } = this;
    let value = created;
    if (plan.lifetime === 'scoped') this.#queue ??= addedSince(plan);
    while (this.#queue?.length) {
      value = extend(this, wait, this.#queue.shift() as Extender, value);
      if (value instanceof Pending) return value;
    }
    this.adopt(value);
    // The owner was disposed during the build, so nobody gets the value.
    if (isClosed(this.owner(), this)) throw disposedFailure();
    cell.value = value;
    cell.build = undefined;
    if (cell.uses.length > MANY_USES) cell.uses = [...new Set(cell.uses)];
    this.#handOver();
    if (this.#shelf !== undefined && !plan.engine.family.overrides) settle(plan, cell);
    return super.complete(value, wait);
  }

  override fail(error: unknown): unknown {
    const owner = this.owner();
    const thrown = this.#abandon(error);
    drainLate(owner);
    return thrown;
  }

  /** If the owner has been disposed, those who wait hear of the failure when the late value has been too. */
  protected override failLater(error: unknown): unknown {
    const owner = this.owner();
    const thrown = this.#abandon(error);
    return after(awaited(drainLate(owner)), (errors) => {
      const hasMore = Array.isArray(errors) && errors.length > 0;
      throw hasMore ? new AggregateError([thrown, ...errors], 'A late value failed to dispose.') : thrown;
    });
  }

  protected override goOn(result: Pending, wait: boolean): Pending {
    belongingsOf(this.owner()).hold(this.cell);
    const ended = super.goOn(result, wait);
    // A singleton settles outside the scope that asked for it.
    return (this.scope ? ended : rejoin(ended)).chain(undefined, rethrowCopy);
  }

  /** What had been built by then is still disposed. */
  #abandon(error: unknown): unknown {
    const [cell, shelf, slot] = [this.cell, this.#shelf, this.#slot];
    if (!shelf) cell.build = undefined;
    else if (shelf[slot] === cell) {
      shelf[slot] = cell.next;
      if (!cell.next) shelf.drop?.();
    }
    this.#handOver();
    return super.fail(error);
  }

  #handOver(): void {
    const owner = this.owner();
    this.plan.engine.family.recording--;
    owner.belongings?.letGo(this.cell);
    keep(this.cell, owner);
  }
}

/** A container does not know its scopes, so a scoped build looks for itself what it was extended by meanwhile. */
function addedSince(plan: Plan): Extender[] | undefined {
  if (plan.role !== 'own') return undefined;
  const latest = plan.engine.planOf(plan.key as Key);
  const isSameBinding = latest !== plan && latest.entry === plan.entry && latest.concrete === plan.concrete;
  return isSameBinding ? latest.extenders?.filter((it) => !plan.extenders?.includes(it)) : undefined;
}

/** A cell's value, or a wait for it. */
export function read(plan: Plan, cell: Cell, at: Context, wait: boolean): unknown {
  noteUse(at, cell);
  if (cell.build !== undefined) return cell.build.join(plan, cell, at, wait);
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

/** Extends a value that is stored already, or queues the extender if it is still being built. */
export function extendStored(engine: Engine, key: Key, cell: Cell, owner: Owner, extender: Extender): void {
  if (cell.build) {
    cell.build.enqueue(extender);
    return;
  }
  const plan = new Plan(engine, 'value', extender);
  plan.key = key;
  plan.lifetime = cell.plan?.lifetime ?? 'singleton';
  const build = new SharedBuild(current(), plan, undefined, cell, owner);
  cell.uses = [...cell.uses];
  build.expose(cell.value);
  build.enqueue(extender);
  markOutOfOrder(engine, build.scope);
  build.finishWith(cell.value, true);
}
