import { checkKey, isClass, isFunction, nameOf, Token } from '../keys.ts';
import {
  BEFORE_RESOLVING,
  type Binding,
  type Engine,
  type Entry,
  type Hook,
  newRevision,
} from '../registry/engine.ts';
import { binds, canonical, declaredLifetime, findEntry, ownEntry } from '../registry/lookup.ts';
import { resolvingContainer } from '../run/frame.ts';
import type { Concrete, Extender, Key, Lifetime, SingletonOptions } from '../types.ts';
import { catchUp } from './cache.ts';
import { addFeatures, derived, fixDependencies, forwards, Plan, unresolvable } from './plan.ts';

export const bindingOf = (concrete: Concrete, lifetime: Lifetime, options?: SingletonOptions): Binding => ({
  kind: isFunction(concrete) && !isClass(concrete) ? 'factory' : 'link',
  concrete,
  lifetime,
  by: options?.by,
  dispose: options?.dispose,
});

/** What a key means with no concrete: a class is itself, and a token is its default. */
export function defaultBinding(
  key: Key,
  lifetime: Lifetime,
  options?: SingletonOptions,
): Binding | undefined {
  if (isFunction(key))
    return { kind: 'class', concrete: key, lifetime, by: options?.by, dispose: options?.dispose };
  return key instanceof Token && key.default !== undefined
    ? bindingOf(key.default, lifetime, options)
    : undefined;
}

/** The cached plan of a key. */
export function planOf(engine: Engine, key: Key, keepIfMissing = true): Plan {
  catchUp(engine);
  const own = engine.entries.get(key);
  return own?.plan ?? addPlan(engine, key, own, keepIfMissing);
}

/** For a key that a caller names. Asking for names that do not exist must not fill the cache. */
export const planAsked = (engine: Engine, key: Key): Plan => planOf(engine, key, false);

export function addPlan(engine: Engine, key: Key, own: Entry | undefined, keepIfMissing: boolean): Plan {
  const plan = draft(engine, key, own);
  plan.key = key;
  plan.cached = true;
  if (own !== undefined || keepIfMissing || plan.kind !== 'fault' || plan.features.given) {
    (own ?? ownEntry(engine, key)).plan = plan;
    engine.planned = true;
  }
  return plan;
}

function draft(engine: Engine, key: Key, own: Entry | undefined): Plan {
  const { root, parent } = engine;
  const nearest = binds(own) ? own : findEntry(parent, key);
  const gate = root.deferrals?.keyGate(key);
  if (nearest === undefined) {
    checkKey(key);
    if (gate) return addFeatures(new Plan(engine, 'deferred', undefined, key), { gate });
    if (key === root.containerKey) return planContainer(engine, key);
  }

  // An instance hides the binding, but parameters still reach that.
  let entry = nearest;
  while (entry !== undefined && entry.binding === undefined) entry = findEntry(entry.engine.parent, key);
  const binding = entry?.binding ?? defaultBinding(key, declaredLifetime(key));
  const plan =
    binding === undefined
      ? unresolvable(engine, `Nothing is bound to ${nameOf(key)}. Bind it, or register its provider.`, key)
      : planBinding(engine, key, binding, entry);
  const given = nearest?.given;
  if (given !== undefined) addFeatures(plan, { given });
  if (gate !== undefined && nearest?.engine === root) addFeatures(plan, { gate });
  if (plan.kind === 'alias') return plan;

  if (parent === undefined) return own?.extenders || engine.hooks.length > 0 ? decorate(plan, key) : plan;
  const owner = given ? nearest : plan.lifetime === 'singleton' ? plan.entry : undefined;
  return (owner && extendInChild(plan, key, owner)) ?? decorate(plan, key);
}

function planBinding(engine: Engine, key: Key, binding: Binding, entry: Entry | undefined): Plan {
  const { kind, lifetime } = binding;
  const plan = new Plan(engine, kind, binding.concrete, key);
  plan.binding = binding;
  plan.lifetime = lifetime;
  if (!forwards(plan)) plan.consumer = key;
  if (lifetime === 'transient') return plan;
  plan.entry = entry ?? ownEntry(engine.root, key);
  if (lifetime === 'scoped' && plan.entry.slot < 0) plan.entry.slot = engine.root.slots++;
  return plan;
}

const planContainer = (engine: Engine, key: Key): Plan =>
  derived(engine, (_, at) => resolvingContainer(engine, at), key);

/** A child's extenders must not change an ancestor's instance, so the child keeps its own, wrapped one. */
function extendInChild({ engine, binding, features }: Plan, key: Key, owner: Entry): Plan | undefined {
  for (let child = engine; child.parent && child !== owner.engine; child = child.parent) {
    const entry = child.entries.get(key);
    if (!entry?.extenders) continue;
    const inherited = planOf(child.parent, key);
    const builtOn = (inherited.features.given ? owner : inherited.entry)?.revision;
    if (entry.builtOn !== builtOn)
      Object.assign(entry, { builtOn, cell: undefined, byId: undefined, revision: newRevision() });
    const plan = new Plan(engine, 'link', key);
    plan.lifetime = 'singleton';
    plan.binding = {
      kind: 'link',
      concrete: key,
      lifetime: 'singleton',
      by: features.given ? undefined : binding?.by,
    };
    plan.entry = entry;
    return fixDependencies(addFeatures(plan, { extenders: entry.extenders }), [inherited]);
  }
  return undefined;
}

/** Adds the extenders and hooks of a key, ancestors' first. */
export function decorate(plan: Plan, key: Key): Plan {
  const { lineage } = plan.engine;
  const append = (name: 'extenders' | 'before' | 'hooks', item: Extender | Hook): Plan =>
    addFeatures(plan, { [name]: [...(plan.features[name] ?? []), item] });
  for (const { entries } of lineage)
    for (const extender of entries.get(key)?.extenders ?? []) append('extenders', extender);
  for (const { hooks } of lineage) {
    for (const hook of hooks) {
      const hookKey = hook.key === undefined ? undefined : canonical(plan.engine, hook.key);
      const matches = hookKey === undefined || hookKey === key || isSubclass(key, hookKey);
      const isBefore = hook.phase === BEFORE_RESOLVING;
      if (isBefore ? matches : mayRunAfter(plan, hookKey === key, matches, hookKey))
        append(isBefore ? 'before' : 'hooks', { ...hook, key: hookKey });
    }
  }
  return plan;
}

function mayRunAfter(plan: Plan, exact: boolean, matches: boolean, hookKey: Key | undefined): boolean {
  // A plain link builds nothing, and a plain class builds only itself. The rest shows at run time.
  if (!plan.features.extenders && plan.kind === 'link') return exact;
  if (!plan.features.extenders && plan.kind === 'class') return matches;
  return matches || isFunction(hookKey);
}

const isSubclass = (key: Key, base: Key): boolean =>
  isFunction(key) && isFunction(base) && key.prototype instanceof base;
