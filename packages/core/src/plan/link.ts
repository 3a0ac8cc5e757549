import { readPath } from '../application/config.ts';
import type { Need } from '../dependencies.ts';
import { isFunction, isTag, nameOf } from '../keys.ts';
import type { Engine } from '../registry/engine.ts';
import { isAvailable, taggedKeys } from '../registry/lookup.ts';
import { lazyMaker } from '../run/handle.ts';
import { propertyOf } from '../runtime.ts';
import type { Key } from '../types.ts';
import { constructorNeeds } from './declarations.ts';
import { derived, forwards, is, Plan, unresolvable } from './plan.ts';
import { planOf } from './planner.ts';

export const keyNeed = (key: Key): Need => ({ kind: 'key', key });

/**
 * The plans of a plan's dependencies. They are linked when it is first built, one level at a time, so
 * planning never recurses and stops at singletons that exist already.
 */
export function link(plan: Plan): readonly Plan[] {
  if (plan.deps && !(plan.stale && plan.label !== undefined)) return plan.deps;
  plan.needs = is(plan, 'class')
    ? constructorNeeds(plan.concrete)
    : forwards(plan)
      ? [keyNeed(plan.concrete)]
      : (plan.declare?.() ?? []);
  plan.deps = plan.needs.map((need, index) => planNeed(plan.engine, need, plan.consumer, plan.holder, index));
  return plan.deps;
}

/** The plan for what a consumer needs: its rule if it has one, otherwise what the need says. */
export function planNeed(engine: Engine, need: Need, consumer?: Key, reader?: Key, index = 0): Plan {
  const ruled = consumer !== undefined && engine.root.rules?.plan(engine, need, consumer, reader);
  if (ruled) return ruled;
  const { kind, key } = need;
  if (key === undefined) {
    return need.optional
      ? new Plan(engine, 'value', undefined)
      : unresolvable(engine, missing(need, index, consumer));
  }
  if (kind === 'key' && !need.optional) return planOf(engine, key, reader);
  if (kind === 'tagged' && isTag(key)) {
    const plan = listOf(engine, reader, () => {
      engine.plannedTags.add(key);
      return taggedKeys(engine, key).map(keyNeed);
    });
    plan.gate = engine.root.deferrals?.tagGate(key);
    return plan;
  }
  if (kind === 'config') return planConfig(engine, nameOf(key), need, reader);

  // Read even where it is not used, so that binding the key later drops the reader's plan.
  const target = planOf(engine, key, reader);
  const available = isAvailable(engine, key);
  if (kind === 'list') {
    return Object.assign(
      listOf(engine, reader, () => (available ? [keyNeed(key)] : [])),
      { key, many: true },
    );
  }
  if (need.optional && !available) return Object.assign(new Plan(engine, 'value', undefined), { key });
  if (kind === 'key') return target;

  engine.root.hasLazy = true;
  const lazyTarget = (): Plan => planNeed(engine, keyNeed(key), consumer);
  return Object.assign(
    derived(engine, (_, { scope }) => lazyMaker(engine, scope, consumer, key)),
    { lazyTarget },
  );
}

/** An array of what `declare` lists. */
export const listOf = (
  engine: Engine,
  holder: Key | undefined,
  declare: () => readonly Need[],
  label?: Key,
): Plan =>
  Object.assign(
    derived(engine, (items) => items, label),
    { holder, declare },
  );

function planConfig(
  engine: Engine,
  path: string,
  { fallback, optional }: Need,
  holder: Key | undefined,
): Plan {
  const plan = derived(engine, ([config]) => {
    const get = propertyOf(config, 'get');
    const value = isFunction(get) ? get.call(config, path, fallback) : readPath(config, path);
    return value === undefined ? fallback : value;
  });
  plan.holder = holder;
  plan.declare = () => [{ kind: 'key', key: 'config', optional: optional || fallback !== undefined }];
  return plan;
}

function missing({ name, type }: Need, index: number, consumer: Key | undefined): string {
  const parameter = name === undefined ? index + 1 : `"${name}"`;
  const subject = `Nothing gives parameter ${parameter}${consumer === undefined ? '' : ` of ${nameOf(consumer)}`}`;
  const fix =
    name === undefined
      ? 'Declare it in "static inject"'
      : 'Pass it by name, or give it with a contextual rule';
  const shortType = type?.split('.').pop();
  return shortType
    ? `${subject}: ${type} has no token. ${fix}, or add beside the type: export const ${shortType} = token<${shortType}>('${shortType}');`
    : `${subject}. ${fix}.`;
}
