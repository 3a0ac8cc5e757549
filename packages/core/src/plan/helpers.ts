import { readPath } from '../application/config.ts';
import type { Need } from '../dependencies.ts';
import { run } from '../fast/tiers.ts';
import { isClass, isFunction } from '../keys.ts';
import type { Engine } from '../registry/engine.ts';
import { isAvailable, taggedKeys } from '../registry/lookup.ts';
import { askedBy, withScope } from '../run/frame.ts';
import { createHandle, frameFor, planFor } from '../run/handle.ts';
import type { ScopeStore } from '../run/store.ts';
import { propertyOf } from '../runtime.ts';
import type { Key, Tag } from '../types.ts';
import { absent, keyNeed, listOf, planNeed } from './link.ts';
import { addFeatures, derived, type Plan } from './plan.ts';

// The plans of `tagged`, `config` and `lazy`. Each helper brings its own, so that a bundle has only those in use.

export type Planner = (engine: Engine, need: Need, consumer: Key | undefined) => Plan;

export const planTagged =
  (tag: Tag): Planner =>
  (engine) => {
    const plan = listOf(engine, () => taggedKeys(engine, tag).map(keyNeed));
    return addFeatures(plan, { gate: engine.root.deferrals?.tagGate(tag) });
  };

export const planConfig =
  (path: string): Planner =>
  (engine, { fallback, optional }) => {
    const plan = derived(engine, ([config]) => {
      const get = propertyOf(config, 'get');
      const value = isFunction(get) ? get.call(config, path, fallback) : readPath(config, path);
      return value === undefined ? fallback : value;
    });
    plan.needs = [{ kind: 'key', key: 'config', optional: optional || fallback !== undefined }];
    return plan;
  };

export const planLazy =
  (key: Key): Planner =>
  (engine, { optional }, consumer) => {
    if (optional && !isAvailable(engine, key)) return absent(engine, key);
    const plan = derived(engine, (_, { scope }) => lazyMaker(engine, scope, consumer, key));
    return addFeatures(plan, { lazyTarget: () => planNeed(engine, keyNeed(key), consumer) });
  };

/** The function that `lazy` injects. It uses the running scope, or else the one that it was made in. */
function lazyMaker(
  engine: Engine,
  home: ScopeStore | undefined,
  consumer: Key | undefined,
  key: Key,
): () => unknown {
  const handle = createHandle(engine, undefined, consumer);
  (home ?? engine.root).builtOutOfOrder = true;
  const asker = isClass(consumer) ? consumer : undefined;
  return () => {
    let at = frameFor(handle);
    if (home && !at.scope && !at.sharing) at = withScope(at, engine, home);
    const inChild = at.scope?.engine.lineage.includes(engine) && at.scope.engine;
    return run(
      planFor(inChild ? createHandle(inChild, undefined, consumer) : handle, key),
      askedBy(at, asker),
      undefined,
      false,
    );
  };
}
