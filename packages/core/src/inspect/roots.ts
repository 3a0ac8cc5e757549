import type { Container } from '../container.ts';
import { check } from '../errors.ts';
import { requireHandle } from '../extension/current.ts';
import { checkKey } from '../keys.ts';
import type { Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import type { Engine } from '../registry/engine.ts';
import { builtBy } from '../run/begin.ts';
import { frameFor } from '../run/handle.ts';
import type { Key } from '../types.ts';

/** The plans to start from: those of `roots`, or else of every key that the container has been told about. */
export function rootPlans(container: Container, roots: readonly Key[] | undefined): Plan[] {
  const handle = requireHandle(container);
  frameFor(handle);
  check(roots === undefined || Array.isArray(roots), 'an array of keys', roots);
  roots?.forEach(checkKey);
  // Or an application that has not booted would look empty, and so faultless.
  handle.engine.root.registerPending?.();
  return [...new Set(roots ?? knownKeys(handle.engine))].map((key) => planOf(handle.engine, key));
}

const knownKeys = ({ lineage, root }: Engine): Key[] => [
  ...lineage.flatMap(({ entries }) =>
    [...entries].flatMap(([key, { binding, given }]) => (binding || given ? [key] : [])),
  ),
  ...lineage.flatMap(({ tags }) => [...tags.values()].flatMap((keys) => [...keys])),
  ...(root.deferrals?.keys() ?? []),
];

/** The plan that `make` would build from: for a singleton, that of the container that owns it. */
export const effective = (plan: Plan): Plan =>
  plan.lifetime === 'singleton' && !plan.features.given ? builtBy(plan, undefined) : plan;
