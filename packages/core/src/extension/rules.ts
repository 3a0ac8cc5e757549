import { contextFor } from '../container/resolve.ts';
import type { Container } from '../container.ts';
import { check } from '../errors.ts';
import { checkConcrete, checkKey, isKey, isObject, nameOf, toArray } from '../keys.ts';
import { isDependency, type Need, needOf } from '../needs.ts';
import { afterAll, Pending } from '../pending.ts';
import { compose, derived, standingFor } from '../plans/compose.ts';
import type { Engine } from '../plans/engine.ts';
import type { Rules } from '../plans/family.ts';
import { isNear } from '../plans/hints.ts';
import { asList, type PlannedNeed, planNeed } from '../plans/link.ts';
import { type Concretes, Plan } from '../plans/plan.ts';
import { extendersOf } from '../plans/planner.ts';
import { failure } from '../plans/state/failure.ts';
import { markOwned } from '../plans/state/ownership.ts';
import { kindOf } from '../registry/binding.ts';
import { newId } from '../registry/entry.ts';
import type { Gift } from '../registry/registry.ts';
import type { Key } from '../types.ts';
import { requireHandle } from './current.ts';
import { declaredNeeds } from './dependencies-of.ts';

/**
 * Decides what a consumer gets for one of its own dependencies: a key, or `'$name'` for a named parameter.
 * A later rule replaces an earlier one.
 */
export function addRule(container: Container, consumer: Key, need: Key, gift: Gift): void {
  const handle = requireHandle(container);
  const { engine } = handle;
  contextFor(handle);
  check(!handle.scope, 'a container (a scope holds only values)', container);
  checkKey(consumer);
  checkKey(need);
  check(isObject(gift), 'something to give', gift);
  if ('concretes' in gift) check(Array.isArray(gift.concretes), 'an array', gift.concretes);
  if ('value' in gift) markOwned(gift.value);
  else if ('concretes' in gift) gift.concretes.forEach(checkConcrete);
  else if ('dependency' in gift)
    check(isDependency(gift.dependency) && needOf(gift.dependency), 'a dependency', gift.dependency);
  else checkConcrete(gift.concrete);

  const rule = { gift: 'concretes' in gift ? { concretes: [...gift.concretes] } : gift, id: newId() };
  engine.rules ??= new Map();
  engine.rules.set(consumer, (engine.rules.get(consumer) ?? new Map()).set(need, rule));
  engine.family.rules = rules;
  engine.changed();
}

/** The latest rule of the nearest container that has one, under any name of the consumer and of the need. */
function giftFor(engine: Engine, consumers: Key[], need: Key): Gift | undefined {
  const needs = engine.namesOf(need);
  const inOrder = engine.lineage.flatMap(({ rules }) =>
    consumers
      .flatMap((consumer) => needs.flatMap((name) => rules?.get(consumer)?.get(name) ?? []))
      .sort((a, b) => a.id - b.id),
  );
  return inOrder.at(-1)?.gift;
}

/** What a consumer's rules are for. */
function ruledNeeds(engine: Engine, consumer: Key): Key[] {
  const consumers = engine.namesOf(consumer);
  return engine.lineage.flatMap(({ rules }) =>
    consumers.flatMap((name) => [...(rules?.get(name)?.keys() ?? [])]),
  );
}

/** The names of a consumer that have rules. */
const ruledNames = (engine: Engine, consumer: Key): Key[] =>
  engine.namesOf(consumer).filter((name) => engine.lineage.some(({ rules }) => rules?.has(name)));

/** Whether a rule for `ruled` applies to a need. */
export function matches(engine: Engine, ruled: Key, need: Need): boolean {
  if (need.name !== undefined && ruled === `$${need.name}`) return true;
  const isService = need.kind === 'key' || need.kind === 'list' || need.kind === 'lazy';
  return isService && need.key !== undefined && engine.canonical(need.key) === engine.canonical(ruled);
}

