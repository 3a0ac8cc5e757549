import type { Container } from '../container.ts';
import { catchUp } from '../plan/cache.ts';
import { forwards, Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import type { Engine } from '../registry/engine.ts';
import { typed } from '../resolver.ts';
import type { Use } from '../run/cell.ts';
import { activity, currentFrame, Frame } from '../run/frame.ts';
import { frameFor } from '../run/handle.ts';
import { resolve } from '../run/resolve.ts';
import type { Key, Resolved } from '../types.ts';
import { requireHandle } from './current.ts';
import { holds, isRevoked } from './overrides.ts';

/** A value that was made, and the means to tell whether it may be used again. */
export interface Observation<T = unknown> {
  readonly value: T;
  /** The key has been rebound, extended or forgotten, or an override under the value removed. This stays true. */
  isOutdated(): boolean;
  /**
   * Whether the value may be used here and now: it is not outdated, and the overrides that it was built
   * under are those in force. If so, a shared value that is being built counts as built on it.
   */
  reuse(): boolean;
}

/** Ends the walk round a loop of links, which making the key then reports. */
const MAX_LINKS = 1024;

/** Whether the container keeps the key's value itself: a singleton, scoped, an instance, or a link to one. */
export function isKept(container: Container, key: Key): boolean {
  const { engine } = requireHandle(container);
  let plan = planOf(engine, key);
  for (let links = 0; links < MAX_LINKS; links++) {
    if (plan.features.given || plan.lifetime !== 'transient') return true;
    // A transient extender in front of a singleton makes something new each time.
    if (plan.features.extenders || !forwards(plan)) break;
    plan = planOf(engine, plan.concrete);
  }
  return false;
}

/** Makes a key for a caller that means to keep the value, as a facade does. */
export function observe<const K extends Key>(container: Container, key: K): Observation<Resolved<K>> {
  const handle = requireHandle(container);
  const { engine } = handle;
  const at = frameFor(handle);
  const uses: Use[] = [];
  // It records as the build of a scoped value does, or stands in for the shared build above if there is one.
  const plan =
    at.sharing?.plan ?? Object.assign(new Plan(engine, 'value', undefined), { lifetime: 'scoped' });
  const sharing: Frame = Object.assign(new Frame(), { uses, plan });
  activity.builds++;
  try {
    const value = resolve(planOf(engine, key), Object.assign(new Frame(at), { sharing }), undefined, false);
    return typed(new Observed(engine, key, value, uses));
  } finally {
    activity.builds--;
    at.sharing?.uses?.push(uses);
    sharing.uses = sharing.plan = undefined;
  }
}

class Observed implements Observation {
  readonly value: unknown;
  readonly #engine: Engine;
  readonly #key: Key;
  readonly #uses: Use[];
  readonly #revision: unknown[];
  /** The version of the registry at which the revision was last seen to hold; -1 once it has not. */
  #checked: number;

  constructor(engine: Engine, key: Key, value: unknown, uses: Use[]) {
    this.value = value;
    this.#engine = engine;
    this.#key = key;
    this.#uses = uses;
    this.#revision = revisionOf(engine, key);
    this.#checked = engine.version;
  }

  isOutdated(): boolean {
    const engine = this.#engine;
    catchUp(engine);
    if (this.#checked >= 0 && this.#checked !== engine.version) {
      const revision = revisionOf(engine, this.#key);
      const same =
        revision.length === this.#revision.length && revision.every((it, i) => it === this.#revision[i]);
      this.#checked = same ? engine.version : -1;
    }
    return (
      this.#checked < 0 ||
      engine.lineage.some(isDisposed) ||
      (!!engine.root.overrides && isRevoked(this.#uses))
    );
  }

  reuse(): boolean {
    const { overrides } = this.#engine.root;
    if (this.isOutdated() || (overrides && !holds(overrides, this.#uses))) return false;
    currentFrame().sharing?.uses?.push(this.#uses);
    return true;
  }
}

const isDisposed = ({ disposal, draining }: Engine): boolean => !!disposal && !draining;

/** What is registered for a key and for each key that it hands on. */
function revisionOf(engine: Engine, key: Key): unknown[] {
  const keys = new Set([key]);
  const revision: unknown[] = [];
  for (const next of keys) {
    const plan = planOf(engine, next);
    if (forwards(plan) && !plan.features.given) keys.add(plan.concrete);
    for (const { entries } of engine.lineage) {
      const entry = entries.get(next);
      if (entry?.binding || entry?.given || entry?.extenders) revision.push(entry.revision, entry.extenders);
    }
  }
  return revision;
}
