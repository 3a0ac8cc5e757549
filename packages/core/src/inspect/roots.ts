import { contextFor } from '../container/resolve.ts';
import type { Container } from '../container.ts';
import { check } from '../errors.ts';
import { requireHandle } from '../extension/current.ts';
import { checkKey } from '../keys.ts';
import type { Engine } from '../plans/engine.ts';
import type { Plan } from '../plans/plan.ts';
import { builtBy } from '../plans/wrappers/lifetime.ts';
import type { Key } from '../types.ts';

/** The plans to start from: those of `roots`, or else of every key that the container has been told about. */
export function rootPlans(container: Container, roots: readonly Key[] | undefined): Plan[] {
  const handle = requireHandle(container);
  contextFor(handle);
  check(roots === undefined || Array.isArray(roots), 'an array of keys', roots);
  roots?.forEach(checkKey);
  // Or an application that has not booted would look empty, and so faultless.
  handle.engine.family.unbooted?.register();
  return [...new Set(roots ?? knownKeys(handle.engine))].map((key) => handle.engine.planOf(key, true));
}

const knownKeys = ({ lineage, family }: Engine): Key[] => [
  ...lineage.flatMap(({ entries }) =>
    [...entries].flatMap(([key, { binding, given }]) => (binding || given ? [key] : [])),
  ),
  ...lineage.flatMap(({ tags }) => [...(tags?.values() ?? [])].flatMap((keys) => [...keys])),
  ...(family.deferrals?.keys() ?? []),
];

/** The plan that `make` would build from: for a singleton, that of the container that owns it. */
export const effective = (plan: Plan): Plan =>
  plan.lifetime === 'singleton' && !plan.given ? builtBy(plan) : plan;
