import type { Need } from '../dependencies.ts';
import { nameOf } from '../keys.ts';
import type { Engine } from '../registry/engine.ts';
import { isAvailable } from '../registry/lookup.ts';
import type { Key } from '../types.ts';
import { catchUp } from './cache.ts';
import { constructorNeeds } from './declarations.ts';
import { addFeatures, derived, forwards, is, Plan, unresolvable } from './plan.ts';
import { planOf } from './planner.ts';

export const keyNeed = (key: Key): Need => ({ kind: 'key', key });

/**
 * The plans of a plan's dependencies. They are linked when it is built, one level at a time, so planning
 * never recurses and stops at singletons that exist already.
 */
export function link(plan: Plan): readonly Plan[] {
  const { engine, deps } = plan;
  catchUp(engine);
  return deps !== undefined && (plan.linkedAt ?? engine.version) === engine.version ? deps : relink(plan);
}

function relink(plan: Plan): readonly Plan[] {
  const { engine, consumer } = plan;
  const needs = plan.features.declare?.() ?? plan.needs ?? needsOf(plan);
  const deps: Plan[] = new Array(needs.length);
  for (let index = 0; index < needs.length; index++)
    deps[index] = planNeed(engine, needs[index] as Need, consumer, index);
  plan.needs = needs;
  plan.deps = deps;
  plan.linkedAt = engine.version;
  return deps;
}

const needsOf = (plan: Plan): readonly Need[] =>
  is(plan, 'class') ? constructorNeeds(plan.concrete) : forwards(plan) ? [keyNeed(plan.concrete)] : [];

/** The plan for what a consumer needs: its rule if it has one, otherwise what the need says. */
export function planNeed(engine: Engine, need: Need, consumer?: Key, index = 0): Plan {
  const ruled = consumer === undefined ? undefined : engine.root.rules?.plan(engine, need, consumer);
  if (ruled !== undefined) return ruled;
  const { kind, key, optional } = need;
  if (key === undefined || (need.onlyIfBound && !isAvailable(engine, key))) {
    return optional ? absent(engine, key) : unresolvable(engine, missing(need, index, consumer));
  }
  if (kind === 'list') return planList(engine, key);
  if (need.plan !== undefined) return need.plan(engine, need, consumer);
  return optional && !isAvailable(engine, key) ? absent(engine, key) : planOf(engine, key);
}

/** An array of what `declare` lists. */
export const listOf = (engine: Engine, declare: () => readonly Need[], label?: Key): Plan =>
  addFeatures(
    derived(engine, (items) => items, label),
    { declare },
  );

export function absent(engine: Engine, key?: Key): Plan {
  const plan = new Plan(engine, 'value', undefined);
  plan.key = key;
  return plan;
}

function planList(engine: Engine, key: Key): Plan {
  const plan = listOf(engine, () => (isAvailable(engine, key) ? [keyNeed(key)] : []));
  plan.key = key;
  return addFeatures(plan, { many: true });
}

function missing({ name, type, hint }: Need, index: number, consumer: Key | undefined): string {
  const parameter = name === undefined ? index + 1 : `"${name}"`;
  const subject = `Nothing gives parameter ${parameter}${consumer === undefined ? '' : ` of ${nameOf(consumer)}`}`;
  const fix =
    name === undefined
      ? 'Declare it in "static inject"'
      : 'Pass it by name, or give it with a contextual rule';
  if (hint) return `${subject}. ${hint}`;
  const shortType = type?.split('.').pop();
  return shortType
    ? `${subject}: ${type} has no token. ${fix}, or add beside the type: export const ${shortType} = token<${shortType}>('${shortType}');`
    : `${subject}. ${fix}.`;
}
