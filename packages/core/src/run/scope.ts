import { ContainerError } from '../errors.ts';
import { nameOf } from '../keys.ts';
import type { Plan } from '../plan/plan.ts';
import { planAsked } from '../plan/planner.ts';
import { canonical } from '../registry/lookup.ts';
import type { DisposeOptions, Key } from '../types.ts';
import { type Cell, givenCell } from './cell.ts';
import { checkOpen } from './disposal.ts';
import type { Frame } from './frame.ts';
import { frameFor, type Handle } from './handle.ts';

/** Gives the current scope its value for a scoped key. False if the value is not a scope's business. */
export function supply(handle: Handle, key: Key, value: unknown, options?: DisposeOptions): boolean {
  const at = frameFor(handle);
  const plan = scopedPlan(handle, at, key);
  if (!at.scope || !plan?.entry) return false;
  checkOpen(at.scope, at);
  const disposer = options?.dispose ?? (plan.kind === 'supplied' ? plan.binding?.dispose : undefined);
  const bare = plan.kind === 'supplied' && value !== undefined && !disposer;
  at.scope.slots[plan.entry.slot] = bare ? value : givenCell(at.scope, value, disposer);
  return true;
}

export function forgetScoped(handle: Handle, key: Key): boolean {
  const at = frameFor(handle);
  const entry = scopedPlan(handle, at, key)?.entry;
  if (!at.scope || !entry) return false;
  at.scope.slots[entry.slot] = undefined;
  return true;
}

/** What the current scope holds for a key. */
export const scopedCell = (handle: Handle, key: Key): Cell | undefined =>
  frameFor(handle).scope?.cellOf(planAsked(handle.engine, key).entry);

function scopedPlan({ engine, scope }: Handle, at: Frame, key: Key): Plan | undefined {
  if (!at.scope) return undefined;
  let plan = planAsked(engine, key);
  if (plan.kind === 'alias') plan = planAsked(engine, canonical(engine, key));
  if (plan.kind === 'deferred') {
    // Only its provider knows whether the key is scoped, and a wrong guess would share one request's value.
    plan.gate?.(at);
    plan = planAsked(engine, canonical(engine, key));
  }
  if (plan.lifetime === 'scoped') return plan;
  if (!scope) return undefined;
  const name = nameOf(key);
  throw new ContainerError(
    'IOC_INVALID_ARGUMENT',
    `${name} is not scoped. Call scoped(${name}) on the container first.`,
    [name],
  );
}