/** Says how a rule for `ruled` may have been meant for a named parameter. */
export function misspelling(ruled: Key, name: string | undefined): string | undefined {
  if (name === undefined || typeof ruled !== 'string' || !isNear(ruled.replace(/^\$/, ''), name))
    return undefined;
  return `There is a rule for "${ruled}". Did you mean needs('$${name}')?`;
}

const rules: Rules = {
  has: (engine, consumer) => ruledNames(engine, consumer).length > 0,

  hint(engine, consumer, name) {
    const needs = declaredNeeds(engine, consumer) ?? [];
    return ruledNeeds(engine, consumer)
      .filter((ruled) => misspelling(ruled, name) && !needs.some((need) => matches(engine, ruled, need)))
      .map((ruled) => misspelling(ruled, name))[0];
  },

  plan(engine, need, consumer) {
    const consumers = ruledNames(engine, consumer);
    if (!consumers.length) return undefined;
    const isService = need.kind === 'key' || need.kind === 'list';
    const key = isService && need.key !== undefined ? engine.canonical(need.key) : undefined;
    const gift =
      (need.name === undefined ? undefined : giftFor(engine, consumers, `$${need.name}`)) ??
      (key === undefined ? undefined : giftFor(engine, consumers, key));
    if (!gift) return engine.family.strict ? refuseMisspelling(engine, consumer, need) : undefined;
    const plan = (need.kind === 'list' ? planList : planGift)(engine, gift, key);
    // Giving the needed key itself changes nothing, and its plan is shared with others.
    if (plan.role === 'own') return plan;
    plan.role = 'contextual';
    return standingFor(key, plan, need.kind === 'list');
  },
};

/** Otherwise the parameter would silently get its default. */
function refuseMisspelling(engine: Engine, consumer: Key, { name }: Need): Plan | undefined {
  const hint = name === undefined ? undefined : rules.hint(engine, consumer, name);
  const fault = () =>
    failure('IOC_INVALID_ARGUMENT', `A rule for ${nameOf(consumer)} matches no parameter. ${hint}`);
  return hint === undefined ? undefined : compose(new Plan(engine, 'fault', fault));
}

/** The needed key's lifetime and instance play no part; its extenders and hooks do. */
function planGift(engine: Engine, gift: Gift, key: Key | undefined, label = key): Plan {
  if ('dependency' in gift) return planNeed(engine, gift.dependency.need);
  if ('concretes' in gift)
    return gather(
      engine,
      gift.concretes.map((concrete) => () => planGift(engine, { concrete }, key)),
      asList,
    );
  if ('concrete' in gift && isKey(gift.concrete) && engine.canonical(gift.concrete) === key)
    return engine.planOf(key, true);
  const plan =
    'value' in gift
      ? new Plan(engine, 'value', gift.value, key)
      : new Plan(engine, kindOf(gift.concrete), gift.concrete, label);
  plan.key = key;
  if (key !== undefined) plan.extenders = extendersOf(engine, key);
  return compose(plan, key);
}

/** A value or a factory may be the whole array or a single item. Either way, the key's extenders get each item. */
function planList(engine: Engine, gift: Gift, key: Key | undefined): Plan {
  if ('concretes' in gift) return planGift(engine, gift, key);
  if ('concrete' in gift && kindOf(gift.concrete) === 'link')
    return planGift(engine, { concretes: [gift.concrete] }, key);
  // It goes by the key's name, so that it is a step of a path like any other gift.
  const whole = (): Plan => planGift(engine, gift, undefined, key);
  return gather(engine, [whole], ([given], at, wait) => {
    const items = toArray(given);
    if ('dependency' in gift || key === undefined) return items;
    const extended = items.map((value) =>
      planGift(engine, { value }, key).run(at, undefined, wait, undefined),
    );
    return extended.some((item) => item instanceof Pending)
      ? afterAll(extended, (values) => values)
      : extended;
  });
}

function gather(engine: Engine, plans: (() => Plan)[], combine: Concretes['derived']): Plan {
  const needs = plans.map((plan): PlannedNeed => ({ kind: 'key', plan }));
  return derived(engine, combine, () => needs);
}
