import type { Container } from '../container.ts';
import { Dependency } from '../dependencies.ts';
import { check } from '../errors.ts';
import { checkConcrete, checkKey, isKey, isObject, toArray } from '../keys.ts';
import { catchUp, dropAllPlans } from '../plan/cache.ts';
import { planNeed } from '../plan/link.ts';
import { addFeatures, type Concretes, derived, fixDependencies, Plan } from '../plan/plan.ts';
import { bindingOf, decorate, planOf } from '../plan/planner.ts';
import type { Engine, Rules } from '../registry/engine.ts';
import { canonical } from '../registry/lookup.ts';
import { markOwned } from '../run/disposal.ts';
import { frameFor } from '../run/handle.ts';
import { afterAll, Pending } from '../run/pending.ts';
import { resolve } from '../run/resolve.ts';
import type { Concrete, Key } from '../types.ts';
import { requireHandle } from './current.ts';

/** What a rule gives: a value as it is; what a concrete makes; an array of those; or `tagged(…)`, `config(…)`. */
export type Gift =
  | { readonly value: unknown }
  | { readonly concrete: Concrete }
  | { readonly concretes: readonly Concrete[] }
  | { readonly dependency: Dependency };

export interface Rule {
  readonly consumer: Key;
  readonly need: Key;
  readonly gift: Gift;
}

/**
 * Decides what a consumer gets for one of its own dependencies: a key, or `'$name'` for a named parameter.
 * A later rule replaces an earlier one.
 */
export function addRule(container: Container, consumer: Key, need: Key, gift: Gift): void {
  const handle = requireHandle(container);
  const { engine } = handle;
  frameFor(handle);
  check(!handle.scope, 'a container (a scope holds only values)', container);
  checkKey(consumer);
  checkKey(need);
  check(isObject(gift), 'something to give', gift);
  if ('concretes' in gift) check(Array.isArray(gift.concretes), 'an array', gift.concretes);
  if ('value' in gift) markOwned(gift.value);
  else if ('concretes' in gift) gift.concretes.forEach(checkConcrete);
  else if ('dependency' in gift)
    check(gift.dependency instanceof Dependency, 'a dependency', gift.dependency);
  else checkConcrete(gift.concrete);

  engine.ownRules ??= [];
  engine.ownRules.push({
    consumer,
    need,
    gift: 'concretes' in gift ? { concretes: [...gift.concretes] } : gift,
  });
  engine.root.rules = rules;
  dropAllPlans(engine);
}

interface RuleIndex {
  readonly generation: number;
  readonly byConsumer: Map<Key, Map<Key, Gift>>;
}

const indexes = new WeakMap<Engine, RuleIndex>();

/** Indexed again whenever all plans were dropped, as they are when a rule or an alias changes. */
function rulesFor(engine: Engine, consumer: Key): Map<Key, Gift> | undefined {
  catchUp(engine);
  let index = indexes.get(engine);
  if (index?.generation !== engine.generation) {
    index = { generation: engine.generation, byConsumer: new Map() };
    for (const rule of engine.lineage.flatMap(({ ownRules }) => ownRules ?? [])) {
      const key = canonical(engine, rule.consumer);
      const gifts = index.byConsumer.get(key) ?? new Map<Key, Gift>();
      index.byConsumer.set(key, gifts.set(canonical(engine, rule.need), rule.gift));
    }
    indexes.set(engine, index);
  }
  return index.byConsumer.get(consumer);
}

const rules: Rules = {
  has: (engine, consumer) => !!rulesFor(engine, consumer),

  plan(engine, need, consumer) {
    const gifts = rulesFor(engine, consumer);
    if (!gifts) return undefined;
    const isService = need.kind === 'key' || need.kind === 'list';
    const key = isService && need.key !== undefined ? canonical(engine, need.key) : undefined;
    const gift =
      (need.name === undefined ? undefined : gifts.get(`$${need.name}`)) ??
      (key === undefined ? undefined : gifts.get(key));
    if (!gift) return undefined;
    const plan = (need.kind === 'list' ? planList : planGift)(engine, gift, key);
    // Giving the needed key itself changes nothing, and its plan is shared with others.
    if (plan.cached) return plan;
    plan.key = key;
    return addFeatures(plan, { many: need.kind === 'list', contextual: true });
  },
};

/** The needed key's lifetime and instance play no part; its extenders and hooks do. */
function planGift(engine: Engine, gift: Gift, key: Key | undefined): Plan {
  if ('dependency' in gift) return planNeed(engine, gift.dependency.need);
  if ('concretes' in gift) {
    const items = gift.concretes.map((concrete) => planGift(engine, { concrete }, key));
    return gather(engine, items, (values) => values);
  }
  if ('concrete' in gift && isKey(gift.concrete) && canonical(engine, gift.concrete) === key) {
    return planOf(engine, key);
  }
  const { kind, concrete } =
    'value' in gift
      ? ({ kind: 'value', concrete: gift.value } as const)
      : bindingOf(gift.concrete, 'transient');
  const plan = Object.assign(new Plan(engine, kind, concrete, key), { key });
  return key === undefined ? plan : decorate(plan, key);
}

/** A value or a factory may be the whole array or a single item. Either way, the key's extenders get each item. */
function planList(engine: Engine, gift: Gift, key: Key | undefined): Plan {
  if ('concretes' in gift) return planGift(engine, gift, key);
  if ('concrete' in gift && bindingOf(gift.concrete, 'transient').kind === 'link') {
    return planGift(engine, { concretes: [gift.concrete] }, key);
  }
  return gather(engine, [planGift(engine, gift, undefined)], ([given], frame) => {
    const items = toArray(given);
    if ('dependency' in gift || key === undefined) return items;
    const extended = items.map((value) =>
      resolve(planGift(engine, { value }, key), frame, undefined, frame.wait),
    );
    return extended.some((item) => item instanceof Pending)
      ? afterAll(extended, (values) => values)
      : extended;
  });
}

function gather(engine: Engine, deps: readonly Plan[], combine: Concretes['derived']): Plan {
  return fixDependencies(derived(engine, combine), deps);
}
