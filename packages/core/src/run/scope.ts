import { ContainerError } from '../errors.ts';
import { nameOf } from '../keys.ts';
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
  const slot = slotOf(handle, at, key);
  if (!at.scope || slot < 0) return false;
  checkOpen(at.scope, at);
  at.scope.cells[slot] = givenCell(at.scope, value, options);
  return true;
}

export function forgetScoped(handle: Handle, key: Key): boolean {
  const at = frameFor(handle);
  const slot = slotOf(handle, at, key);
  if (!at.scope || slot < 0) return false;
  at.scope.cells[slot] = undefined;
  return true;
}

/** What the current scope holds for a key. */
export const scopedCell = (handle: Handle, key: Key): Cell | undefined =>
  frameFor(handle).scope?.cells[planAsked(handle.engine, key).entry?.slot ?? -1];

function slotOf({ engine, scope }: Handle, at: Frame, key: Key): number {
  if (!at.scope) return -1;
  let plan = planAsked(engine, key);
  if (plan.kind === 'alias') plan = planAsked(engine, canonical(engine, key));
  if (plan.kind === 'deferred') {
    // Only its provider knows whether the key is scoped, and a wrong guess would share one request's value.
    plan.gate?.(at);
    plan = planAsked(engine, canonical(engine, key));
  }
  if (plan.lifetime === 'scoped' && plan.entry) return plan.entry.slot;
  if (!scope) return -1;
  const name = nameOf(key);
  throw new ContainerError(
    'IOC_INVALID_ARGUMENT',
    `${name} is not scoped. Call scoped(${name}) on the container first.`,
    [name],
  );
}
