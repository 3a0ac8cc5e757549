import { checkKey, isClass, isFunction, nameOf, Token } from '../keys.ts';
import { BEFORE_RESOLVING, type Binding, type Engine, type Entry, type Hook } from '../registry/engine.ts';
import { canonical, declaredLifetime, findEntry, ownEntry } from '../registry/lookup.ts';
import { resolvingContainer } from '../run/frame.ts';
import type { Concrete, Key, Lifetime, SingletonOptions } from '../types.ts';
import { catchUp } from './cache.ts';
import { derived, Plan, unresolvable } from './plan.ts';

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

/** The cached plan of a key. `reader` is the key of the plan that will hold on to it. */
export function planOf(engine: Engine, key: Key, reader?: Key): Plan {
  catchUp(engine);
  let plan = engine.plans.get(key);
  if (!plan) {
    checkKey(key);
    plan = draft(engine, key);
    plan.key = plan.holder = key;
    plan.cached = true;
    // Asking for names that do not exist must not fill the cache.
    if (plan.kind !== 'fault' || plan.given || reader !== undefined) engine.plans.set(key, plan);
  }
  if (reader !== undefined) {
    plan.readers ??= new Set();
    plan.readers.add(reader);
  }
  return plan;
}

function draft(engine: Engine, key: Key): Plan {
  const { root } = engine;
  const nearest = findEntry(engine, key);
  const gate = root.deferrals?.keyGate(key);
  if (gate && !nearest) return Object.assign(new Plan(engine, 'deferred', undefined, key), { gate });
  if (key === root.containerKey && !nearest)
    return derived(engine, (_, at) => resolvingContainer(engine, at), key);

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
    plan.needs = [{ kind: 'key', key }];
    plan.deps = [inherited];
    return plan;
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
  for (const { key: hookName, ...rest } of hooks ?? []) {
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
