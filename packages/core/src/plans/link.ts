import { constructorNeeds, methodNeeds } from '../declarations.ts';
import { isToken, nameOf } from '../keys.ts';
import { keyNeed, type Need } from '../needs.ts';
import type { Key } from '../types.ts';
import { compose, derived, standingFor } from './compose.ts';
import type { Engine } from './engine.ts';
import { missingParameter } from './hints.ts';
import { type Concretes, concreteOf, forwards, Plan } from './plan.ts';
import { failure, traceable } from './state/failure.ts';

/** A need that brings its own way of being planned, so that a bundle has only those in use. */
export interface PlannedNeed extends Need {
  readonly plan?: (engine: Engine, need: Need, consumer: Key | undefined) => Plan;
}

/** Finds the plans of a plan's dependencies, as the registry stands now. */
export function link(plan: Plan): readonly Plan[] {
  const { engine, consumer } = plan;
  const needs = plan.needs && !plan.declare ? plan.needs : needsOf(plan);
  const deps: Plan[] = new Array(needs.length);
  for (let index = 0; index < needs.length; index++)
    deps[index] = planNeed(engine, needs[index] as Need, consumer, index);
  plan.needs = needs;
  plan.deps = deps;
  plan.linkedAt = engine.version();
  return deps;
}

function needsOf(plan: Plan): readonly Need[] {
  try {
    if (plan.declare) return plan.declare();
    if (plan.kind === 'class')
      return constructorNeeds(concreteOf(plan, 'class'), plan.entry?.revision ?? plan.engine.id);
    if (plan.kind === 'injected')
      return methodNeeds(undefined, nameOf(plan.label ?? 'the factory'), concreteOf(plan, 'injected'));
    return forwards(plan) ? [keyNeed(plan.concrete)] : [];
  } catch (error) {
    throw traceable(error);
  }
}

/** The plan for what a consumer needs: its rule if it has one, otherwise what the need says. */
export function planNeed(engine: Engine, need: PlannedNeed, consumer?: Key, index = 0): Plan {
  const ruled = consumer === undefined ? undefined : engine.family.rules?.plan(engine, need, consumer);
  if (ruled !== undefined) return ruled;
  const { kind, key, optional } = need;
  if (need.plan !== undefined) return need.plan(engine, need, consumer);
  if (key === undefined || (need.onlyIfBound && !isAvailable(engine, key)))
    return optional ? absent(engine, key) : missing(engine, need, index, consumer);
  if (kind === 'list') return planList(engine, key);
  return optional && !isAvailable(engine, key) ? absent(engine, key) : engine.planOf(key, true);
}

/** Whether `optional` and `list` find something. */
export const isAvailable = (engine: Engine, key: Key): boolean =>
  engine.isBound(key) || key === engine.family.containerKey || (isToken(key) && key.default !== undefined);

export const asList: Concretes['derived'] = (items) => items;

export const absent = (engine: Engine, key?: Key): Plan =>
  standingFor(key, compose(new Plan(engine, 'value', undefined)));

const missing = (engine: Engine, need: Need, index: number, consumer: Key | undefined): Plan =>
  compose(
    new Plan(engine, 'fault', () =>
      failure('IOC_UNRESOLVABLE', missingParameter(engine, need, index, consumer)),
    ),
  );

const planList = (engine: Engine, key: Key): Plan =>
  standingFor(
    key,
    derived(engine, asList, () => (isAvailable(engine, key) ? [keyNeed(key)] : [])),
    true,
  );
