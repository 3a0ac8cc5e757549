import { ContainerError } from '../errors.ts';
import { nameOf } from '../keys.ts';
import type { Plan } from '../plan/plan.ts';
import { planAsked } from '../plan/planner.ts';
import { canonical } from '../registry/lookup.ts';
import { host } from '../runtime.ts';
import type { DisposeOptions, Key } from '../types.ts';
import { type Cell, givenCell } from './cell.ts';
import { checkOpen } from './disposal.ts';
import { type Position, storage } from './frame.ts';
import { frameFor, type Handle } from './handle.ts';

/** `supply` for what each request does: gives a scope a value that it is expected to be given, and never disposes. */
export function supplyPlainly(handle: Handle, key: Key, value: unknown): boolean {
  const { scope } = handle;
  if (scope === undefined || value === undefined) return false;
  const entry = handle.entries?.get(key);
  if (entry === undefined || entry.slot < 0 || handle.engine.disposal !== undefined) return false;
  const { binding } = entry;
  if (binding === undefined || binding.kind !== 'supplied' || binding.dispose !== undefined) return false;
  scope.values[entry.slot] = value;
  return true;
}

/** Gives the current scope its value for a scoped key. False if the value is not a scope's business. */
export function supply(handle: Handle, key: Key, value: unknown, options?: DisposeOptions): boolean {
  const at = frameFor(handle);
  const plan = scopedPlan(handle, at, key);
  if (!at.scope) checkDefault(handle, key);
  if (!at.scope || !plan?.entry) return false;
  checkOpen(at.scope, at);
  const disposer = options?.dispose ?? (plan.kind === 'supplied' ? plan.binding?.dispose : undefined);
  if (plan.kind === 'supplied' && value !== undefined && !disposer) at.scope.values[plan.entry.slot] = value;
  else at.scope.holderOf(plan.entry).cell = givenCell(at.scope, value, disposer);
  return true;
}

/** With no scope, the value of a scoped key becomes that of every later request. */
function checkDefault({ engine }: Handle, key: Key): void {
  const { root } = engine;
  if (!root.hasOpenedScopes || planAsked(engine, canonical(engine, key)).lifetime !== 'scoped') return;
  const name = nameOf(key);
  const message = `${name} is scoped and no scope is running, so every later scope would get this value. Use scope.instance(), or scope.run().`;
  if (!storage && root.scopesInFlight > 0) throw new ContainerError('IOC_SCOPE', message, [name]);
  root.warned ??= new Set();
  if (!root.warned.has(key)) host.console.warn(message);
  root.warned.add(key);
}

export function forgetScoped(handle: Handle, key: Key): boolean {
  const at = frameFor(handle);
  const entry = scopedPlan(handle, at, key)?.entry;
  if (!at.scope || !entry) return false;
  at.scope.holderOf(entry).cell = undefined;
  return true;
}

/** What the current scope holds for a key. */
export const scopedCell = (handle: Handle, key: Key): Cell | undefined =>
  frameFor(handle).scope?.cellOf(planAsked(handle.engine, key).entry);

function scopedPlan({ engine, scope }: Handle, at: Position, key: Key): Plan | undefined {
  if (!at.scope) return undefined;
  let plan = planAsked(engine, key);
  if (plan.kind === 'alias') plan = planAsked(engine, canonical(engine, key));
  if (plan.kind === 'deferred') {
    // Only its provider knows whether the key is scoped, and a wrong guess would share one request's value.
    plan.features.gate?.(at);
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
