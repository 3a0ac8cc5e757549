import { readPath } from '../dotted-path.ts';
import { isClass, isFunction } from '../keys.ts';
import { keyNeed, type Need } from '../needs.ts';
import { derived } from '../plans/compose.ts';
import type { Engine } from '../plans/engine.ts';
import { absent, asList, isAvailable, type PlannedNeed, planNeed } from '../plans/link.ts';
import { current, enter, inScope, type ScopeStore, scopeOf } from '../plans/state/context.ts';
import { markOutOfOrder } from '../plans/state/disposal.ts';
import { propertyOf } from '../runtime.ts';
import type { Key, Tag } from '../types.ts';
import { handleFor, planFor, within } from './resolve.ts';

// The plans of `tagged`, `config` and `lazy`.

type Planner = PlannedNeed['plan'];

export const planTagged =
  (tag: Tag): Planner =>
  (engine) =>
    derived(
      engine,
      asList,
      () => engine.taggedKeys(tag).map(keyNeed),
      undefined,
      engine.family.deferrals?.tagGate(tag),
    );

export const planConfig =
  (path: string): Planner =>
  (engine, { fallback, optional }) => {
    const needs: Need[] = [{ kind: 'key', key: 'config', optional: optional || fallback !== undefined }];
    const read = ([config]: unknown[]): unknown => {
      const get = propertyOf(config, 'get');
      const value = isFunction(get) ? get.call(config, path, fallback) : readPath(config, path);
      return value === undefined ? fallback : value;
    };
    return derived(engine, read, () => needs);
  };

export const planLazy =
  (key: Key): Planner =>
  (engine, { optional }, consumer) => {
    if (optional && !isAvailable(engine, key)) return absent(engine, key);
    const plan = derived(engine, (_, at) => lazyMaker(engine, scopeOf(engine, at), consumer, key));
    plan.lazyTarget = () => planNeed(engine, keyNeed(key), consumer);
    return plan;
  };

/** The function that `lazy` injects. It uses the running scope, or else the one that it was made in. */
function lazyMaker(
  engine: Engine,
  home: ScopeStore | undefined,
  consumer: Key | undefined,
  key: Key,
): () => unknown {
  markOutOfOrder(engine, home);
  const asker = isClass(consumer) ? consumer : undefined;
  const make = (): unknown => {
    const here = current();
    const running = scopeOf(engine, here)?.engine;
    if (home && !running && !here.build?.cell) return enter(inScope(here, home), false, make);
    // In the scope of a child, it gives what a facade would: the child's.
    const handle = handleFor(running?.lineage.includes(engine) ? running : engine, consumer);
    return within(handle, (at) => planFor(handle, key).run(at, undefined, false, asker));
  };
  return make;
}
