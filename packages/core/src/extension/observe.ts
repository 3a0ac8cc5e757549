import type { Container } from '../container.ts';
import { catchUp } from '../plan/cache.ts';
import { forwards, type Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import type { Engine } from '../registry/engine.ts';
import { typed } from '../resolver.ts';
import type { Use } from '../run/cell.ts';
import { currentFrame, Frame } from '../run/frame.ts';
import { frameFor, type Handle } from '../run/handle.ts';
import { resolve } from '../run/resolve.ts';
import { run } from '../run/tiers.ts';
import type { Key, Resolved } from '../types.ts';
import { requireHandle } from './current.ts';
import { holds } from './overrides.ts';

/** A value that was made, and the means to tell whether it may be used again. */
export interface Observation<T = unknown> {
  readonly value: T;
  /** The container keeps the value itself (a singleton, scoped, an instance, an override), so just `make` it. */
  readonly shared: boolean;
  /** The key has been rebound, extended or forgotten. This stays true. */
  isOutdated(): boolean;
  /**
   * Whether the value may be used here and now: it is not outdated, and the overrides that it was built
   * under are those in force. If so, a shared value that is being built counts as built on it.
   */
  reuse(): boolean;
}

/** Makes a key for a caller that means to keep the value, as a facade does. */
export function observe<const K extends Key>(container: Container, key: K): Observation<Resolved<K>> {
  const handle = requireHandle(container);
  const at = frameFor(handle);
  const plan = planOf(handle.engine, key);
  if (!plan.gate && isShared(linkedPlans(handle.engine, key)))
    return typed(new Observed(handle, key, run(plan, at)));

  const recorder = new Frame(at);
  const uses: Use[] = [];
  // It records as a shared build does, and stands in for the one above, if there is one.
  recorder.sharing = Object.assign(new Frame(), { uses, plan: at.sharing?.plan });
  try {
    return typed(new Observed(handle, key, resolve(plan, recorder, undefined, false), uses));
  } finally {
    at.sharing?.uses?.push(uses);
    recorder.sharing.uses = recorder.sharing.plan = undefined;
  }
}

class Observed implements Observation {
  readonly value: unknown;
  readonly shared: boolean;
  readonly #handle: Handle;
  readonly #key: Key;
  readonly #uses: Use[] | undefined;
  readonly #revision: unknown[];
  /** The version of the registry at which the revision was last seen to hold; -1 once it has not. */
  #checked: number;

  constructor(handle: Handle, key: Key, value: unknown, uses?: Use[]) {
    const plans = linkedPlans(handle.engine, key);
    this.value = value;
    this.shared = isShared(plans);
    this.#handle = handle;
    this.#key = key;
    this.#uses = uses;
    this.#revision = revisionOf(plans);
    this.#checked = handle.engine.version;
  }

  isOutdated(): boolean {
    const { engine } = this.#handle;
    catchUp(engine);
    if (this.#checked >= 0 && this.#checked !== engine.version) {
      const revision = revisionOf(linkedPlans(engine, this.#key));
      const same =
        revision.length === this.#revision.length && revision.every((it, i) => it === this.#revision[i]);
      this.#checked = same ? engine.version : -1;
    }
    return this.#checked < 0 || engine.lineage.some(({ disposal, draining }) => disposal && !draining);
  }

  reuse(): boolean {
    const { overrides } = this.#handle.engine.root;
    if (!this.#uses || this.isOutdated() || (overrides && !holds(overrides, this.#uses))) return false;
    currentFrame().sharing?.uses?.push(this.#uses);
    return true;
  }
}

/** The plans of a key and of each key that it hands on. */
function linkedPlans(engine: Engine, key: Key): Plan[] {
  const keys = new Set([key]);
  const plans: Plan[] = [];
  for (const next of keys) {
    const plan = planOf(engine, next);
    plans.push(plan);
    if (forwards(plan) && !plan.given) keys.add(plan.concrete);
  }
  return plans;
}

/** A transient extender in front of a singleton makes something new each time. */
function isShared(plans: readonly Plan[]): boolean {
  for (const plan of plans) {
    if (plan.given || plan.lifetime !== 'transient' || plan.engine.root.overrides?.find(plan)) return true;
    if (plan.extenders) return false;
  }
  return false;
}

/** An entry gets a new `cells` array whenever its key is bound, extended or forgotten. */
const revisionOf = (plans: readonly Plan[]): unknown[] =>
  plans.flatMap(({ engine, key = '' }) =>
    engine.lineage.flatMap(({ entries }) => {
      const entry = entries.get(key);
      return entry?.binding || entry?.given || entry?.extenders ? [entry.cells, entry.extenders] : [];
    }),
  );
