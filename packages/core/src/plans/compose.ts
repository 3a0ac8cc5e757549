import { isAsyncFunction, nameOf } from '../keys.ts';
import { BEFORE_RESOLVING } from '../registry/registry.ts';
import type { Key } from '../types.ts';
import type { Engine } from './engine.ts';
import type { Gate } from './family.ts';
import { type Concretes, concreteOf, forwards, Plan, type Run } from './plan.ts';
import { failure } from './state/failure.ts';
import { construct, forward } from './wrappers/construct.ts';
import { withExtenders } from './wrappers/extenders.ts';
import { callFactory } from './wrappers/factory.ts';
import { withGlobal } from './wrappers/global.ts';
import { hasHooks, hooksFor, prototypeOf, withHooks } from './wrappers/hooks.ts';
import { shared, withInstance } from './wrappers/lifetime.ts';
import { prepare } from './wrappers/prepare.ts';
import { step } from './wrappers/step.ts';

/**
 * Puts a plan's function together, from the inside out. A plan has no wrapper for what it does not use.
 * `hooked` is the key whose hooks apply to it.
 */
export function compose(plan: Plan, hooked?: Key, gate?: Gate): Plan {
  const { engine, kind, extenders, given, options } = plan;
  const hooksOf = hooked !== undefined && hasHooks(engine) ? hooked : undefined;
  const bare = creator(plan);

  let create = bare;
  if (extenders) create = withExtenders(extenders, create);
  if (hooksOf !== undefined) create = withHooks(plan, hooksOf, create);
  if (options?.global !== undefined) create = withGlobal(plan, options.global, create);
  plan.create = create;
  plan.decorated = create !== bare;
  plan.isAsync = (kind === 'factory' || kind === 'injected') && isAsyncFunction(concreteOf(plan, kind));

  plan.run = plan.lifetime === 'transient' ? step(plan) : shared(plan);
  if (given) plan.run = withInstance(plan, given, plan.run);
  const before =
    hooksOf === undefined
      ? undefined
      : hooksFor(engine, hooksOf, prototypeOf(hooksOf)).filter(({ phase }) => phase === BEFORE_RESOLVING);
  if (gate || before?.length) {
    plan.prepared = plan.run;
    plan.run = prepare(plan, gate, before ?? []);
  }
  return plan;
}

/** The outermost wrapper: an override of `key` replaces all the others. */
export function standingFor(key: Key | undefined, plan: Plan, list = false): Plan {
  plan.key = key;
  plan.run = plan.engine.family.overrides?.wrap(plan, list) ?? plan.run;
  return plan;
}

function creator(plan: Plan): Run {
  const { kind } = plan;
  if (kind === 'class' || kind === 'injected' || kind === 'derived') return construct(plan);
  if (kind === 'factory') return callFactory(plan);
  if (forwards(plan)) return forward(plan);
  return constant(plan);
}

const constant =
  (plan: Plan): Run =>
  () => {
    if (plan.kind === 'value') return plan.concrete;
    if (plan.kind !== 'supplied') throw concreteOf(plan, 'fault')();
    throw failure(
      'IOC_UNRESOLVABLE',
      `This scope has no value for it. Call scope.instance(${nameOf(plan.key ?? '')}, value).`,
    );
  };

/** A plan that the engine computes from what `declare` lists. */
export function derived(
  engine: Engine,
  derive: Concretes['derived'],
  declare?: Plan['declare'],
  label?: Key,
  gate?: Gate,
): Plan {
  const plan = new Plan(engine, 'derived', derive, label);
  plan.declare = declare;
  return compose(plan, undefined, gate);
}

/** A factory that runs once, outside any scope, and keeps its value in `entry` under no key. */
export function keylessSingleton(entry: NonNullable<Plan['entry']>, factory: Concretes['factory']): Plan {
  return compose(Object.assign(new Plan(entry.home, 'factory', factory), { entry, lifetime: 'singleton' }));
}
