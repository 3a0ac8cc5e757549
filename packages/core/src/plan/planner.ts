import { checkKey, isClass, isFunction, nameOf, Token } from '../keys.ts';
import { BEFORE_RESOLVING, type Binding, type Engine, type Entry, type Hook } from '../registry/engine.ts';
import { canonical, declaredLifetime, findEntry, ownEntry } from '../registry/lookup.ts';
import { resolvingContainer } from '../run/frame.ts';
import type { Concrete, Key, Lifetime, SingletonOptions } from '../types.ts';
import { catchUp } from './cache.ts';
import { derived, fixDependencies, Plan, unresolvable } from './plan.ts';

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
  return engine.plans.get(key) ?? addPlan(engine, key, keepIfMissing);
}

/** For a key that a caller names. Asking for names that do not exist must not fill the cache. */
export const planAsked = (engine: Engine, key: Key): Plan => planOf(engine, key, false);

function addPlan(engine: Engine, key: Key, keepIfMissing: boolean): Plan {
  const plan = draft(engine, key);
  plan.key = key;
  plan.cached = true;
  if (keepIfMissing || plan.kind !== 'fault' || plan.given) engine.plans.set(key, plan);
  return plan;
}

function draft(engine: Engine, key: Key): Plan {
  const { root } = engine;
  const nearest = findEntry(engine, key);
  if (!nearest) checkKey(key);
  const gate = root.deferrals?.keyGate(key);
  if (gate && !nearest) return Object.assign(new Plan(engine, 'deferred', undefined, key), { gate });
  if (key === root.containerKey && !nearest) return planContainer(engine, key);

  // An instance hides the binding, but parameters still reach that.
  let entry = nearest;
  while (entry && !entry.binding) entry = findEntry(entry.engine.parent, key);
  const binding = entry?.binding ?? defaultBinding(key, declaredLifetime(key));
  const plan = binding
    ? new Plan(engine, binding.kind, binding.concrete, key)
    : unresolvable(engine, `Nothing is bound to ${nameOf(key)}. Bind it, or register its provider.`, key);
  plan.given = nearest?.given;
  if (!nearest || nearest.engine === root) plan.gate = gate;
  if (binding?.kind === 'alias') return plan;

  if (binding) {
    plan.binding = binding;
    plan.lifetime = binding.lifetime;
    if (binding.kind !== 'link') plan.consumer = key;
    if (binding.lifetime !== 'transient') plan.entry = entry ?? ownEntry(root, key);
    if (binding.lifetime === 'scoped' && plan.entry && plan.entry.slot < 0) plan.entry.slot = root.slots++;
  }
  const owner = plan.given ? nearest : plan.lifetime === 'singleton' ? plan.entry : undefined;
  return (owner && owner.engine !== engine && extendInChild(plan, key, owner)) || decorate(plan, key);
}

const planContainer = (engine: Engine, key: Key): Plan =>
  derived(engine, (_, at) => resolvingContainer(engine, at), key);

/** A child's extenders must not change an ancestor's instance, so the child keeps its own, wrapped one. */
function extendInChild({ engine, binding, given }: Plan, key: Key, owner: Entry): Plan | undefined {
  for (let child = engine; child.parent && child !== owner.engine; child = child.parent) {
    const entry = child.entries.get(key);
    if (!entry?.extenders) continue;
    const inherited = planOf(child.parent, key);
    const builtOn = (inherited.given ? owner : inherited.entry)?.cells;
    if (entry.builtOn !== builtOn) Object.assign(entry, { builtOn, cells: [], ids: undefined });
    const plan = new Plan(engine, 'link', key);
    plan.lifetime = 'singleton';
    plan.binding = {
      kind: 'link',
      concrete: key,
      lifetime: 'singleton',
      by: given ? undefined : binding?.by,
    };
    plan.entry = entry;
    plan.extenders = entry.extenders;
    return fixDependencies(plan, [inherited]);
  }
  return undefined;
}

/** Adds the extenders and hooks of a key, ancestors' first. */
export function decorate(plan: Plan, key: Key): Plan {
  let hooks: Hook[] | undefined;
  for (const engine of plan.engine.lineage) {
    const extenders = engine.entries.get(key)?.extenders;
    if (extenders) plan.extenders = [...(plan.extenders ?? []), ...extenders];
    if (engine.hooks.length) hooks = [...(hooks ?? []), ...engine.hooks];
  }
  if (!hooks) return plan;
  for (const { key: hookName, ...rest } of hooks) {
    const hookKey = hookName === undefined ? undefined : canonical(plan.engine, hookName);
    const hook = { ...rest, key: hookKey };
    const matches = hookKey === undefined || hookKey === key || isSubclass(key, hookKey);
    if (hook.phase === BEFORE_RESOLVING) {
      if (matches) plan.before = [...(plan.before ?? []), hook];
    } else if (mayRunAfter(plan, hookKey === key, matches, hookKey)) {
      plan.hooks = [...(plan.hooks ?? []), hook];
    }
  }
  return plan;
}

function mayRunAfter(plan: Plan, exact: boolean, matches: boolean, hookKey: Key | undefined): boolean {
  // A plain link builds nothing, and a plain class builds only itself. The rest shows at run time.
  if (!plan.extenders && plan.kind === 'link') return exact;
  if (!plan.extenders && plan.kind === 'class') return matches;
  return matches || isFunction(hookKey);
}

const isSubclass = (key: Key, base: Key): boolean =>
  isFunction(key) && isFunction(base) && key.prototype instanceof base;
