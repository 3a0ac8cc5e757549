import { isFromOtherCopy, OTHER_COPY } from '../copies.ts';
import { checkKey, isClass, isFunction, nameOf } from '../keys.ts';
import { type Binding, declaredLifetime, defaultBinding } from '../registry/binding.ts';
import type { Class, Extender, Key } from '../types.ts';
import { compose, derived, standingFor } from './compose.ts';
import type { Engine, EngineEntry } from './engine.ts';
import { unboundHint } from './hints.ts';
import type { PlannedNeed } from './link.ts';
import { forwards, Plan } from './plan.ts';
import { resolvingContainer } from './state/context.ts';
import { failure } from './state/failure.ts';
import { slotOf } from './wrappers/lifetime.ts';

/** Makes the plan of a key from what is registered now. */
export function draft(engine: Engine, key: Key): Plan {
  const plan = planKey(engine, key);
  plan.role = 'own';
  return standingFor(key, plan);
}

function planKey(engine: Engine, key: Key): Plan {
  const { deferrals, unbooted, containerKey } = engine.family;
  const nearest = engine.find(key);
  const loading = deferrals?.keyGate(key);
  if (nearest === undefined) {
    checkKey(key);
    if (loading) return compose(unbound(engine, key, 'deferred'), undefined, loading);
    if (key === containerKey)
      return derived(engine, (_, at) => resolvingContainer(engine, at), undefined, key);
  }

  // An instance hides the binding, but parameters still reach that.
  const entry = nearest === undefined || nearest.binding ? nearest : engine.bindingEntry(key);
  const binding = entry?.binding ?? implicitBinding(key);
  const plan = binding ? planBinding(engine, key, binding, entry) : unbound(engine, key, 'fault');
  plan.key = key;
  plan.given = nearest?.given;
  const gate = (nearest?.home.parent ? undefined : loading) ?? unbooted?.keyGate(key);
  if (plan.kind === 'alias') return compose(plan, undefined, gate);

  if (engine.parent !== undefined) {
    const owner = plan.given ? nearest : plan.lifetime === 'singleton' ? plan.entry : undefined;
    const wrapped = owner && extendInChild(plan, key, owner);
    if (wrapped) return wrapped;
  }
  plan.extenders =
    engine.parent === undefined && nearest ? nearest.extenders?.slice() : extendersOf(engine, key);
  return compose(plan, key, gate);
}

/** Another copy's `Container` or `Config` could be constructed, but would not be the one that was meant. */
const isFromElsewhere = (key: Key): boolean => isFunction(key) && isFromOtherCopy(key.prototype);

const implicitBinding = (key: Key): Binding | undefined =>
  isFromElsewhere(key) ? undefined : defaultBinding(key, declaredLifetime(key));

function unbound(engine: Engine, key: Key, kind: 'fault' | 'deferred'): Plan {
  const fault = () => {
    const hint = isFromElsewhere(key) ? ` ${OTHER_COPY}` : unboundHint(engine, key);
    return failure(
      'IOC_UNRESOLVABLE',
      `Nothing is bound to ${nameOf(key)}.${hint || ' Bind it, or register its provider.'}`,
    );
  };
  return Object.assign(new Plan(engine, kind, fault, key), { key });
}

function planBinding(engine: Engine, key: Key, binding: Binding, entry: EngineEntry | undefined): Plan {
  const plan = new Plan(engine, binding.kind, binding.concrete, key);
  plan.lifetime = binding.lifetime;
  plan.options = binding.options;
  if (!forwards(plan)) plan.consumer = key;
  if (plan.kind === 'class' || (!forwards(plan) && isClass(key))) plan.asker = key as Class;
  if (plan.lifetime !== 'transient')
    plan.entry = entry ?? (engine.lineage[0] as Engine).implicitEntry(key, plan.lifetime);
  // Taken now, so that the next scope is made with room for it.
  if (plan.lifetime === 'scoped') slotOf(plan);
  return plan;
}

/** Ancestors' first. */
export function extendersOf({ lineage }: Engine, key: Key): Extender[] | undefined {
  const extenders = lineage.flatMap(({ entries }) => entries.get(key)?.extenders ?? []);
  return extenders.length ? extenders : undefined;
}

/** A child's extenders must not change an ancestor's instance, so the child keeps its own, wrapped one. */
function extendInChild({ engine, options, given }: Plan, key: Key, owner: EngineEntry): Plan | undefined {
  for (let child = engine; child.parent && child !== owner.home; child = child.parent) {
    const { parent, entries } = child;
    const entry = entries.get(key);
    if (!entry?.extenders) continue;
    const inherited = parent.planOf(key, true);
    const builtOn = (inherited.given ? owner : inherited.entry)?.revision;
    if (entry.builtOn !== builtOn) entry.forget();
    entry.builtOn = builtOn;
    const plan = new Plan(engine, 'link', key);
    plan.lifetime = 'singleton';
    plan.options = { by: given ? undefined : options?.by };
    plan.entry = entry;
    plan.extenders = [...entry.extenders];
    const need: PlannedNeed = { kind: 'key', key, plan: () => parent.planOf(key, true) };
    plan.declare = () => [need];
    return compose(plan);
  }
  return undefined;
}
